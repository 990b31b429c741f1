import type { Signal } from "../candidate.ts";
import { wordSet } from "../patterns.ts";
import { isCommonWord } from "./english.ts";
import { isGenerated, isIdentifier, isSentence } from "./shapes.ts";
import { signal, valueIs } from "./signal.ts";

// What a log says about a secret, or beside one. Any of these could be a password too, so a firm binding outweighs most.

const raw = String.raw;

const statusWords = wordSet(`unknown missing absent present set ok required optional enabled disabled auto encrypted
  provided configured invalid valid expired same-origin include omit changed unchanged updated rotated reset wrong
  incorrect correct mismatch matched accepted rejected denied failed loaded found verified revoked prompt ask weak strong
  exists stored saved supplied skipped ignored unavailable unused hashed pending on_create always never`);

export const statusWord: Signal = signal(
  "status-word",
  ({ value }) => {
    const lower = value.toLowerCase().replace(/[?.]$/, "");
    const negated = /^not? ((?:[a-z]{1,20} ?){1,3})$/.exec(lower)?.[1];
    return statusWords().has(lower) || (negated?.split(" ").every(isCommonWord) ?? false);
  },
  ["required", "Expired.", "not provided"],
  ["required77", "not today 99!", "no walrus"],
);

const MESSAGE =
  /\b(?:must|should|required|cannot|can't|invalid|incorrect|too|least|missing|does|doesn't|enter|is not|field|was|has|failed)\b/i;

export const validatorMessage: Signal = signal(
  "validator-message",
  ({ value }) => MESSAGE.test(value) && isSentence(value) && !/[A-Za-z]\d|\d[A-Za-z!]/.test(value),
  ["is too short (minimum is 12 characters)", "This field is required."],
  ["Required tulip77 Invalid", "walrus must juggle herons"],
);

/** A count, a switch or a stray sign. */
export const tiny: Signal = signal("tiny", valueIs("[ -@[-`{-~]{1,2}"), ["0", "12", "|"], ["123", "ab"]);

export const algorithm: Signal = signal(
  "algorithm",
  valueIs(raw`scram-sha-\d{1,3}|(?:mysql_native|caching_sha2|sha256)_password|argon2(?:id|i|d)|pbkdf2_sha\d{1,3}`),
  ["scram-sha-256", "argon2id"],
  ["argon2024"],
);

export const cutShort: Signal = signal(
  "cut-short",
  valueIs(raw`[\w-]{0,12}(?:…|\.\.\.)[\w-]{0,6}`),
  ["sk-ab...yz", "abc…"],
  ["Tulip77Heron58x..."],
);

export const address: Signal = signal(
  "is-url",
  valueIs("[a-z]{2,10}://[^@]*"),
  ["https://example.com/a"],
  ["https://ann:x@example.com"],
);

const isFile = valueIs(
  raw`(?:~|\.{1,2}|(?:proxy:)?(?:hash|btree|lmdb|cdb|texthash|regexp|pcre|mysql|pgsql|ldap|unix|file):)?/[a-z_.][a-z\d_.-]*(?:/[\w.@ -]*)*`,
  raw`[A-Za-z]:[\\/].*|\\\\\w+\\.*`,
  raw`[\w./-]+\.(?:pem|key|crt|cer|p12|pfx|jks|json|ya?ml|txt|conf|env|xml|properties|keytab|gpg|pub)`,
  raw`[\w./:\\@-]{1,200}\.[a-z]{1,5}:\d{1,6}(?::\d{1,6})?`,
);

/** A key in Base64 may start with a slash, as a path does. */
function isBase64Key(value: string): boolean {
  return /^[A-Za-z\d+/]{30,}={0,2}$/.test(value) && isGenerated(value) && !/\/[a-z]{3,20}\//.test(value);
}

export const fileName: Signal = signal(
  "is-file",
  (candidate) => isFile(candidate) && !isBase64Key(candidate.value),
  ["/builds/shop", "server.key", "auth.go:41:2"],
  ["Tulip.77", "/q7/Zr2LmX9aB4cD8eF1gH5jK3nP6sT0vW"],
);

export const measure: Signal = signal(
  "time-or-size",
  valueIs(
    raw`\d{8}T\d{6}Z?|\d{4}[-/]\d\d[-/]\d\d(?:[T ][\d:.,+Z-]+)?|\d\d:\d\d:\d\d(?:\.\d+)?`,
    raw`\+?\d{1,5}(?:\.\d{1,9})?(?:ms|[smhd%]|[KMG]i?B)`,
  ),
  ["2025-03-04T10:00:00Z", "30s", "+12.5s"],
  ["30secrets"],
);

export const packageDetail: Signal = signal(
  "package-detail",
  valueIs(
    raw`\(?(?:\d:)?\d{1,4}(?:\.\d{1,4}){1,3}(?:[+~][a-z]{2,6}\d{0,2})?-\d[\w.+~]{0,20}\)?`,
    raw`[a-z][\w.-]{1,80}:(?:(?:jar|pom|war|aar):)?\d{1,4}\.\d[\w.-]{0,30}(?::[a-z]{4,8})?`,
    "amd64|arm64|armhf|i386|i686|x86_64|aarch64|ppc64el|s390x|noarch",
  ),
  ["1:4.13+dfsg1-1", "token-core:jar:2.11.0:runtime", "amd64"],
  ["Tulip-1.2"],
);

const typeNames = wordSet(`string str text int integer number bool boolean bytes object array any char varchar bigint
  chararray bytearray charsequence nsstring qstring secretstr securestring secretstring charfield password token secret
  opaque bearer default`);

/** `password: string`, and the next column of `password text,api_key text`. */
export const typeName: Signal = signal(
  "type-name",
  ({ value, quote }) =>
    quote === "" && typeNames().has(value.toLowerCase().replace(/(?:\[\]|[!?]|,[a-z_]{1,64}_[a-z]{1,20})$/, "")),
  ["String", "char[]", "text,api_key"],
  ["'«string»'", "String77"],
);

const isDetail = valueIs(
  raw`[a-z_]{2,40}(?:\\[a-z_]{2,60}){2,8}|-\d{1,6}|[\w.-]{1,24}=[^=].*|.*:`,
  raw`[A-Z][A-Z\d_]{0,40}(?:PASSWD|PASSWORD|TOKEN|SECRET|_KEY)`,
);

/** A PHP class, an error's number, the next field, or a variable's name. */
export const programDetail: Signal = signal(
  "program-detail",
  (candidate) => candidate.quote === "" && isDetail(candidate),
  [raw`auth\task\expire`, "-34018", "user=ann", "reason:", "PGPASSWORD"],
  ["Tulip77", "q7Zr2LmX=="],
);

const TECHNICAL =
  /^(?:(?:sha-?\d|md5|[hre]s\d{3}|aes-?\d|rsa-?\d|ed25519|oauth2|argon2|pbkdf2|base64|utf-?8|x509|pkcs|scram-)[\w-]{0,20}|v?\d[\d.:]{0,30}[.:]\d{1,5}|[\w.+-]{1,64}@[\w-]{1,60}\.[a-z].*)$/i;

export const technicalTerm: Signal = signal(
  "technical-term",
  ({ value, quote }) => quote === "" && TECHNICAL.test(value) && !isGenerated(value),
  ["SHA256", "v1.2.3", "ann@example.com"],
  ["Shadow77"],
);

export const aside: Signal = signal(
  "aside",
  ({ value, quote }) => quote === "" && /^[([-]|^#\d+$/.test(value),
  ["(optional", "--verbose", "#412"],
  ["Tulip(77)"],
);

export const onlySigns: Signal = signal(
  "only-signs",
  ({ value }) => !/[\p{L}\p{N}]/u.test(value),
  ["->", "{}"],
  ["a!"],
);

export const everydayWord: Signal = signal(
  "everyday-word",
  ({ value }) => isCommonWord(value.replace(/[.:]$/, "")),
  ["expires", "Re-enter"],
  ["walrus"],
);

export const identifier: Signal = signal(
  "identifier",
  ({ value }) => isIdentifier(value) || /^[A-Z]+(?:_[A-Z]+)+$|^[\w.$]+@[\da-f]{5,8}$/.test(value),
  ["InvalidGrantError", "KEY_LEFTCTRL", "BinderProxy@4f1a2b3"],
  ["WalrusHeron"],
);

export const sentence: Signal = signal(
  "sentence",
  ({ value }) => isSentence(value),
  ["could not be read"],
  ["blue otter lamp"],
);
