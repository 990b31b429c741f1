const LOWER: number = 1;
const UPPER: number = 2;
const DIGIT: number = 4;
/** The signs that password rules ask for. `$` is apart, since Java's inner classes are full of it. */
const SIGN: number = 8;
const DOLLAR: number = 16;
const DOT: number = 32;
const OTHER: number = 64;
const LETTER_OR_DIGIT: number = LOWER | UPPER | DIGIT;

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
    if (at - start >= 7 && (seen & (LOWER | UPPER)) !== 0 && isOdd(bytes, start, at, seen, table)) found.push(start);
  }
  return found;
}

function isOdd(bytes: Uint8Array, start: number, end: number, seen: number, table: Uint8Array): boolean {
  const bothCases = (seen & LOWER) !== 0 && (seen & UPPER) !== 0;
  const hasDigit = (seen & DIGIT) !== 0;
  const isMixed = hasDigit ? bothCases || (seen & (SIGN | DOLLAR)) !== 0 : bothCases && (seen & SIGN) !== 0;
  if (isMixed && ((seen & DOT) === 0 || end - start <= 32)) return true;
  if (!hasDigit && end - start < 16) return false;
  for (let at = start; at < end; at++) {
    const from = at;
    let inRun = 0;
    let capitals = 0;
    for (; at < end; at++) {
      const kind = table[bytes[at] as number] as number;
      if ((kind & LETTER_OR_DIGIT) === 0) break;
      inRun |= kind;
      if (kind === UPPER) capitals++;
    }
    const length = at - from;
    const isHexNumber = bytes[from] === 0x30 && bytes[from + 1] === 0x78 && length <= 18;
    if (inRun > DIGIT && length >= 8 && !isHexNumber) return true;
    // Without digits, a name in camel case has few capitals, and random letters have none or many.
    if (inRun < DIGIT && length >= 16 && (capitals === 0 || capitals * 4 > length)) return true;
  }
  return false;
}
