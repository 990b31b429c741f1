// This folder is AssemblyScript. `pnpm --filter @logrinse/core wasm` compiles it into src/wasm/binary.ts.

/** The most bytes that one call scans. */
export const WINDOW: i32 = 1 << 17;
/** Room on both sides of the text, filled with line ends, so that no read needs a bounds check. */
export const MARGIN: i32 = 256;
const TEXT_ROOM: i32 = WINDOW + 2 * MARGIN;

/** The class of the digits. They share it with q, which is rare. */
export const DIGIT: i32 = 17;

/**
 * A gram's entry has two bytes. The low one has a bit for each bucket where it is a keyword's first gram, and the high
 * one for each where it is the second, two bytes on (near) or four (far). These are the bits of each kind.
 */
export const ALONE: i32 = 0x01;
export const NEAR: i32 = 0x1e;
export const FAR: i32 = 0xe0;

/** The constants of the scan's loops. */
// biome-ignore format: one row for each loop
export const SPLATS: usize = memory.data<u8>([
  10, 13, 0x30, 0xf0, 0, 31, 0xff, 0x03, 0x00, 0x08, 0x02, 0x00,
  15, 0, u8(ALONE), 0, 1, 2, 4, 8, 16, 32, 64, 128, u8(NEAR), 0, u8(FAR), 0,
]);

/** A byte's class is its low five bits, except from 0x30 on: ten digits, then the colon, kept apart from z. */
export const DIGIT_ROW: usize = memory.data<u8>([17, 17, 17, 17, 17, 17, 17, 17, 17, 17, 27, 27, 28, 29, 30, 31]);

/** The kinds of hit that are no keyword. */
export const ENCODED_RUN: i32 = 0;
export const LITERAL: i32 = 1;
export const PLACE_KINDS: i32 = 2;

/** For each byte: itself in lower case or, for a digit, 0; and its class, of five bits. */
export const FOLDED: i32 = 8192;
export const CLASSES: i32 = FOLDED + 256;
/** SHA-256's working room. */
export const HASH: i32 = CLASSES + 256;
/** The text, and the lines that hold a keyword, joined. */
export const INPUT: i32 = HASH + 768 + MARGIN;
export const LINES: i32 = INPUT + TEXT_ROOM;
/** The working lists of one stretch of the text, which is short enough for a byte to count its line ends. */
export const STRETCH: i32 = 2048;
export const TEXT_GRAMS: i32 = LINES + TEXT_ROOM;
export const ENTRIES: i32 = TEXT_GRAMS + 2 * (STRETCH + 64);
export const CANDIDATES: i32 = ENTRIES + STRETCH + 64;
/** Bitmaps with a bit for each byte of the text. */
export const PLACES_ROOM: i32 = TEXT_ROOM >> 3;
export const RUN_BITS: i32 = CANDIDATES + STRETCH;
export const PLACES: i32 = RUN_BITS + PLACES_ROOM;
/** For each gram, its entry. */
export const GRAMS: i32 = PLACES + (1 + PLACE_KINDS) * PLACES_ROOM;
/** Lists of probes, by four bytes, by trigram and by single byte, and the set of those bytes as a table of nibbles. */
export const BY_FOUR: i32 = GRAMS + (2 << 20);
export const BY_TRIGRAM: i32 = BY_FOUR + (4 << 14);
export const BY_BYTE: i32 = BY_TRIGRAM + (4 << 13);
export const ANCHORS: i32 = BY_BYTE + 4 * 256;

/** Keywords and their probes are added here. A scan writes its results above them. */
export let top: i32 = ANCHORS + 16;

/** Makes sure that the memory reaches this address. */
export function reach(end: i32): void {
  const missing = (end >> 16) + 1 - memory.size();
  if (missing > 0 && memory.grow(missing) < 0) unreachable();
}

export function allocate(bytes: i32): i32 {
  const start = top;
  top = (start + bytes + 3) & ~3;
  reach(top + MARGIN);
  return start;
}

for (let byte = 0; byte < 256; byte++) {
  const isDigit = byte >= 48 && byte <= 57;
  store<u8>(FOLDED + byte, isDigit ? 48 : byte >= 65 && byte <= 90 ? byte + 32 : byte);
  store<u8>(CLASSES + byte, byte >> 4 === 3 ? load<u8>(DIGIT_ROW + (byte & 15)) : byte & 31);
}
