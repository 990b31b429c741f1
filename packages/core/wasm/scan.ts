import { findEncodedRuns } from "./encoded-runs";
import { examine, examineLineStart } from "./examine";
import { hasGrams } from "./keywords";
import { findLiterals } from "./literals";
import {
  ANCHORS,
  CANDIDATES,
  DIGIT_ROW,
  ENCODED_RUN,
  ENTRIES,
  GRAMS,
  INPUT,
  LITERAL,
  MARGIN,
  PLACES,
  SPLATS,
  STRETCH,
  TEXT_GRAMS,
} from "./memory";
import { isWanted } from "./places";
import { begin, finish } from "./results";

/** Scans the bytes at INPUT, and gives the address of the results. */
export function scan(length: i32, skipsQuiet: bool): i32 {
  memory.fill(INPUT - MARGIN, 10, MARGIN);
  const lineEnds = countLines(length);
  if (isWanted(ENCODED_RUN)) findEncodedRuns(length);
  if (isWanted(LITERAL)) findLiterals(length);
  begin(skipsQuiet);
  examineLineStart(INPUT);
  if (!hasGrams) {
    for (let at = INPUT; at < INPUT + length; at++) examine(at);
    return finish(lineEnds);
  }
  for (let from = INPUT; from < INPUT + length; from += STRETCH) {
    const count = min(STRETCH, INPUT + length - from);
    listGrams(from, count);
    lookUpGrams(count);
    const end = listCandidates(from, count);
    for (let item = CANDIDATES; item < end; item += 4) {
      const group = from + (load<i32>(item) >> 16);
      for (let found = load<i32>(item) & 0xffff; found !== 0; found &= found - 1) examine(group + ctz(found));
    }
  }
  return finish(lineEnds);
}

/** Puts the margin after the bytes at INPUT, and counts their line ends. */
export function countLines(length: i32): i32 {
  memory.fill(INPUT + length, 10, MARGIN);
  // The last 16 bytes take in line ends from the margin, one of which may pair with a final CR.
  let lineEnds = i32(length > 0 && load<u8>(INPUT + length - 1) === 13) - (-length & 15);
  for (let from = INPUT; from < INPUT + length; from += STRETCH) {
    lineEnds += countLineEnds(from, min(STRETCH, INPUT + length - from));
  }
  return lineEnds;
}

function countLineEnds(from: i32, count: i32): i32 {
  // V8 builds a literal vector anew in each round, but keeps a loaded one in a register.
  const lf = v128.load8_splat(SPLATS);
  const cr = v128.load8_splat(SPLATS, 1);
  let ends = i8x16.splat(0);
  for (let at = from; at < from + count; at += 16) {
    const bytes = v128.load(at);
    const loneCr = v128.andnot(i8x16.eq(bytes, cr), i8x16.eq(v128.load(at, 1), lf));
    ends = i8x16.sub(ends, v128.or(i8x16.eq(bytes, lf), loneCr));
  }
  const sums = i32x4.extadd_pairwise_i16x8_u(i16x8.extadd_pairwise_i8x16_u(ends));
  const half = i32x4.extract_lane(sums, 0) + i32x4.extract_lane(sums, 1);
  return half + i32x4.extract_lane(sums, 2) + i32x4.extract_lane(sums, 3);
}

/** Writes the eight grams of each 16 bytes, doubled to index their table: those at 0, 4, 8 and 12, then those at 2, 6, 10 and 14. */
function listGrams(from: i32, count: i32): void {
  const zero = v128.load8_splat(SPLATS, 2);
  const highBits = v128.load8_splat(SPLATS, 3);
  const digitRow = v128.load(DIGIT_ROW);
  const fiveBits = v128.load8_splat(SPLATS, 5);
  const tenBits = v128.load16_splat(SPLATS, 6);
  const weights = v128.load32_splat(SPLATS, 8);
  let before = tenBits;
  // The first round only fills `before`.
  for (let at = from - 16, out = 0; at < from + count + 16; at += 16, out += 32) {
    const bytes = v128.load(at, 2);
    const inDigitRow = i8x16.eq(v128.and(bytes, highBits), zero);
    // A swizzle gives 0 for an index past 15.
    const classes = v128.or(
      i8x16.swizzle(digitRow, v128.xor(bytes, zero)),
      v128.andnot(v128.and(bytes, fiveBits), inDigitRow),
    );
    const pairs = v128.and(v128.or(i16x8.shl(classes, 5), i16x8.shr_u(classes, 8)), tenBits);
    const earlier = i8x16.shuffle(before, pairs, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29);
    v128.store(out, i32x4.dot_i16x8_s(earlier, weights), TEXT_GRAMS - 32);
    v128.store(out, i32x4.dot_i16x8_s(pairs, weights), TEXT_GRAMS - 16);
    before = pairs;
  }
}

/** Writes each gram's entry at its offset. */
function lookUpGrams(count: i32): void {
  for (let at = 0, grams = 0; at < count + 16; at += 16, grams += 32) {
    store<u16>(at, load<u16>(load<i32>(grams, TEXT_GRAMS), GRAMS), ENTRIES);
    store<u16>(at, load<u16>(load<i32>(grams, TEXT_GRAMS + 16), GRAMS), ENTRIES + 2);
    store<u16>(at, load<u16>(load<i32>(grams, TEXT_GRAMS + 4), GRAMS), ENTRIES + 4);
    store<u16>(at, load<u16>(load<i32>(grams, TEXT_GRAMS + 20), GRAMS), ENTRIES + 6);
    store<u16>(at, load<u16>(load<i32>(grams, TEXT_GRAMS + 8), GRAMS), ENTRIES + 8);
    store<u16>(at, load<u16>(load<i32>(grams, TEXT_GRAMS + 24), GRAMS), ENTRIES + 10);
    store<u16>(at, load<u16>(load<i32>(grams, TEXT_GRAMS + 12), GRAMS), ENTRIES + 12);
    store<u16>(at, load<u16>(load<i32>(grams, TEXT_GRAMS + 28), GRAMS), ENTRIES + 14);
  }
}

/** Lists, without a branch, each 16 bytes where a keyword may be: as their offset, and a bit for each place. */
function listCandidates(from: i32, count: i32): i32 {
  const anchors = v128.load(ANCHORS);
  const nibble = v128.load8_splat(SPLATS, 12);
  const bits = v128.load64_splat(SPLATS, 16);
  const alone = v128.load16_splat(SPLATS, 14);
  const near = v128.load16_splat(SPLATS, 24);
  const far = v128.load16_splat(SPLATS, 26);
  const none = v128.xor(bits, bits);
  let end = CANDIDATES;
  for (let at = 0; at < count; at += 16) {
    const followed = v128.or(v128.and(v128.load(at, ENTRIES + 3), near), v128.and(v128.load(at, ENTRIES + 5), far));
    const bytes = v128.load(from + at);
    const row = i8x16.swizzle(anchors, v128.and(bytes, nibble));
    const anchored = v128.and(row, i8x16.swizzle(bits, v128.and(i16x8.shr_u(bytes, 4), nibble)));
    const any = v128.or(anchored, v128.and(v128.load(at, ENTRIES), v128.or(followed, alone)));
    const found = (i8x16.bitmask(i8x16.eq(any, none)) ^ 0xffff) | load<u16>((from - INPUT + at) >> 3, PLACES);
    store<i32>(end, (at << 16) | found);
    end += i32(found !== 0) << 2;
  }
  return end;
}
