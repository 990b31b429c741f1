import { WINDOW } from "../scan/hits.ts";
import { afterLastLineEnd } from "../text/line-ends.ts";
import { sharedInstance } from "../wasm/instance.ts";

const LOWER: number = 1;
const UPPER: number = 2;
const DIGIT: number = 4;
/** The signs that password rules ask for. `$` is apart, since Java's inner classes are full of it. */
const SIGN: number = 8;
const DOLLAR: number = 16;
const DOT: number = 32;
const OTHER: number = 64;
const LETTER: number = LOWER | UPPER;
/** A password may be cut into shorter words by its brackets, but one of them is likely to be this long. */
const SHORTEST: number = 5;
const SPACE: number = 0x20;

let classes: Uint8Array | undefined;

/** Each byte's class. That of a byte between words is 0. */
function classTable(): Uint8Array {
  const patterns: [number, RegExp][] = [
    [LOWER, /[a-z]/],
    [UPPER, /[A-Z]/],
    [DIGIT, /\d/],
    [SIGN, /[!#%&*?@^]/],
    [DOLLAR, /\$/],
    [DOT, /\./],
    [OTHER, /[-_+~\x80-\xff]/],
  ];
  const classOf = (byte: number): number =>
    patterns.find(([, pattern]) => pattern.test(String.fromCharCode(byte)))?.[0] ?? 0;
  return Uint8Array.from({ length: 256 }, (_, byte) => classOf(byte));
}

/**
 * The start of each word that could be random or a chosen password. Few lines have one, and only
 * those are decoded.
 */
export function findOddWords(bytes: Uint8Array): number[] {
  const wasm = sharedInstance();
  if (wasm === undefined) return findOddWordsSlowly(bytes);
  classes ??= classTable();
  const memory = new Uint8Array(wasm.memory.buffer);
  const words = new Int32Array(wasm.memory.buffer, wasm.WORDS.value);
  memory.set(classes.subarray(0, 128), wasm.WORD_CLASSES.value);
  const found: number[] = [];
  for (let from = 0; from < bytes.length; ) {
    const window = bytes.subarray(from, from + WINDOW);
    const length = from + WINDOW >= bytes.length ? window.length : afterLastLineEnd(window);
    if (length === 0) return findOddWordsSlowly(bytes);
    memory.set(window, wasm.INPUT.value);
    for (let at = 0, end = 3 * wasm.listWords(length); at < end; at += 3) {
      const start = from + (words[at] as number);
      if (isListed(bytes, start, from + (words[at + 1] as number), words[at + 2] as number)) found.push(start);
    }
    from += length;
  }
  return found;
}

/** The same without WebAssembly's first look, or for a line that is too long for it. */
export function findOddWordsSlowly(bytes: Uint8Array): number[] {
  classes ??= classTable();
  const table = classes;
  const found: number[] = [];
  for (let at = 0; at < bytes.length; at++) {
    const start = at;
    let seen = 0;
    for (; at < bytes.length; at++) {
      const kind = table[bytes[at] as number] as number;
      if (kind === 0) break;
      seen |= kind;
    }
    if (isListed(bytes, start, at, seen)) found.push(start);
  }
  return found;
}

/** `couldBeOdd` in wasm/words.ts must let through all that this takes. */
function isListed(bytes: Uint8Array, start: number, end: number, seen: number): boolean {
  const startsQuotedWords = seen === LOWER && bytes[end] === SPACE && isQuote(bytes[start - 1]);
  return startsQuotedWords || (end - start >= SHORTEST && (seen & LETTER) !== 0 && isOdd(bytes, start, end, seen));
}

function isOdd(bytes: Uint8Array, start: number, end: number, seen: number): boolean {
  const length = end - start;
  const isHexNumber = bytes[start] === 0x30 && bytes[start + 1] === 0x78 && length <= 18;
  const isJsonKey = bytes[end] === 0x22 && bytes[end + 1] === 0x3a;
  if (isHexNumber || isJsonKey) return false;
  const bothCases = (seen & LETTER) === LETTER;
  const hasDigit = (seen & DIGIT) !== 0;
  const isMixed = hasDigit ? bothCases || (seen & (SIGN | DOLLAR)) !== 0 : bothCases && (seen & SIGN) !== 0;
  if (isMixed && ((seen & DOT) === 0 || length <= 32)) return true;
  const couldBeChosen = length >= 8 && (seen & UPPER) === 0 && (seen & (DIGIT | OTHER)) !== 0;
  if (couldBeChosen && isInTellingPlace(bytes, start, seen) && !endsInLongNumber(bytes, end)) return true;
  const isInGroups = length >= 16 && (seen & OTHER) !== 0 && ((seen & DOT) === 0 || bytes[end - 1] === 0x2e);
  return length >= 12 && (hasRandomRun(bytes, start, end) || (isInGroups && changesOften(bytes, start, end)));
}

function isQuote(byte: number | undefined): boolean {
  return byte === 0x22 || byte === 0x27;
}

/** A first guess at the telling places: after a quote, after `user` or `for`, or, for `otter5397`, after `=` or `: `. */
function isInTellingPlace(bytes: Uint8Array, start: number, seen: number): boolean {
  const last = bytes[start - 1];
  const lastButOne = bytes[start - 2];
  return isQuote(last) || lastButOne === 0x72 || (seen === (LOWER | DIGIT) && (last === 0x3d || lastButOne === 0x3a));
}

function endsInLongNumber(bytes: Uint8Array, end: number): boolean {
  for (let at = end - 7; at < end; at++) if (classes?.[bytes[at] as number] !== DIGIT) return false;
  return true;
}

function hasRandomRun(bytes: Uint8Array, start: number, end: number): boolean {
  const table = classes as Uint8Array;
  for (let at = start; at < end; at++) {
    const from = at;
    let seen = 0;
    let capitals = 0;
    for (; at < end; at++) {
      const kind = table[bytes[at] as number] as number;
      if ((kind & (LETTER | DIGIT)) === 0) break;
      seen |= kind;
      if (kind === UPPER) capitals++;
    }
    const length = at - from;
    // Without digits, a name in camel case has few capitals.
    if (
      seen === LETTER
        ? length >= 12 && capitals * 4 > length
        : seen !== DIGIT && length >= (seen > DIGIT + UPPER ? 12 : 16)
    )
      return true;
  }
  return false;
}

/** A UUID, a key in groups and Base64 have short runs, but change their kind of character all the time. */
function changesOften(bytes: Uint8Array, start: number, end: number): boolean {
  const table = classes as Uint8Array;
  let changes = 0;
  for (let at = start + 1; at < end; at++) if (table[bytes[at] as number] !== table[bytes[at - 1] as number]) changes++;
  return changes * 5 > (end - start) * 2;
}
