import { lazy, wordSet } from "../../../detect/patterns.ts";
import { isCommonWord } from "../../../detect/signals/english.ts";
import { isGenerated, isIdentifier } from "../../../detect/signals/shapes.ts";

/** What is not a value, wherever it stands. */

const nothing = wordSet(`null nil none nan undefined undef unset empty blank true false yes no on off y n n/a na unknown
  missing absent present set notset ok required optional enabled disabled default auto redacted filtered masked hidden
  removed omitted censored scrubbed sanitized obfuscated suppressed protected sensitive encrypted provided configured
  invalid valid expired not_logging_password value_specified_in_no_log_parameter hidden_due_to_security_reasons
  same-origin include omit nullptr -1
  changed unchanged updated rotated reset wrong incorrect correct mismatch matched accepted rejected denied failed loaded
  found verified revoked prompt ask weak strong exists stored saved supplied skipped ignored unavailable unused stripped
  withheld concealed elided snip snipped hashed pending on_create always never
  amd64 arm64 armhf i386 i686 x86_64 aarch64 ppc64el s390x noarch`);

const typeNames = wordSet(`string str text int integer number bool boolean bytes object array any char varchar bigint
  chararray bytearray charsequence nsstring qstring secretstr securestring secretstring charfield password token secret opaque bearer`);

const IDENTIFIER = String.raw`[A-Za-z_]\w*`;

const KINDS = {
  // Some maskers leave a few characters at each end.
  masked: String.raw`[*•●#·.…_?-]+|[xX]{3,}|[\w-]{0,12}(?:\*{3,40}|•{3,40}|…|\.\.\.)[\w-]{0,6}|[xX]{4}(?:[- ][xX]{4})+`,
  pseudonym: String.raw`[a-z]{2,5}-[\da-f]{12}(?:@redacted\.invalid)?`,
  variable: String.raw`\$[A-Z_][A-Z\d_]*|\$[a-z]+_[a-z_]+|\$env:\w+|%${IDENTIFIER}%|%\(\w+\)s|%[sdvqr]|\{\w{0,30}\}`,
  template: String.raw`(?:\$[{(]|\{\{|#\{|%\{|<%|\(\(|@Microsoft\.KeyVault\().*`,
  bindParameter: String.raw`[$:?]\d{1,3}|[:@]_{0,2}[pP]_?\d{1,3}|[:@][a-z_]{1,30}_[a-z\d]{1,20}`,
  algorithm: String.raw`scram-sha-\d{1,3}|(?:mysql_native|caching_sha2|sha256)_password|argon2(?:id|i|d)|pbkdf2_sha\d{1,3}`,
  packageVersion: String.raw`\(?(?:\d:)?\d{1,4}(?:\.\d{1,4}){1,3}(?:[+~][a-z]{2,6}\d{0,2})?-\d[\w.+~]{0,20}\)?`,
  count: String.raw`\d\d?`,
  lookup: String.raw`(?:process\.env|os\.environ|os\.getenv|System\.getenv|ENV\[|(?:var|env|self|this|req|request|config|settings|secrets|params)\.[a-zA-Z]).*`,
  reference: "(?:arn:aws|vault:|op://|env:|file:|classpath:|secretref:|ssm:|projects/|secret/).*",
  object: String.raw`\[object \w+\]|\[[BC]@[\da-f]+|(?:[a-z]+\d?\.){2,12}[A-Z][a-z][\w$]*(?:@[\da-f]+)?|0x[\da-f]{1,16}|System\.[\w.[\]]+`,
  note: String.raw`<[A-Za-z _:*-]{0,60}>?|<[\w.]+ [^<>]{0,80}>|<\|\w+\|>|\[[A-Za-z *:_-]{0,40}\]|\([a-z ]{1,40}\)|</\w+>`,
  path: String.raw`(?:~|\.{1,2}|(?:proxy:)?(?:hash|btree|lmdb|cdb|texthash|regexp|pcre|mysql|pgsql|ldap|unix):)?/[a-z_.][a-z\d_.-]*(?:/[\w.@ -]*)*|/(?:Users|Library|Volumes)/.*|[A-Za-z]:[\\/].*|\\\\\w+\\.*`,
  file: String.raw`[\w./-]+\.(?:pem|key|crt|cer|p12|pfx|jks|json|ya?ml|txt|conf|env|xml|properties|keytab|gpg|pub)`,
  location: String.raw`[\w./:\\@-]{1,200}\.[a-z]{1,5}:\d{1,6}(?::\d{1,6})?`,
  address: "[a-z]{2,10}://[^@]*",
  time: String.raw`\d{8}T\d{6}Z?|\d{4}[-/]\d\d[-/]\d\d(?:[T ][\d:.,+Z-]+)?|\d\d:\d\d:\d\d(?:\.\d+)?|\d{1,5}(?:\.\d{1,9})?(?:ms|[smhd%]|[KMG]i?B)`,
};

const kinds = lazy(() => Object.values(KINDS).map((source) => new RegExp(`^(?:${source})$`, "s")));
const MASK_WORD = /redacted|filtered|masked|scrubbed/i;
/** A key in Base64 may start with a slash, as a path does. */
const BASE64_KEY = /^[A-Za-z\d+/]{30,}={0,2}$/;

/** Whether text that stands where a secret would is empty, masked, or only a reference to one. */
export function isNonValue(value: string): boolean {
  const bare = value.trim().toLowerCase();
  if (bare === "" || nothing().has(bare) || MASK_WORD.test(bare)) return true;
  if (bare.startsWith("not ") || bare.startsWith("no ")) return true;
  if (value[0] === "/" && BASE64_KEY.test(value) && isGenerated(value) && !/\/[a-z]{3,20}\//.test(value)) return false;
  if (/^[a-z]{3,12}[?.]$/.test(bare) && nothing().has(bare.slice(0, -1))) return true;
  if (/^[$:@][A-Za-z]+$/.test(value)) return value.length < 5 || /^.[A-Z]+$/.test(value) || isWords(value.slice(1));
  return kinds().some((kind) => kind.test(value));
}

/** Whether an unquoted word is a type, as in `password: string`. */
export function isTypeName(value: string): boolean {
  return typeNames().has(value.toLowerCase().replace(/(?:\[\]|[!?])$/, ""));
}

/** `$password` is a variable, but `$ummer` is not. */
function isWords(name: string): boolean {
  return isCommonWord(name) || isIdentifier(name);
}
