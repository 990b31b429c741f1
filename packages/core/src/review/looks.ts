import { isPlainWord, wordsOfName } from "./plain-words.ts";

// What a word looks like by itself, with no name and no context.

/** What people build a password on, although logs use these words too. */
const FAVOURITE: RegExp = /pass|secret|admin|welcome|hello|letmein|changeme|master|login|magic|shadow/i;
/** Names of standards, which hold digits without being chosen or random. */
const STANDARD: RegExp =
  /(?:sha|md|aes|rsa|ecdsa|ed|curve|nistp|chacha|poly|crc|tls|ssl|http|ipv?|inet|utf|iso|rfc|base|u?int|float|win|wow|x|amd|arm|aarch|ext|oauth|krb|pkcs|log|slf|python|sqlite|ec|[skv])v?[-_]?\d{1,5}(?:j|mb4|s(?![a-z]))?/gi;
const MONTH: RegExp = /\d[-_.]?(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)[-_.]?\d/;
const PHRASE: RegExp = /^(?:[A-Z][a-z]{2,12}[-_.]){2,6}\d{2,4}$/;
const SIGN: RegExp = /[!#$%&*?@^]/;

/** How much of a text's letters belong to plain words, from 0 to 1. */
function plainShare(text: string): number {
  let [plain, all] = [0, 0];
  for (const word of wordsOfName(text)) {
    all += word.length;
    if (word.length > 2 && isPlainWord(word)) plain += word.length;
  }
  return all === 0 ? 0 : plain / all;
}

/** Words keep to one kind of character, and alternate vowels with consonants, for longer than random text does. */
function isRandomRun(run: string): boolean {
  if (/^(?:0x)?(?:[\da-f]+|[\dA-F]+)$/.test(run))
    return run.length >= 16 && /[a-f]/i.test(run) && !/0{7}|f{7}/i.test(run);
  if (plainShare(run) >= 0.5) return false;
  const pieces = run.match(/[A-Z]?[a-z]+|[A-Z]+|\d+/g) ?? [];
  const clusters = run.match(/[^aeiouy\d]{4}/gi)?.length ?? 0;
  const hasBothCases = /[a-z]/.test(run) && /[A-Z]/.test(run);
  if (hasBothCases) return run.length >= 12 && pieces.length >= 4 && run.length / pieces.length < 4 + clusters / 2;
  if (run.length < 16) return false;
  return (pieces.length >= 4 && !/\d{8}/.test(run)) || (clusters >= 2 && clusters * 12 >= run.length);
}

/** Whether a word, which may have dashes and underscores, looks drawn at random, as keys and tokens are. */
export function looksRandom(word: string): boolean {
  if (word.length < 12) return false;
  const runs = word.slice(0, 256).match(/[A-Za-z\d]+/g) ?? [];
  if (runs.some((run) => run.length >= 12 && isRandomRun(run))) return true;
  // Base64 is cut up by its own signs, and a licence key by its dashes.
  const mixed = runs.filter((run) => /[a-z][A-Z]|\d[A-Za-z]|[A-Z]\d/.test(run));
  const isCutUp = word.length >= 16 && mixed.join("").length * 3 >= word.length * 2;
  return isCutUp && /[G-Z]/.test(word) && isRandomRun(runs.join("").replace(STANDARD, ""));
}

/** Whether a word looks made to pass a password rule: it mixes kinds of characters, and is no name from a program. */
export function looksChosen(word: string): boolean {
  if (word.length < 7 || word.length > 64 || MONTH.test(word) || /\+\w+\+/.test(word)) return false;
  const kinds = [/\p{Ll}/u, /\p{Lu}/u, /\d/].filter((kind) => kind.test(word)).length;
  if (hasChosenSign(word))
    return kinds >= 2 && (/\d/.test(word) || /[a-z][#$%&*@^]{1,4}[a-z]|.[A-Z].{0,60}!$/.test(word));
  if (kinds < 3 || word.length < 8 || SIGN.test(word)) return false;
  if (FAVOURITE.test(word) && /\d\d$|^[A-Z][a-z]+\d$/.test(word)) return true;
  const rest = word.replace(STANDARD, (name, at: number) =>
    /[a-z]/.test(word[at - 1] ?? "") && /^[a-z]/.test(name) ? name : "-",
  );
  if (!/\d/.test(rest) || !/\p{Ll}{3}|(?:\p{L}\d+){2}/u.test(rest) || /\d{7}/.test(rest)) return false;
  // People end a password with a number more often than programmers end a name with one.
  return PHRASE.test(rest) || plainShare(rest) < (/\d\d$/.test(rest) ? 1 : 0.5);
}

/** Signs that have another job: in an address, an object's hash, an inner class, a method, a format or a query. */
const WORKING_SIGN: RegExp =
  /@[\w-]{1,63}\.[a-z]|^[a-z][\w.-]+@[a-z\d]+-[a-z\d-]+$|@[\da-f]{5,16}$|@[v^~]?\d+\.|[A-Za-z]\$+(?:[A-Z][a-z]|\d{1,3}$|\d+\$|$)|^[a-z]+\$[a-z]+\$|[a-z]#[a-z]{3}|%[\da-f]{2}|%[sd]\b|\*\.|\.\*|^[#$%@&*^?]+[\w.-]+$|^[\d.]+[%*#]|&(?:amp|quot|lt|gt|#\d+)$/i;

function hasChosenSign(word: string): boolean {
  if (!SIGN.test(word)) return false;
  if (/[A-Za-z\d][!#*]{1,3}$/.test(word) && /\d/.test(word)) return /[a-z]/.test(word) && !word.includes("@");
  return !WORKING_SIGN.test(word) && (plainShare(word) < 0.8 || FAVOURITE.test(word));
}

/** Whether a word in lower case, with digits, could be a password. So could many a name, so it takes a telling place. */
export function couldBeChosen(word: string): boolean {
  return /^[a-z\d_-]{8,40}$/.test(word) && /[a-z]{5}\d{2,4}$|[a-z]\d{1,9}[a-z]/.test(word) && !/^[\da-f-]+$/.test(word);
}
