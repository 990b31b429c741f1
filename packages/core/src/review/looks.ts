import { isPlainWord, wordsOfName } from "./plain-words.ts";

// What a word looks like by itself, with no name and no context.

/** What people build a password on, although logs use these words too. */
const FAVOURITE: RegExp = /pass|secret|admin|welcome|hello|letmein|changeme|master|login|magic|shadow/i;
/** Names of standards, which hold digits without being chosen or random. */
const STANDARD: RegExp =
  /(?<![a-z])(?:sha|md|aes|rsa|ecdsa|ed|curve|nistp|chacha|poly|crc|tls|ssl|http|ipv?|inet|utf|iso|rfc|base|u?int|float|win|wow|x|amd|arm|aarch|ext|oauth|krb|pkcs|log|slf|python|sqlite|ec|[skv])v?[-_]?\d{1,5}(?:j|mb4|s(?![a-z]))?/gi;
const DATE_OR_VERSION: RegExp = /\d[-_.]?(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)[-_.]?\d|\d\.\d/;
/** Words with `+` for their spaces, or a row of a dump with dots for its other bytes. */
const SPACED_OUT: RegExp = /\+\w{1,40}\+|\.\./;
const PHRASE: RegExp = /^(?:[A-Z][a-z]{2,12}[-_.]){2,6}\d{2,4}$|^[A-Z][a-z]{3,12}(?:19|20)\d\d$/;
const LICENCE_KEY: RegExp = /^(?=.{0,40}\d[G-Z]|.{0,40}[G-Z]\d)[A-Z\d]{4,6}(?:-[A-Z\d]{4,6}){3,7}$/;
const CAMEL_CASE: RegExp = /^[A-Z]?[a-z]{2,20}(?:[A-Z][a-z]{2,20}){2,12}$/;
const SIGN: RegExp = /[!#$%&*?@^]/;
/** Signs that have another job. */
const WORKING_SIGNS: readonly RegExp[] = [
  // An address, or a package's version.
  /@[\w-]{1,63}\.[a-z]|^[a-z][\w.-]+@[a-z\d]+-[a-z\d-]+$/i,
  /^[a-z][a-z\d.-]{1,60}@(?:\d{0,2}|https?)$/,
  // An object's hash, an inner class or a method.
  /[@#][\da-f]{5,16}$|[A-Za-z]\$+(?:[A-Z][a-z]|\d{1,3}$|\d+\$|$)|^[a-z]+\$[a-z]+\$|[a-z]#[a-z]{3}/,
  // An escape, a format or a pattern.
  /%[\dA-F]{2}|%\d[a-f]|%[sd]\b|\*\.|\.\*|&(?:amp|quot|lt|gt|#\d+)$/,
  // A variable, a tag or a quantity.
  /^[#$%@&*^?]+[\w.-]+$|^[\d.]+[%*#]/,
];
/** An address in memory starts with zeros or ones, and a register or a mask has rows of them. */
const MACHINE_WORD: RegExp = /^0x.{0,16}$|^0000|^ffff|0{7}|f{7}/i;

/** How much of a text's letters belong to plain words, from 0 to 1. */
function plainShare(text: string): number {
  let [plain, all] = [0, 0];
  for (const word of wordsOfName(text)) {
    all += word.length;
    if (word.length > 2 && isPlainWord(word)) plain += word.length;
  }
  return all === 0 ? 0 : plain / all;
}

/** The mean length of the stretches of one kind of character. It is about 2 in random text, and over 4 in names. */
function meanStretch(text: string): number {
  const stretches = text.match(/[A-Z]?[a-z]+|[A-Z]+|\d+/g) ?? [];
  return stretches.join("").length / Math.max(stretches.length, 1);
}

function isRandomRun(run: string): boolean {
  if (/^(?:0x)?(?:[\da-f]+|[\dA-F]+)$/.test(run))
    return run.length >= 16 && /[a-f]/i.test(run) && !MACHINE_WORD.test(run);
  if (CAMEL_CASE.test(run)) return false;
  // Words seldom have four consonants in a row.
  const clusters = run.match(/[^aeiouy\d]{4}/gi)?.length ?? 0;
  const stretch = meanStretch(run);
  const isIrregular =
    /[a-z]/.test(run) && /[A-Z]/.test(run)
      ? run.length >= stretch * 3 && stretch < 4 + clusters
      : run.length >= 16 && ((run.length >= stretch * 4 && !/\d{8}/.test(run)) || clusters * 16 > run.length);
  return isIrregular && plainShare(run) < 0.5;
}

/** Whether a word, which may have dashes and underscores, looks drawn at random, as keys and tokens are. */
export function looksRandom(word: string): boolean {
  if (word.length < 12) return false;
  const runs = word.slice(0, 256).match(/[A-Za-z\d]+/g) ?? [];
  if (runs.some((run) => run.length >= 12 && isRandomRun(run))) return true;
  if (LICENCE_KEY.test(word)) return plainShare(word) < 0.3;
  // Base64 is cut up by its own signs.
  const mixed = runs.filter((run) => /[a-z][A-Z]|\d[A-Za-z]|[A-Z]\d/.test(run));
  const isCutUp = word.length >= 16 && mixed.join("").length * 3 >= word.length * 2;
  return isCutUp && /[G-Z]/.test(word) && isRandomRun(runs.join("-").replace(STANDARD, "").replaceAll("-", ""));
}

/** Whether text looks like a password manager's: random letters, with any signs and brackets among them. */
export function looksScrambled(text: string): boolean {
  if (text.length < 8 || text.length > 64 || !/[a-z]/.test(text) || !/[A-Z]/.test(text)) return false;
  const isPattern = /\[[\^\w]-\w|\(\?|%[\dA-F]{2}.{0,40}%[\dA-F]{2}|%[A-Za-z].?%[A-Za-z]|\.\.\./.test(text);
  const stretches = text.match(/[A-Za-z]+/g) ?? [];
  return SIGN.test(text) && !isPattern && stretches.length > 1 && meanStretch(text) < 2.7 && plainShare(text) < 0.4;
}

/** Whether a word looks made to pass a password rule: it mixes kinds of characters, and is no name from a program. */
export function looksChosen(word: string): boolean {
  if (word.length < 7 || word.length > 64 || DATE_OR_VERSION.test(word) || SPACED_OUT.test(word)) return false;
  const kinds = [/\p{Ll}/u, /\p{Lu}/u, /\d/].filter((kind) => kind.test(word)).length;
  if (SIGN.test(word)) return kinds >= (word.length < 8 ? 3 : 2) && hasChosenSign(word);
  if (kinds < 3) return false;
  if (FAVOURITE.test(word) && /\d\d$|^[A-Z][a-z]+\d$/.test(word)) return true;
  const rest = word.replace(/(?<=[a-z])(?=[A-Z])/g, "'").replace(STANDARD, "-");
  if (!/\d/.test(rest) || !/\p{Ll}{3}|(?:\p{L}\d{1,9}){2}/u.test(rest) || /\d{7}/.test(rest)) return false;
  // People put a number in a password more often than programmers put one in a name.
  const hasNumber = /\d\d/.test(rest);
  return PHRASE.test(rest) || (hasNumber ? plainShare(rest) < 1 : word.length > 7 && plainShare(rest) < 0.5);
}

function hasChosenSign(word: string): boolean {
  const endsAsRulesAsk = /[a-z][^@]{0,20}\d[A-Za-z]{0,20}[!#*]{1,3}$|^[A-Z][a-z]{2,20}[!#$%&*@]\d{2,4}[!#$%&*?@]?$/;
  if (endsAsRulesAsk.test(word)) return true;
  const mixesEnough = /\d|[a-z][#$%&*@^]{1,4}[a-z]|.[A-Z].{0,60}!$/.test(word);
  const isOwnWord = plainShare(word) < 0.8 || FAVOURITE.test(word);
  return mixesEnough && isOwnWord && !WORKING_SIGNS.some((sign) => sign.test(word));
}

/**
 * Whether a word in lower case could be a password: a word and a number, digits for letters, or a few words joined. So
 * could many a name, so it takes a telling place.
 */
export function couldBeChosen(word: string): boolean {
  if (!/^[a-z\d_.-]{8,64}$/.test(word) || /^[\da-f-]+$|\d{7}|\d\.\d|\d-\d/.test(word)) return false;
  const hasShape = /[a-z]{4}[-_.]?\d{2,6}$|[a-z]\d{1,9}[a-z]|^[a-z]{3,12}(?:-[a-z]{3,12}){2,6}$/.test(word);
  return hasShape && (plainShare(word) < 0.5 || FAVOURITE.test(word));
}

/** Whether words are unlike those of a log's sentences, as words drawn from a dictionary are. */
export function couldBePassphrase(words: string): boolean {
  return plainShare(words) < 0.5;
}
