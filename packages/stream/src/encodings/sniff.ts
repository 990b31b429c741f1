// Tells UTF-16 ("wide") from text with one byte for each ASCII character ("narrow"), anywhere in a file.
import { CR, endOfNuls, hasAt, indexOfText, LF, NUL } from "../chunks/bytes.ts";
import { countMultibyte } from "./utf8.ts";

/** How far before its first ASCII word UTF-16 may start. */
export const LOOK_BACK = 1024;
/** How much of a stretch with no NUL is judged at once. */
export const JUDGED_BYTES = 256;

/** Where UTF-16 starts, and which byte of its units is the high one. */
export interface WideStart {
  readonly at: number;
  readonly high: 0 | 1;
}

/** True for printable ASCII, a tab, a line end or the escape that starts a colour code. */
export function isAsciiText(byte: number | undefined): boolean {
  return (
    byte !== undefined && ((byte >= 0x20 && byte < 0x7f) || byte === 9 || byte === LF || byte === CR || byte === 0x1b)
  );
}

/** The byte order that a mark at `at` gives. */
export function markAt(bytes: Uint8Array, at: number): 0 | 1 | undefined {
  return hasAt(bytes, at, "\xff\xfe") ? 1 : hasAt(bytes, at, "\xfe\xff") ? 0 : undefined;
}

/** Finds UTF-16 by four ASCII characters with a NUL between each. `offset` is the place of `bytes` in the file. */
export function findWide(bytes: Uint8Array, offset: number, untouched: boolean): WideStart | undefined {
  for (let nul = bytes.indexOf(NUL); nul >= 0; nul = bytes.indexOf(NUL, endOfNuls(bytes, nul))) {
    if (bytes[nul + 2] !== NUL || bytes[nul + 4] !== NUL) continue;
    if ([-1, 1, 3, 5].every((step: number): boolean => isAsciiText(bytes[nul + step]))) {
      return startOfWide(bytes, nul - 1, offset, untouched);
    }
  }
  return undefined;
}

function startOfWide(bytes: Uint8Array, first: number, offset: number, untouched: boolean): WideStart {
  for (let at = first - 2; at >= Math.max(0, first - LOOK_BACK); at--) {
    const high = markAt(bytes, at);
    if (high !== undefined && (first - at + high) % 2 === 1) return { at, high };
    if (bytes[at] === LF && bytes[at - 1] !== NUL && bytes[at + 1] !== NUL) break;
  }
  // The line end of narrow text, then a big-endian unit.
  if (bytes[first] === LF && bytes[first - 1] && bytes[first - 1] !== LF) return { at: first + 1, high: 0 };
  let padding = 0;
  while (padding < 2 && bytes[first - 1 - padding] === NUL) padding++;
  const odd = (offset + first) % 2 === 1;
  const afterLine = padding < 2 && bytes[first - 1] === LF && bytes[first - 2] !== NUL;
  if (untouched && first <= LOOK_BACK && !afterLine && !startsNarrow(bytes.subarray(0, first)))
    return { at: 0, high: odd ? 0 : 1 };
  return padding === 1 || (padding === 2 && odd) ? withLead(bytes, first - 1, 0) : withLead(bytes, first, 1);
}

/** True if a file starts with one-byte text or with numbers, although what looks like UTF-16 soon follows. */
function startsNarrow(head: Uint8Array): boolean {
  if (indexOfText(head, "\0\0\0\0", endOfNuls(head, 0)) >= 0) return true;
  const control = head.findIndex((byte) => byte < 0x80 && !isAsciiText(byte));
  const text = control < 0 ? head : head.subarray(0, control);
  const lines = text.subarray(0, text.lastIndexOf(LF) + 1);
  return [text, lines].some((stretch) => looksNarrow(stretch, 0, false) && looksNarrow(stretch, 1, false));
}

/** Takes in the Cyrillic, Greek, Hebrew, Arabic or Thai words before the first ASCII one, whose high bytes are small. */
function withLead(bytes: Uint8Array, ascii: number, high: 0 | 1): WideStart {
  let start = ascii;
  for (let at = ascii - 2; at >= Math.max(0, ascii - LOOK_BACK); at -= 2) {
    const page = bytes[at + high] as number;
    if (page === NUL ? bytes[at + 1 - high] === NUL : page >= 0x20 || isAsciiText(page)) break;
    if (page !== NUL) start = at;
  }
  // Big-endian letters read as little-endian ones a byte earlier, which would take in the line end before them.
  if (high === 1 && start < ascii && bytes[start] === LF) return { at: start + 1, high: 0 };
  if (high === 1 && start === 1 && start < ascii && bytes[0] === bytes[2]) return { at: 0, high: 0 };
  return { at: start, high };
}

/** Judges bytes with no NUL inside UTF-16: narrow text that was appended, or a phrase in another script? */
export function looksNarrow(stretch: Uint8Array, high: 0 | 1, endsInput: boolean): boolean {
  if (stretch.length < 8) return false;
  let ascii = 0;
  let controls = 0;
  // Kana, box drawing and some Indic scripts have two printable bytes a unit, too. Few real units have other high
  // bytes below 4E, where the Han characters start.
  let scripts = 0;
  let unlikely = 0;
  for (let at = 0; at < stretch.length; at++) {
    const byte = stretch[at] as number;
    if (isAsciiText(byte)) ascii++;
    else if (byte < 0x80) controls++;
    if (at % 2 !== high || !isAsciiText(byte) || byte >= 0x4e) continue;
    if (byte === 0x30 || byte === 0x25 || byte < 0x20) scripts++;
    else unlikely++;
  }
  if (scripts > unlikely * 3 + 1) return false;
  if (controls > 0 || countMultibyte(stretch, !endsInput) < 0) return unlikely >= 2 && ascii >= stretch.length * 0.85;
  if (unlikely > 0) return true;
  const hasSeparator = stretch.includes(0x20) || stretch.includes(0x3d) || stretch.includes(0x3a);
  return stretch.length >= 24 || (hasSeparator && (endsInput || stretch.includes(LF)));
}

/** True where a lost or extra byte has moved ASCII into the units' high bytes; undefined until enough has come. */
export function looksShifted(bytes: Uint8Array, start: number, high: 0 | 1, final: boolean): boolean | undefined {
  const seen = new Set<number | undefined>();
  for (let at = start; at < start + 12; at += 2) {
    if (at + 1 >= bytes.length) return final ? false : undefined;
    if (bytes[at + 1 - high] !== NUL || !isAsciiText(bytes[at + high])) return false;
    seen.add(bytes[at + high]);
  }
  // Runs of U+3000 or U+2500 look the same, but do not vary.
  return seen.size >= 3;
}
