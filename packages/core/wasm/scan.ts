import { BYTES, LENGTH, listFor, NEXT, OFFSET, OWNER, trigramAt } from "./keywords";
import { ANCHORS, BY_BYTE, CANDIDATES, FOLDED, fold, GRAMS, INPUT, MARGIN, STRETCH, TRIGRAMS } from "./memory";
import { begin, finish, report } from "./results";

export { addKeywords } from "./keywords";
export { allocate, INPUT, LINES } from "./memory";

/** Scans the bytes at INPUT, and gives the address of the results. */
export function scan(length: i32): i32 {
  memory.fill(INPUT - MARGIN, 10, MARGIN);
  // A final CR must not meet an LF that is no part of the text.
  store<u8>(INPUT + length, 0);
  const lineEnds = countLineEnds(length);
  memory.fill(INPUT + length, 10, MARGIN);
  for (let at = -16; at < length + 64; at += 16) v128.store(FOLDED + at, fold(v128.load(INPUT + at)));
  begin();
  for (let from = -16; from < length; from += STRETCH) {
    const to = min(from + STRETCH, length);
    const end = listCandidates(from, to);
    for (let item = CANDIDATES; item < end; item += 4) examine(load<i32>(item));
  }
  return finish(lineEnds);
}

function countLineEnds(length: i32): i32 {
  let count = 0;
  for (let at = 0; at < length; at += 16) {
    const bytes = v128.load(INPUT + at);
    const beforeLf = i8x16.eq(v128.load(INPUT + at + 1), i8x16.splat(10));
    const ends = v128.or(i8x16.eq(bytes, i8x16.splat(10)), v128.andnot(i8x16.eq(bytes, i8x16.splat(13)), beforeLf));
    count += popcnt(i8x16.bitmask(ends) & ((1 << min(length - at, 16)) - 1));
  }
  return count;
}

/** Lists, without a branch, the 16-byte groups where a keyword may be: each as its place and a bit for each pair. */
function listCandidates(from: i32, to: i32): i32 {
  const anchors = v128.load(ANCHORS);
  const bits = i8x16(1, 2, 4, 8, 16, 32, 64, -128, 1, 2, 4, 8, 16, 32, 64, -128);
  const classes = i16x8.splat(31);
  for (let at = from; at < to; at += 16) {
    const pairs = v128.load(FOLDED + at);
    const first = i16x8.shl(v128.and(pairs, classes), 10);
    const second = i16x8.shl(v128.and(i16x8.shr_u(pairs, 8), classes), 5);
    v128.store(TRIGRAMS + at - from, v128.or(v128.or(first, second), v128.and(v128.load(FOLDED + at + 2), classes)));
  }
  let end = CANDIDATES;
  for (let at = from; at < to; at += 16) {
    const bytes = v128.load(at + 16, FOLDED - 16);
    const row = i8x16.swizzle(anchors, v128.and(bytes, i8x16.splat(15)));
    const anchored = v128.and(row, i8x16.swizzle(bits, i8x16.shr_u(bytes, 4)));
    const trigrams = at - from;
    const text = at + 16;
    const found =
      i16x8.bitmask(i16x8.ne(anchored, i16x8.splat(0))) |
      gramBit(load<u16>(trigrams, TRIGRAMS), load<u8>(text, FOLDED - 13)) |
      (gramBit(load<u16>(trigrams, TRIGRAMS + 2), load<u8>(text, FOLDED - 11)) << 1) |
      (gramBit(load<u16>(trigrams, TRIGRAMS + 4), load<u8>(text, FOLDED - 9)) << 2) |
      (gramBit(load<u16>(trigrams, TRIGRAMS + 6), load<u8>(text, FOLDED - 7)) << 3) |
      (gramBit(load<u16>(trigrams, TRIGRAMS + 8), load<u8>(text, FOLDED - 5)) << 4) |
      (gramBit(load<u16>(trigrams, TRIGRAMS + 10), load<u8>(text, FOLDED - 3)) << 5) |
      (gramBit(load<u16>(trigrams, TRIGRAMS + 12), load<u8>(text, FOLDED - 1)) << 6) |
      (gramBit(load<u16>(trigrams, TRIGRAMS + 14), load<u8>(text, FOLDED + 1)) << 7);
    store<i32>(end, (at << 8) | found);
    end += i32(found !== 0) << 2;
  }
  return end;
}

/** A shift uses the low five bits of its count, which are the last byte's class. */
function gramBit(trigram: i32, last: i32): i32 {
  return (load<i32>(trigram << 2, GRAMS) >>> last) & 1;
}

function examine(candidate: i32): void {
  for (let found = candidate & 255; found !== 0; found &= found - 1) {
    const at = (candidate >> 8) + 2 * ctz(found);
    // In this order, no keyword is found before one on an earlier line.
    tryProbes(BY_BYTE + (i32(load<u8>(FOLDED + at)) << 2), at);
    tryProbes(listFor(trigramAt(FOLDED + at), 0), at);
    tryProbes(listFor(trigramAt(FOLDED + at + 1), 1), at);
    tryProbes(BY_BYTE + (i32(load<u8>(FOLDED + at + 1)) << 2), at + 1);
  }
}

function tryProbes(list: i32, at: i32): void {
  for (let probe = load<i32>(list); probe !== 0; probe = load<i32>(probe, NEXT)) {
    const start = at - load<i32>(probe, OFFSET);
    if (matches(FOLDED + start, load<i32>(probe, BYTES), load<i32>(probe, LENGTH)))
      report(start, load<i32>(probe, OWNER));
  }
}

function matches(text: i32, keyword: i32, length: i32): bool {
  for (let at = 0; at < length; at += 16) {
    const same = ctz(~i8x16.bitmask(i8x16.eq(v128.load(text + at), v128.load(keyword + at))));
    if (same < min(16, length - at)) return false;
  }
  return true;
}
