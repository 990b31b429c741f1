import type { Span } from "./cleaned-lines.ts";
import { isHarmlessUnder } from "./harmless.ts";
import { couldHoldNameless } from "./nameless.ts";
import { findOddWords } from "./odd-words.ts";
import { createTextCache, type TextCache } from "./text-cache.ts";

// A log repeats the same few odd words, such as `ann@web-01`, and puts its ids after the same few labels. Each of those
// is judged once, by itself, so that next to nothing is decoded.

/** Longer text seldom comes again. */
const LONGEST_CACHED: number = 200;
const LONGEST_NAME: number = 40;
const PSEUDONYM_LENGTH: number = "user-".length + 12;

let caches: { readonly chunks: TextCache; readonly beforeUuid: TextCache; readonly beforeOther: TextCache } | undefined;

/** The stretches between spaces, quotes and a query's parameters that may hold a nameless value. */
export function chunksToRead(bytes: Uint8Array): Span[] {
  caches ??= {
    chunks: createTextCache((text) => !couldHoldNameless(text)),
    beforeUuid: createTextCache((label) => isHarmlessUnder(label, "uuid")),
    beforeOther: createTextCache((label) => isHarmlessUnder(label, "other")),
  };
  const chunks: Span[] = [];
  let done = 0;
  for (const at of findOddWords(bytes)) {
    if (at < done) continue;
    let end = at;
    while (isInName(bytes[end])) end++;
    // What goes on with a sign may be a password, or Base64.
    if (end - at >= 12 && !isSign(bytes[end])) {
      if (isPseudonym(bytes, at, end)) continue;
      const labels = isUuid(bytes, at, end) ? caches.beforeUuid : caches.beforeOther;
      if (labels(bytes, startOfLabel(bytes, at), at)) continue;
    }
    let start = at;
    while (start > done && !endsChunk(bytes, start - 1)) start--;
    while (end < bytes.length && !endsChunk(bytes, end)) end++;
    done = end;
    if (end - start > LONGEST_CACHED || !caches.chunks(bytes, start, end)) chunks.push({ start, end });
  }
  return chunks;
}

function isLetter(byte: number = 0): boolean {
  return (byte | 0x20) >= 0x61 && (byte | 0x20) <= 0x7a;
}

/** A letter, a digit, `-` or `_`. */
function isInName(byte: number = 0): boolean {
  return isLetter(byte) || (byte >= 0x30 && byte <= 0x39) || byte === 0x2d || byte === 0x5f;
}

/** One of `!#$%&*+.?@^~`, or a letter outside ASCII. */
function isSign(byte: number = 0): boolean {
  return byte >= 0x7e || (byte > 0x20 && "!#$%&*+.?@^".includes(String.fromCharCode(byte)));
}

/** That of a user, a host or a term. A log with pseudonyms has one on most lines, and too many for a cache. */
function isPseudonym(bytes: Uint8Array, start: number, end: number): boolean {
  if (end - start !== PSEUDONYM_LENGTH || bytes[start + 4] !== 0x2d) return false;
  const letter = (offset: number): number => bytes[start + offset] as number;
  const kind = String.fromCharCode(letter(0), letter(1), letter(2), letter(3));
  for (let offset = 5; offset < PSEUDONYM_LENGTH; offset++) {
    const byte = letter(offset);
    if (!(byte >= 0x30 && byte <= 0x39) && !(byte >= 0x61 && byte <= 0x66)) return false;
  }
  return kind === "user" || kind === "host" || kind === "term";
}

function isUuid(bytes: Uint8Array, start: number, end: number): boolean {
  const isDash = (offset: number): boolean => bytes[start + offset] === 0x2d;
  return end - start === 36 && isDash(8) && isDash(13) && isDash(18) && isDash(23);
}

/** Back over the signs before a value and the name before those, and one more word, as in `session id: `. */
function startOfLabel(bytes: Uint8Array, value: number): number {
  let at = value;
  while (value - at < 8 && (bytes[at - 1] ?? 0) >= 0x20 && !isInName(bytes[at - 1])) at--;
  while (value - at < LONGEST_NAME && isInName(bytes[at - 1])) at--;
  if (bytes[at - 1] === 0x20) for (at--; value - at < LONGEST_NAME && isLetter(bytes[at - 1]); ) at--;
  return at;
}

function endsChunk(bytes: Uint8Array, at: number): boolean {
  const byte = bytes[at] as number;
  if (byte !== 0x26 && byte !== 0x3f) return byte <= 0x20 || byte === 0x22 || byte === 0x27;
  // `&` or `?`, before a parameter's name and its `=`.
  let end = at + 1;
  while (end - at < LONGEST_NAME && isInName(bytes[end])) end++;
  return bytes[end] === 0x3d && (bytes[at + 1] as number) >= 0x61;
}
