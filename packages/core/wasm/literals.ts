// The twin of `mayStartAt` in src/scan/literal-filter.ts, which builds the table and says how it works.
import { INPUT, LITERAL } from "./memory";
import { notePlace } from "./places";

const WHOLE: i32 = 0x5bd1e995;
const FILTERED: i32 = 32;

let table: i32 = 0;
let tableShift: i32 = 0;

export function useLiterals(start: i32, shift: i32): void {
  table = start;
  tableShift = shift;
}

function foldedAt(at: i32): i32 {
  const word = load<i32>(at, INPUT);
  const high = word & 0x80808080;
  return (word & ~(high - (high >>> 7))) | 0x20202020;
}

function has(hash: i32, bits: i32, shift: i32): bool {
  const slot = (hash * 0x9e3779b1) >>> shift;
  return ((i32(load<u8>(bits + (slot >>> 3))) >> (slot & 7)) & 1) !== 0;
}

export function findLiterals(length: i32): void {
  const bits = table;
  const shift = tableShift;
  for (let at = 0; at + 4 <= length; at++) {
    if (has(foldedAt(at), bits, shift) && goesOn(at, length)) notePlace(LITERAL, at);
  }
}

function goesOn(start: i32, length: i32): bool {
  // A line end folds to a mark, but belongs to no line.
  if (load<u8>(start, INPUT) === 10 || load<u8>(start, INPUT) === 13) return false;
  let hash = foldedAt(start);
  for (let done = 4; done < FILTERED; done++) {
    if (has(hash ^ WHOLE, table, tableShift)) return true;
    if (start + done >= length) return false;
    hash = hash * 0x01000193 + (foldedAt(start + done) & 255);
    if ((done & 3) === 3 && !has(hash, table, tableShift)) return false;
  }
  return true;
}
