// The table behind src/scan/shapes.ts, which says what a shape is.
import { allocate, INPUT } from "./memory";

const SLOT_BITS: i32 = 17;
/** A slot holds 96 bits of a shape's hash, and then a bit for each owner that is quiet on it. */
const SLOT_BYTES: i32 = 16;
const QUIET: i32 = 12;
const OWNERS: i32 = 4096;
const FIRST_FACTOR: u64 = (u64(0x9e3779b9) << 32) | 0x7f4a7c15;
const SECOND_FACTOR: u64 = (u64(0xd6e8feb8) << 32) | 0x6659fd93;
/** The digit 0, and how many digits there are. */
const SPLATS: usize = memory.data<u8>([48, 10]);
const LANES: usize = memory.data<u8>([0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]);

let table: i32 = 0;
/** For each owner, its bit. */
let ownerBits: i32 = 0;
/** Keeps apart the shapes of those who share the table. */
let salt: u64 = 0;
let first: u64 = 0;
let second: u64 = 0;

/** Starts to serve another user, and gives the address at which it must list its owners' bits. */
export function useShapes(user: i32): i32 {
  if (table === 0) {
    ownerBits = allocate(4 * OWNERS);
    table = allocate(SLOT_BYTES << SLOT_BITS);
    memory.fill(table, 0, SLOT_BYTES << SLOT_BITS);
  }
  memory.fill(ownerBits, 0, 4 * OWNERS);
  salt = u64(user) * FIRST_FACTOR;
  return ownerBits;
}

export function bitOf(owner: i32): i32 {
  return load<i32>(ownerBits + (owner << 2));
}

/** The number of the slot that holds the shape of the line between these offsets, or -1. */
export function findShape(start: i32, end: i32): i32 {
  const slot = slotFor(INPUT + start, INPUT + end);
  return isKnownAt(slot) ? (slot - table) / SLOT_BYTES : -1;
}

export function quietOwners(slot: i32): i32 {
  return load<i32>(table + slot * SLOT_BYTES, QUIET);
}

/** Stores the shape of the line at INPUT with these quiet owners, and gives its slot's number. */
export function addShape(length: i32, owners: i32): i32 {
  store<u8>(INPUT + length, 10);
  const slot = slotFor(INPUT, INPUT + length);
  store<i32>(slot, (isKnownAt(slot) ? load<i32>(slot, QUIET) : 0) | owners, QUIET);
  store<u64>(slot, first);
  store<u32>(slot, u32(second), 8);
  return (slot - table) / SLOT_BYTES;
}

function isKnownAt(slot: i32): bool {
  return load<u64>(slot) === first && load<u32>(slot, 8) === u32(second);
}

function mix(low: u64, high: u64): void {
  const one = (first ^ low) * FIRST_FACTOR;
  const other = (second ^ high) * SECOND_FACTOR;
  first = (one ^ (one >> 32)) + other;
  second = (other ^ (other >> 29)) + rotl<u64>(first, 23);
}

/** Hashes the line's shape into `first` and `second`. */
function slotFor(start: i32, end: i32): i32 {
  const zero = v128.load8_splat(SPLATS);
  const ten = v128.load8_splat(SPLATS, 1);
  first = salt;
  second = u64(end - start);
  for (let at = start; at < end; at += 16) {
    const inLine = i8x16.lt_u(v128.load(LANES), i8x16.splat(i8(min(end - at, 16))));
    const bytes = v128.and(v128.load(at), inLine);
    const digits = i8x16.lt_u(i8x16.sub(bytes, zero), ten);
    const folded = v128.bitselect(zero, bytes, digits);
    mix(i64x2.extract_lane(folded, 0), i64x2.extract_lane(folded, 1));
    const starts = v128.andnot(digits, i8x16.lt_u(i8x16.sub(v128.load(at - 1), zero), ten));
    for (let left = i8x16.bitmask(starts); left !== 0; left &= left - 1) mixIfInWord(at + ctz(left));
  }
  mix(0, 0);
  return table + i32(second >> (64 - SLOT_BITS)) * SLOT_BYTES;
}

/** Digits that are part of a word, an escape or a parameter such as $2 count as they are. */
function mixIfInWord(start: i32): void {
  let end = start + 1;
  while (u32(load<u8>(end)) - 48 < 10) end++;
  const before: i32 = load<u8>(start - 1);
  const isEscape = (before >= 35 && before <= 37) || before === 92;
  if (!(isEscape || joinsWord(before, start - 2) || joinsWord(load<u8>(end), end + 1))) return;
  for (let at = start; at < end; at++) mix(load<u8>(at), 0);
}

/** A letter, unless it stands alone in a time such as 04T10:00:00.120Z. */
function joinsWord(byte: i32, beyond: i32): bool {
  return isLetter(byte) && ((byte !== 84 && byte !== 90) || isLetter(load<u8>(beyond)));
}

function isLetter(byte: i32): bool {
  return u32((byte | 32) - 97) < 26;
}
