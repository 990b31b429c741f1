// The results are, for each line with a keyword: its start, its end, its offset in LINES (or -1 if it is not ASCII), the
// number of its hits, its shape's slot (or -1), and the hits from left to right. They follow three words: see `finish`.
import { INPUT, LINES, reach, top } from "./memory";
import { bitOf, findShape, quietOwners } from "./shapes";

const HEADER: i32 = 20;
const OWNER_BITS: i32 = 12;
const OWNER_MASK: i32 = (1 << OWNER_BITS) - 1;

let next: i32 = 0;
let line: i32 = 0;
let lineEnd: i32 = 0;
let linesLength: i32 = 0;
let skipsQuiet: bool = false;

export function begin(skip: bool): void {
  skipsQuiet = skip;
  next = top + 12;
  lineEnd = -1;
  linesLength = 0;
}

/** Gives the address of the results. */
export function finish(lineEnds: i32): i32 {
  dropQuietHits();
  store<i32>(top, (next - top) >> 2);
  store<i32>(top, lineEnds, 4);
  store<i32>(top, linesLength, 8);
  return top;
}

export function report(at: i32, owner: i32): void {
  reach(next + 32);
  if (at > lineEnd) startLine(at);
  const hit = ((at - load<i32>(line)) << OWNER_BITS) | owner;
  let place = next;
  for (; place > line + HEADER && load<i32>(place - 4) > hit; place -= 4) store<i32>(place, load<i32>(place - 4));
  store<i32>(place, hit);
  next += 4;
  store<i32>(line, load<i32>(line, 12) + 1, 12);
}

/** Takes from the last line the hits of owners that are quiet on its shape, and the line itself if none is left. */
function dropQuietHits(): void {
  if (!skipsQuiet || lineEnd < 0 || load<i32>(line, 8) < 0) return;
  let owners = 0;
  for (let hit = line + HEADER; hit < next; hit += 4) owners |= bitOf(load<i32>(hit) & OWNER_MASK);
  const slot = owners === 0 ? -1 : findShape(load<i32>(line), lineEnd);
  if (slot < 0) return;
  store<i32>(line, slot, 16);
  const quiet = quietOwners(slot);
  let kept = line + HEADER;
  for (let hit = kept; hit < next; hit += 4) {
    store<i32>(kept, load<i32>(hit));
    if ((bitOf(load<i32>(hit) & OWNER_MASK) & quiet) === 0) kept += 4;
  }
  next = kept;
  store<i32>(line, (kept - line - HEADER) >> 2, 12);
  if (kept > line + HEADER) return;
  next = line;
  linesLength = load<i32>(line, 8);
}

function startLine(at: i32): void {
  dropQuietHits();
  let start = at;
  while (lineEndsIn(v128.load(INPUT + start - 16)) === 0) start -= 16;
  start += 16 - clz(lineEndsIn(v128.load(INPUT + start - 16)));

  let end = start;
  let high = 0;
  for (;;) {
    const bytes = v128.load(INPUT + end);
    v128.store(LINES + linesLength + end - start, bytes);
    const ends = lineEndsIn(bytes);
    high |= i8x16.bitmask(bytes) & ((ends & -ends) - 1);
    end += ctz(ends | 0x10000);
    if (ends !== 0) break;
  }

  line = next;
  lineEnd = end;
  next += HEADER;
  store<i32>(line, start);
  store<i32>(line, end, 4);
  store<i32>(line, high === 0 ? linesLength : -1, 8);
  store<i32>(line, 0, 12);
  store<i32>(line, -1, 16);
  if (high === 0) linesLength += end - start;
}

function lineEndsIn(bytes: v128): i32 {
  return i8x16.bitmask(v128.or(i8x16.eq(bytes, i8x16.splat(10)), i8x16.eq(bytes, i8x16.splat(13))));
}
