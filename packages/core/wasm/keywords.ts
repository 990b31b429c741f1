// The scanner reduces each byte to a class of five bits. At every second byte it looks up the "gram" of four classes in
// a table, so its cost does not grow with the number of keywords. For each of the two alignments, a keyword is known by
// its rarest four, six or eight bytes: one gram, or two at a fixed distance. Where a gram hangs over the keyword's end it
// is a wildcard. Only where those grams occur is the keyword compared with the text.
import { chooseBucket, placesOf } from "./buckets";
import { ALONE, ANCHORS, allocate, BY_BYTE, BY_FOUR, BY_TRIGRAM, CLASSES, FAR, FOLDED, GRAMS, NEAR } from "./memory";

/** A probe is a keyword to compare with the text. These are the offsets of its words. */
export const NEXT: i32 = 0;
export const BYTES: i32 = 4;
export const LENGTH: i32 = 8;
export const OFFSET: i32 = 12;
export const OWNER: i32 = 16;
/** The `glimpse` of the keyword at its offset, and a mask of the bytes in that which are the keyword's. */
export const GLIMPSE: i32 = 20;
export const MASK: i32 = 28;

/** The digit 0, how many digits there are, and the bit of lower case. */
const FOLDING: usize = memory.data<u8>([48, 10, 32]);

/** Eight bytes without their case and their digits' values. One comparison of these turns most probes away. */
export function glimpse(at: i32): u64 {
  const bytes = v128.load64_zero(at);
  const zero = v128.load8_splat(FOLDING);
  const digits = i8x16.lt_u(i8x16.sub(bytes, zero), v128.load8_splat(FOLDING, 1));
  return i64x2.extract_lane(v128.bitselect(zero, v128.or(bytes, v128.load8_splat(FOLDING, 2)), digits), 0);
}

/** How rare each class of byte is in logs: space, then a to z (q shares with the digits), then the colon and other marks. */
const RARITY: usize = memory.data<u8>([
  3, 4, 5, 5, 5, 3, 6, 6, 6, 4, 8, 7, 5, 4, 3, 4, 5, 2, 4, 4, 4, 5, 7, 7, 7, 7, 7, 3, 8, 6, 8, 7,
]);

/** The probes that have these four bytes of a `glimpse` at their place (side 0), or one byte on (side 1). */
export function listForFour(glimpsed: u64, side: i32): i32 {
  return BY_FOUR + (((((i32(glimpsed >> (8 * side)) * 0x2545f491) >>> 19) << 1) | side) << 2);
}

/** Those that are too short for that, and whose first gram has this trigram as its first three classes (side 0) or as its last three (side 1). */
export function listFor(trigram: i32, side: i32): i32 {
  return BY_TRIGRAM + (((((trigram * 0x2545f491) >>> 20) << 1) | side) << 2);
}

/** The probes that count only at the start of a line. */
export const AT_LINE_START: i32 = i32(memory.data(4, 4));

/** Whether the table of grams is filled. Until then every place is a candidate. */
export let hasGrams: bool = false;

/**
 * Takes keywords that end with LF, or with CR to go on to the next owner. It is called once for their probes, and again
 * for their `grams`, whose table takes longer to fill than a small text takes to scan without it. Those given
 * `atLineStart` match only there.
 */
export function addKeywords(start: i32, length: i32, grams: bool, atLineStart: bool): void {
  hasGrams = grams;
  let owner = 0;
  let word = start;
  for (let at = start; at < start + length; at++) {
    const byte = load<u8>(at);
    if (byte === 10 || byte === 13) {
      if (at > word && atLineStart) addLineStart(word, at - word, owner);
      else if (at > word) addKeyword(word, at - word, owner);
      if (byte === 13) owner++;
      word = at + 1;
    } else if (byte > 57) store<u8>(at, load<u8>(FOLDED + byte));
  }
}

function addKeyword(word: i32, length: i32, owner: i32): void {
  const first: i32 = load<u8>(FOLDED + load<u8>(word));
  if (length === 1) {
    if (hasGrams) return;
    addProbe(BY_BYTE + (first << 2), word, length, 0, owner);
    for (let byte = 0; byte < 256; byte++) {
      if (load<u8>(FOLDED + byte) !== first) continue;
      store<u8>(ANCHORS + (byte & 15), i32(load<u8>(ANCHORS + (byte & 15))) | (1 << ((byte >> 4) & 7)));
    }
  } else {
    addAlignment(word, length, owner, 0);
    addAlignment(word, length, owner, -1);
  }
}

/** Its grams start with a line end, which makes that a candidate. `examine` then tries these probes after it. */
function addLineStart(word: i32, length: i32, owner: i32): void {
  if (!hasGrams) {
    addProbe(AT_LINE_START, word, length, 0, owner);
    return;
  }
  const copy = allocate(length + 1);
  memory.copy(copy + 1, word, length);
  for (let kind = 0; kind < 2; kind++) {
    store<u8>(copy, kind === 0 ? 10 : 13);
    addToFilter(copy, length + 1, 0, distanceFor(length + 1));
    addToFilter(copy, length + 1, -1, distanceFor(length + 2));
  }
}

/** How far after its first gram a keyword of this length has room for a second. */
function distanceFor(length: i32): i32 {
  return length <= 4 ? 0 : length <= 6 ? 2 : 4;
}

function addToFilter(word: i32, length: i32, offset: i32, distance: i32): void {
  const second = placesOf(word, length, offset + distance) >> distance;
  const allowed = distance === 0 ? ALONE : distance === 2 ? NEAR : FAR;
  const bucket = chooseBucket(allowed, placesOf(word, length, offset), second);
  addGrams(word, length, offset, 0, 0, bucket);
  if (distance > 0) addGrams(word, length, offset + distance, 0, 0, bucket << 8);
}

function addAlignment(word: i32, length: i32, owner: i32, first: i32): void {
  const distance = distanceFor(length - first);
  const offset = rarestSpan(word, length, first, 4 + distance);
  if (hasGrams) {
    addToFilter(word, length, offset, distance);
    return;
  }
  const side = offset < 0 ? 1 : 0;
  const trigram = trigramAt(word + offset + side);
  if (length - offset - side >= 4) addProbe(listForFour(glimpse(word + offset), side), word, length, offset, owner);
  else if (length > 2) addProbe(listFor(trigram, side), word, length, offset, owner);
  else for (let any = 0; any < 32; any++) addProbe(listFor((trigram & ~31) | any, side), word, length, offset, owner);
}

function rarestSpan(word: i32, length: i32, first: i32, span: i32): i32 {
  let best = first;
  let bestScore = 0;
  for (let offset = first; offset + span <= length + 1; offset += 2) {
    let score = 0;
    for (let at = max(offset, 0); at < min(offset + span, length); at++) score += rarityAt(word + at);
    if (score > bestScore) best = offset;
    bestScore = max(score, bestScore);
  }
  return best;
}

/** A word's letters go together, so a span that leaves the word is rarer than its classes suggest. */
function rarityAt(at: i32): i32 {
  const byte = load<u8>(at);
  return i32(load<u8>(RARITY + classAt(at))) + (byte < 48 || (byte > 57 && byte < 97) ? 5 : 0);
}

/** Sets the bit for each gram that starts with the `known` classes in `gram`, and goes on as the keyword does at `at`. */
function addGrams(word: i32, length: i32, at: i32, gram: i32, known: i32, bit: i32): void {
  if (known === 4) store<u16>(gram << 1, i32(load<u16>(gram << 1, GRAMS)) | bit, GRAMS);
  else if (at >= 0 && at < length) addGrams(word, length, at + 1, (gram << 5) | classAt(word + at), known + 1, bit);
  else for (let any = 0; any < 32; any++) addGrams(word, length, at + 1, (gram << 5) | any, known + 1, bit);
}

function addProbe(list: i32, word: i32, length: i32, offset: i32, owner: i32): void {
  // Two wildcards of one keyword can share a list, and it must be reported once.
  const last = load<i32>(list);
  if (last !== 0 && load<i32>(last, BYTES) === word && load<i32>(last, OFFSET) === offset) return;
  const probe = allocate(36);
  let mask: u64 = 0;
  for (let at = max(offset, 0); at < min(offset + 8, length); at++) mask |= u64(255) << (8 * (at - offset));
  store<u64>(probe, glimpse(word + offset) & mask, GLIMPSE);
  store<u64>(probe, mask, MASK);
  store<i32>(probe, last, NEXT);
  store<i32>(probe, word, BYTES);
  store<i32>(probe, length, LENGTH);
  store<i32>(probe, offset, OFFSET);
  store<i32>(probe, owner, OWNER);
  store<i32>(list, probe);
}

function classAt(at: i32): i32 {
  return load<u8>(load<u8>(at), CLASSES);
}

export function trigramAt(at: i32): i32 {
  return (classAt(at) << 10) | (classAt(at + 1) << 5) | classAt(at + 2);
}
