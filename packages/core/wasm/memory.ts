// This folder is AssemblyScript. `pnpm --filter @logrinse/core wasm` compiles it into src/scan/wasm-binary.ts.

/** The most bytes that one call scans. */
export const WINDOW: i32 = 1 << 17;
/** Room on both sides of the text, filled with line ends, so that no read needs a bounds check. */
export const MARGIN: i32 = 256;
const TEXT_ROOM: i32 = WINDOW + 2 * MARGIN;

/** The text; the text with letters in lower case and digits as 0; and the lines that hold a keyword, joined. */
export const INPUT: i32 = 1024 + MARGIN;
export const FOLDED: i32 = INPUT + TEXT_ROOM;
export const LINES: i32 = FOLDED + TEXT_ROOM;
/** The working lists of one stretch of the text. */
export const STRETCH: i32 = 2048;
export const TRIGRAMS: i32 = LINES + TEXT_ROOM;
export const CANDIDATES: i32 = TRIGRAMS + STRETCH;
/** For each trigram, a bit for each class of byte that may follow it in a keyword. */
export const GRAMS: i32 = CANDIDATES + 4 * STRETCH + 64;
/** Lists of probes, by trigram and by single byte, and the set of those bytes as a table of nibbles. */
export const BY_TRIGRAM: i32 = GRAMS + (4 << 15);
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

export function fold(bytes: v128): v128 {
  const capitals = i8x16.lt_u(i8x16.sub(bytes, i8x16.splat(65)), i8x16.splat(26));
  const digits = i8x16.lt_u(i8x16.sub(bytes, i8x16.splat(48)), i8x16.splat(10));
  return v128.andnot(v128.or(bytes, v128.and(capitals, i8x16.splat(32))), v128.and(digits, i8x16.splat(15)));
}
