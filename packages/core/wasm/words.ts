// A first look for src/review/odd-words.ts, whose classes of byte these are. It lists every word that `isOdd` could take.
import { GRAMS, INPUT, LINES, MARGIN, PLACES, RUN_BITS } from "./memory";

const LOWER: i32 = 1;
const UPPER: i32 = 2;
const DIGIT: i32 = 4;
const SIGN: i32 = 8;
const DOLLAR: i32 = 16;
const DOT: i32 = 32;
const OTHER: i32 = 64;
const LETTER: i32 = LOWER | UPPER;
/** How many places one load of a bitmap can judge. */
const STEP: i32 = 40;

/** The caller puts the class of each ASCII byte here. */
export const WORD_CLASSES: usize = memory.data(128);
const LANES: usize = memory.data<u8>([0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]);

// An instance that lists words scans for no keywords, so the room of those is free.
const CLASSES: i32 = LINES;
const IN_WORD: i32 = RUN_BITS;
const ALPHANUMERIC: i32 = PLACES;
/** For each word that is listed: its start, its end, and the classes that it has. */
export const WORDS: i32 = GRAMS;

/** Lists the words of the bytes at INPUT, and gives their number. */
export function listWords(length: i32): i32 {
  memory.fill(INPUT + length, 10, MARGIN);
  classify(length + 64);
  let next = WORDS;
  for (let at = 0; at < length; ) {
    const ahead = bitsAt(IN_WORD, at) & ((u64(1) << STEP) - 1);
    if (ahead === 0) {
      at += STEP;
      continue;
    }
    const start = at + i32(ctz(ahead));
    at = endOfWord(start);
    if (at - start < 5 && !isQuote(load<u8>(start, INPUT - 1))) continue;
    const seen = classesIn(start, at);
    store<i32>(next, start);
    store<i32>(next, at, 4);
    store<i32>(next, seen, 8);
    if (couldBeOdd(start, at, seen)) next += 12;
  }
  return (next - WORDS) / 12;
}

function inRow(bytes: v128, row: i32): v128 {
  // A swizzle gives 0 for an index past 15.
  return i8x16.swizzle(v128.load(WORD_CLASSES + row), v128.xor(bytes, i8x16.splat(i8(row))));
}

function classify(length: i32): void {
  const none = i8x16.splat(0);
  for (let at = 0; at < length; at += 16) {
    const bytes = v128.load(at, INPUT);
    const letters = v128.or(
      v128.or(inRow(bytes, 0x40), inRow(bytes, 0x50)),
      v128.or(inRow(bytes, 0x60), inRow(bytes, 0x70)),
    );
    const beyondAscii = v128.and(i8x16.lt_s(bytes, none), i8x16.splat(i8(OTHER)));
    const classes = v128.or(v128.or(letters, beyondAscii), v128.or(inRow(bytes, 0x20), inRow(bytes, 0x30)));
    v128.store(at, classes, CLASSES);
    store<u16>(at >> 3, ~i8x16.bitmask(i8x16.eq(classes, none)), IN_WORD);
    store<u16>(
      at >> 3,
      ~i8x16.bitmask(i8x16.eq(v128.and(classes, i8x16.splat(i8(LETTER | DIGIT))), none)),
      ALPHANUMERIC,
    );
  }
}

function bitsAt(bitmap: i32, at: i32): u64 {
  return load<u64>(bitmap + (at >> 3)) >> (at & 7);
}

function endOfWord(start: i32): i32 {
  let end = start;
  for (let more = STEP; more === STEP; end += more) more = min(STEP, i32(ctz(~bitsAt(IN_WORD, end))));
  return end;
}

function classesIn(start: i32, end: i32): i32 {
  let all = i8x16.splat(0);
  for (let at = start; at < end; at += 16) {
    const inWord = i8x16.lt_u(v128.load(LANES), i8x16.splat(i8(min(end - at, 16))));
    all = v128.or(all, v128.and(v128.load(at, CLASSES), inWord));
  }
  let seen = u64(i64x2.extract_lane(all, 0) | i64x2.extract_lane(all, 1));
  seen |= seen >> 32;
  seen |= seen >> 16;
  return i32(seen | (seen >> 8)) & 255;
}

function isQuote(byte: i32): bool {
  return byte === 34 || byte === 39;
}

function couldBeOdd(start: i32, end: i32, seen: i32): bool {
  if ((seen & LETTER) === 0) return false;
  const last: i32 = load<u8>(start, INPUT - 1);
  const lastButOne: i32 = load<u8>(start, INPUT - 2);
  const length = end - start;
  if (seen === LOWER) return length >= 16 || (isQuote(last) && load<u8>(end, INPUT) === 32);
  const isMixed = popcnt(seen & (LETTER | DIGIT)) === 3 || (seen & (SIGN | DOLLAR)) !== 0;
  const isInTellingPlace = start < 2 || isQuote(last) || last === 61 || lastButOne === 114 || lastButOne === 58;
  if (isMixed || (length >= 8 && (seen & UPPER) === 0 && isInTellingPlace)) return true;
  const isInGroups = length >= 16 && (seen & OTHER) !== 0 && ((seen & DOT) === 0 || load<u8>(end, INPUT - 1) === 46);
  return isInGroups || hasLongRun(start, end);
}

/** Twelve letters or digits in a row. */
function hasLongRun(start: i32, end: i32): bool {
  for (let at = start; at + 12 <= end; at += STEP) {
    let starts = bitsAt(ALPHANUMERIC, at);
    for (let span: u64 = 1; span < 8; span <<= 1) starts &= starts >> span;
    if ((starts & (starts >> 4) & ((u64(1) << min(end - at, STEP)) - 1)) !== 0) return true;
  }
  return false;
}
