import type { Meaning, Name } from "../../../detect/names/names.ts";
import { before, matchesAt, sticky } from "../../../detect/patterns.ts";
import { isCommonWord } from "../../../detect/signals/english.ts";
import {
  isChosen,
  isGenerated,
  isIdentifier,
  isResourceName,
  isSentence,
  isUnusual,
  looksLikePassword,
} from "../../../detect/signals/shapes.ts";
import type { View } from "../../../detect/views/view.ts";
import { isNonValue, isTypeName } from "./non-values.ts";
import type { Value } from "./read.ts";

/** How surely the syntax says that what follows a name is its value. */
export type Bond =
  /** `name=value`, a JSON member, an XML element. */
  | "firm"
  /** `name: value`, which may as well be a sentence. */
  | "loose"
  /** Only a space, a comma or "is". */
  | "faint";

const ONE_WORD = /^(?:\p{Lu}?[\p{Ll}\p{Lo}]+|\p{Lu}+)(?:[-_/'](?:\p{Lu}?\p{Ll}+|\p{Lu}+))*$/u;
const CAPITALISED = /^\p{Lu}\p{Ll}+$/u;
const MORE_WORDS = sticky(String.raw`,? \p{L}{1,30}(?![\p{L}\d_.-]{0,40} ?[=:])| (?:error|failure|failed):`, "u");
const AFTER_FAILURE = before(
  String.raw`(?:failed to|unable to|could not|couldn't|cannot|can't|error (?:while )?\w{1,12}ing)(?: [\w-]{1,20}){0,4} `,
  "i",
);
/** `Token{…}`, `getPassword()`, `Option<String>`, `varchar(255)`. */
const CODE =
  /^[A-Za-z_][\w.:$]*(?:\(\)|\(["']|\(\d+\)$|[({<[]$|\{[\da-f]{5,8}$|<[A-Z]\w*>?$|\[(?:str|bytes|\])|\([a-z_]+(?:=\d{0,6})?\)?$)/;
/** `conf['KEY`, as far as a bare value reaches. */
const SUBSCRIPT = /^[a-z_.]{1,40}\[["'][A-Za-z_]{1,40}$/;
/** A package's coordinates, a PHP class, an error's number or a time since the start. After a firm tie, each may be a password. */
const PROGRAM_DETAIL =
  /^(?:[a-z][\w.-]{1,80}:(?:(?:jar|pom|war|aar):)?\d{1,4}\.\d[\w.-]{0,30}(?::[a-z]{4,8})?|[a-z_]{2,40}(?:\\[a-z_]{2,60}){2,8}|-\d{1,6}|\+\d{1,5}(?:\.\d{1,9})?m?s)$/;
const TECHNICAL =
  /^(?:(?:sha-?\d|md5|[hre]s\d{3}|aes-?\d|rsa-?\d|ed25519|oauth2|argon2|pbkdf2|base64|utf-?8|x509|pkcs|scram-)[\w-]{0,20}|v?\d[\d.:]{0,30}[.:]\d{1,5}|#\d+)$|^[([-]|@[\w-]{1,60}\.[a-z]/i;
/** These are everyday words, so a space alone ties nothing to them. */
const EVERYDAY = /^(?:key|code|session|sess|sid|sig|signature|authentication|hmac|tokens|secrets|)$/;
/** What a form's validator says of a field, as opposed to a passphrase of plain words. */
const MESSAGE =
  /\b(?:must|should|required|cannot|can't|invalid|incorrect|too|least|missing|does|enter|not|password|field|was|has|failed)\b/i;
/** In `key=… value=…`, the key is a map's. */
const THEN_ITS_VALUE = sticky(`[,; ]{1,3}["']?val(?:ue)?["']? ?[:=]`, "i");
const AFTER_USER = before(String.raw`(?:\b(?:user|username|login|with)\b[^\n]{0,48}|[^\w\s])`, "i");
const AFTER_KEY_IN = before(String.raw`\bkey \S{1,80} (?:in|of|from) `);
const AFTER_CACHE = before(String.raw`\bcache (?:hit|miss|get|put|set|evict\w{0,3})[,:]? (?:for )?`, "i");
const IN_STRUCT = before(String.raw`\{|[A-Z]\w{0,40}:\S{0,200} `);
const VARIABLE = /^[A-Z][A-Z\d_]{0,40}(?:PASSWD|PASSWORD|TOKEN|SECRET|_KEY)$/;
const IN_QUERY_OR_FLAG = before("[?&]|--|%3F|%26", "i");

/** Whether a value that is tied to a secret's name is the secret. */
export function isSecret(view: View, value: Value, name: Name, bond: Bond): boolean {
  const { text } = value;
  if (isNonValue(text) || !/[\p{L}\p{N}]/u.test(text) || namesResource(text, name, bond)) return false;
  const bare = value.quote === "";
  if (bare && (CODE.test(text) || SUBSCRIPT.test(text))) return false;
  if (bare && bond !== "firm" && (isTypeName(text) || /^\d{1,2}$|^[\w.-]{1,24}=[^=]|:$/.test(text))) return false;
  if (bond !== "firm" && ((bare && PROGRAM_DETAIL.test(text)) || isAnotherName(view, value, name, bond))) return false;
  if (bond === "faint" && EVERYDAY.test(name.entry) && (name.alone || name.entry === "")) return false;
  if (bond === "faint" && name.entry === "pass" && name.alone && !isPassOfLogin(view, text, name)) return false;
  if (name.strength === "code") return isCode(text, name, bond);
  if (name.strength === "weak") return isWeaklyNamed(view, value, name);
  if (name.strength === "likely" && !couldBeLikely(text, name)) return false;
  if (isSentence(text))
    return name.strength === "sure" && (bond === "firm" || !bare) && bond !== "faint" && !MESSAGE.test(text);
  if (bond === "firm" || (bare && text.includes(" "))) return true;
  const isPassword = name.rule === "password" || name.rule === "secret";
  if (!bare) return (bond === "loose" && isPassword) || isUnusual(text, isPassword || name.strength === "sure");
  if (TECHNICAL.test(text) && (bond === "faint" || /^\w/.test(text)) && !isGenerated(text)) return false;
  if (bond === "faint") return isUnusual(text, isPassword) && !/^\p{Ll}+$/u.test(text);
  return isAfterColon(view, value, name);
}

/** The secret that holds a key, the next field after an empty one (`{Password: Port:5}`), a variable or the next column. */
function isAnotherName(view: View, { text, quote }: Value, name: Name, bond: Bond): boolean {
  if (quote !== "")
    return name.entry === "secret" && /^[a-z]+$/.test(text) && matchesAt(AFTER_KEY_IN, view.text, name.start);
  const field = /^([A-Z][A-Za-z]{1,40}):/.exec(text)?.[1];
  if (field !== undefined)
    return matchesAt(IN_STRUCT, view.text, name.start) && (isCommonWord(field) || isIdentifier(field));
  return bond === "faint" && (VARIABLE.test(text) || isTypeName(text.replace(/,[a-z_]{1,64}$/, "")));
}

/** "Pass" is a verb too, so in a sentence it needs a user before it or a telling value. */
function isPassOfLogin(view: View, text: string, name: Name): boolean {
  return looksLikePassword(text) !== undefined || matchesAt(AFTER_USER, view.text, name.start);
}

/** After `password: `, a word is the secret unless it starts a sentence. */
function isAfterColon(view: View, value: Value, name: Name): boolean {
  const { text } = value;
  if (isGenerated(text) || isChosen(text)) return true;
  if (/^\d{3}$/.test(text) || matchesAt(AFTER_FAILURE, view.text, name.start)) return false;
  const goesOn = matchesAt(MORE_WORDS, view.text, value.after);
  if (!ONE_WORD.test(text)) return !(goesOn && (isIdentifier(text) || (isResourceName(text) && !/\d/.test(text))));
  return !isCommonWord(text) && (CAPITALISED.test(text) || !goesOn);
}

function couldBeLikely(text: string, name: Meaning): boolean {
  if (text.length < (name.rule === "password" ? 4 : 6) || isCommonWord(text) || isIdentifier(text)) return false;
  // An error's number, in a chain of messages.
  if (/^\d+:$/.test(text)) return false;
  if (/^-?\d+(?:[./]\d+)?$/.test(text))
    return name.entry === "passcode" || (/^\d{5,}$/.test(text) && (!name.alone || name.rule === "password"));
  if (name.alone && name.rule === "token" && ONE_WORD.test(text)) return CAPITALISED.test(text) || text.length > 19;
  return !/^[A-Z]+(?:_[A-Z]+)+$/.test(text) && !/^[\w.$]+@[\da-f]{5,8}$/.test(text);
}

function isWeaklyNamed(view: View, { text, after }: Value, name: Name): boolean {
  if (name.entry === "key" && name.alone && matchesAt(THEN_ITS_VALUE, view.text, after)) return false;
  if (name.entry === "key" && matchesAt(AFTER_CACHE, view.text, name.start)) return false;
  if (name.entry === "code") return name.alone && text.length >= 16 && isGenerated(text);
  if (isChosen(text)) return name.rule !== "session-id" && name.rule !== "signature" && name.entry !== "";
  if (!isGenerated(text)) return false;
  if (name.entry !== "key") return true;
  // A cache's or a map's key is often a digest or a UUID, or has a path.
  if (/^[\da-f-]+$/i.test(text))
    return !name.alone || matchesAt(IN_QUERY_OR_FLAG, view.text, name.start) || view.text[name.start] === "-";
  return text.length >= 20 && !/[:|]|[a-z]{3}[/_.-]|\.[a-z]{2,7}$/.test(text.replace(/[A-Za-z\d+]{12,}/g, "X"));
}

function isCode(text: string, name: Meaning, bond: Bond): boolean {
  if (/^\d{3}$/.test(text)) return /^(?:cv|card|security)/.test(name.entry);
  if (/^\d{4,12}$|^\d{3,6}(?:[- ]\d{3,6}){1,3}$/.test(text)) return true;
  if (!/^[A-Za-z\d-]{5,}$/.test(text) || /^(?:gpio|pin)/i.test(text) || isCommonWord(text) || isIdentifier(text))
    return false;
  return bond === "firm" ? /[\dA-Z]/.test(text) : /\d/.test(text) && !TECHNICAL.test(text);
}

/** Kubernetes, vaults and build servers speak of a secret by its name: `secret "db-login"`. */
function namesResource(text: string, name: Meaning, bond: Bond): boolean {
  if (name.entry === "pass" && name.alone && bond !== "firm") return /test|spec|\//i.test(text) || isResourceName(text);
  if (name.rule === "api-key" && name.strength === "likely") return isResourceName(text);
  // The rules find the secrets inside such a document by their own names.
  if (/^\{ ?\\{0,8}"/.test(text)) return /password|secret|token|key/i.test(text);
  if (name.entry === "secretid" && text.includes("/")) return !isGenerated(text);
  if (name.entry === "pwd" && /^[/~]/.test(text)) return name.alone;
  if (!/^(?:secret|cred\w*)$/.test(name.entry) || !isResourceName(text) || text.includes(":")) return false;
  const isTypical = /\/|-(?:tls|certs?|creds|credentials|secrets?|ca|config)$|-(?:token|tls)-/.test(text);
  return isTypical || (name.alone && (bond !== "firm" || name.rule === "credential"));
}
