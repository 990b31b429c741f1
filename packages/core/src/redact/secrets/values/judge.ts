import type { View } from "../escapes/view.ts";
import type { Meaning } from "../names/names.ts";
import { matchesAt, sticky } from "../patterns.ts";
import { isCommonWord } from "./english.ts";
import { isNonValue, isTypeName } from "./non-values.ts";
import type { Value } from "./read.ts";

/** How surely the syntax says that what follows a name is its value. */
export type Bond =
  /** `name=value`, a JSON member, an XML element. */
  | "firm"
  /** `name: value` or `name is value`, which may as well be a sentence. */
  | "loose"
  /** Only a space or a comma. */
  | "faint";

const ONE_WORD = /^(?:\p{Lu}?[\p{Ll}\p{Lo}]+|\p{Lu}+)(?:[-_/'](?:\p{Lu}?\p{Ll}+|\p{Lu}+))*$/u;
const MORE_WORDS = sticky(String.raw` \p{L}{1,30}(?![\p{L}\d_.-]{0,40}[=:])`, "u");
/** `Token{…}`, `getPassword()`, `Option<String>`, `varchar(255)`. */
const CODE = /^[A-Za-z_][\w.:$]*(?:\(\)|\(\d+\)|[({<[]$|\{[\da-f]{5,8}$|<[A-Z]\w*>?|\[(?:str|bytes|\]))/;
const TECHNICAL =
  /^(?:sha-?\d+|md5|[hre]s\d{3}|aes-?\d+\S*|rsa-?\d+|ed25519|oauth2|argon2\w*|pbkdf2\S*|base64|utf-?8|x509|v\d[\d.]*|[\d.:]+[.:]\d+|#\d+|\(.*|\[.*|-.*|[\w.-]+=.+[^=]|[^@]+@[\w-]+\.[\w.-]+)$/i;

/** Whether a value that is tied to a secret's name is the secret. */
export function isSecret(view: View, value: Value, name: Meaning, bond: Bond): boolean {
  const { text } = value;
  if (isNonValue(text) || !/[\p{L}\p{N}]/u.test(text)) return false;
  const bare = value.quote === "";
  if (bare && (CODE.test(text) || (isTypeName(text) && bond !== "firm"))) return false;
  if (name.strength === "code") return isCode(text, bond);
  if (bond === "faint" && /^(?:key|session|sess|sid|sig|signature|auth|authentication|hmac|)$/.test(name.entry))
    return false;
  if (bond !== "firm" && (isResourceName(text, name) || (bare && /^\d{1,3}$|^[\w.-]{1,24}=[^=]|:$/.test(text))))
    return false;
  if (name.strength === "weak") return isGenerated(text) && (name.entry !== "key" || !isPlainId(text));
  const isPassword = name.rule === "password" || name.rule === "secret";
  if (name.strength === "likely" && !couldBeLikely(text, name)) return false;
  if (isSentence(text)) return name.strength === "sure" && bond === "firm" && !isMessage(text);
  if (bond === "firm" || (bare && text.includes(" "))) return true;
  if (!bare) return (bond === "loose" && isPassword) || isUnusual(text, isPassword);
  if (bond === "faint") return isUnusual(text, isPassword) && !/^\p{Ll}+$/u.test(text) && !TECHNICAL.test(text);
  if (!ONE_WORD.test(text)) return !isIdentifier(text) || !matchesAt(MORE_WORDS, view.text, value.after);
  if (isCommonWord(text)) return false;
  return /^\p{Lu}\p{Ll}+$/u.test(text) || !matchesAt(MORE_WORDS, view.text, value.after);
}

function couldBeLikely(text: string, name: Meaning): boolean {
  if (text.length < (name.rule === "password" ? 4 : 6) || isCommonWord(text) || isIdentifier(text)) return false;
  if (/^-?\d+(?:[./]\d+)?$/.test(text)) return name.entry === "passcode" || (!name.alone && /^\d{6}/.test(text));
  if (name.alone && name.rule === "token" && ONE_WORD.test(text))
    return /^\p{Lu}\p{Ll}+$/u.test(text) || text.length > 19;
  return !/^[A-Z]+(?:_[A-Z]+)+$/.test(text) && !/^[\w.$]+@[\da-f]{5,8}$/.test(text);
}

/** Whether text shows by itself that it is no part of a sentence. */
export function isUnusual(text: string, couldBeChosen: boolean): boolean {
  if (!couldBeChosen) return isGenerated(text) || (/^\p{Lu}\p{Ll}{4,20}\d{1,4}$/u.test(text) && !TECHNICAL.test(text));
  if (text.length < 5 || isCommonWord(text) || isIdentifier(text) || /^[A-Z_]+$|^\p{Lo}/u.test(text)) return false;
  return !/^[a-z]+(?:[-_./:][a-z]+)+\d{0,2}$|^\d{1,5}$|^\w+=|^[\w.-]+\/[\w./-]+$/.test(text) || isGenerated(text);
}

/** Whether text looks drawn at random, as keys and tokens are. */
export function isGenerated(text: string): boolean {
  if (text.length < 12 || !/^[\w+/=.~%:!*$|-]+$/.test(text)) return false;
  if (/^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text)) return true;
  if (/^0x[\da-f]{1,16}$/i.test(text)) return false;
  const runs = text.match(/[A-Za-z\d]{10,}/g) ?? [];
  const long = text.length >= 20 && !/[:/.]/.test(text) && !/[a-z]{5}[-_]|[-_][a-z]{5}/.test(text);
  return runs.some(changesOften) || (long && /[a-z]/.test(text) && /[A-Z]/.test(text) && changesOften(text));
}

/** Words keep to one kind of character for longer than random text does. */
function changesOften(run: string): boolean {
  if (/^[\da-f]{16,}$|^[\dA-F]{16,}$/.test(run)) return /\D/.test(run);
  const pieces = run.match(/[A-Z]?[a-z]+|[A-Z]+|\d+/g)?.length ?? 0;
  return (pieces >= 4 && run.length / pieces < 3.8) || (run.length >= 16 && pieces >= 3 && !/[a-z]{3}/.test(run));
}

/** A cache's or a map's key is often a UUID or has a path. */
function isPlainId(text: string): boolean {
  return (
    text.length < 20 || /[:|]|^[\da-f]{8}-|[a-z]{3}[/_.-]|\.[a-z]{2,7}$/.test(text.replace(/[A-Za-z\d+]{12,}/g, "X"))
  );
}

function isCode(text: string, bond: Bond): boolean {
  if (/^\d{3}$/.test(text)) return bond !== "faint";
  return /^\d{4,12}$|^\d{3,4}[- ]\d{3,4}$/.test(text) || (/^[A-Za-z\d-]{5,}$/.test(text) && isMixed(text, bond));
}

function isMixed(text: string, bond: Bond): boolean {
  if (/^(?:gpio|pin)/i.test(text) || isCommonWord(text) || isIdentifier(text)) return false;
  return /\d/.test(text) || bond === "firm";
}

/** A name in a program, made of words: `InvalidGrantError`, `user.not_found`. */
function isIdentifier(text: string): boolean {
  if (!/^[A-Za-z][A-Za-z._:-]*$/.test(text)) return false;
  const parts = text.match(/[A-Z]?[a-z]+|[A-Z]+(?![a-z])/g) ?? [];
  return parts.length > 1 && parts.filter((part) => part.length > 2 && isCommonWord(part)).length * 2 >= parts.length;
}

function isSentence(text: string): boolean {
  const parts = text.split(" ").filter(Boolean);
  return (
    parts.length > 1 && parts.filter((part) => isCommonWord(part.replace(/[.,:!]$/, ""))).length * 2 > parts.length
  );
}

/** What a form's validator says of a field, as opposed to a passphrase of plain words. */
function isMessage(text: string): boolean {
  return /\b(?:must|should|required|cannot|can't|invalid|incorrect|too|least|missing|does|enter|not|password|field)\b/i.test(
    text,
  );
}

/** Kubernetes and vaults speak of `secret "db-login"` by its name. */
function isResourceName(text: string, name: Meaning): boolean {
  return name.entry === "secret" && name.alone && /^[a-z][a-z\d]*(?:[-/.][a-z\d]+)+$/.test(text) && !isGenerated(text);
}
