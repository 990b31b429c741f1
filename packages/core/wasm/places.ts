// Some hits are no keyword: an encoded run, or one of many literals. A pass of its own notes each such place in a bitmap,
// and the keyword scan then reports them in order with its own hits.
import { allocate, INPUT, PLACE_KINDS, PLACES, PLACES_ROOM } from "./memory";
import { report } from "./results";

/** For each kind, a list of its owners: an entry is the next entry, and then the owner. */
const OWNERS: usize = memory.data(4 * PLACE_KINDS);

export function addOwner(kind: i32, owner: i32): void {
  const entry = allocate(8);
  store<i32>(entry, load<i32>(kind << 2, OWNERS));
  store<i32>(entry, owner, 4);
  store<i32>(kind << 2, entry, OWNERS);
}

export function isWanted(kind: i32): bool {
  return load<i32>(kind << 2, OWNERS) !== 0;
}

/** The first bitmap has the places of every kind, and each kind's own follows. */
function bitmapOf(kind: i32): i32 {
  return PLACES + (kind + 1) * PLACES_ROOM;
}

function setBit(bitmap: i32, at: i32): void {
  store<u8>(bitmap + (at >> 3), i32(load<u8>(bitmap + (at >> 3))) | (1 << (at & 7)));
}

function takeBit(bitmap: i32, at: i32): bool {
  const byte: i32 = load<u8>(bitmap + (at >> 3));
  store<u8>(bitmap + (at >> 3), byte & ~(1 << (at & 7)));
  return ((byte >> (at & 7)) & 1) !== 0;
}

export function notePlace(kind: i32, at: i32): void {
  setBit(PLACES, at);
  setBit(bitmapOf(kind), at);
}

/** Reports what was noted at this address, and clears it for the next scan. */
export function reportPlace(address: i32): void {
  const at = address - INPUT;
  if (!takeBit(PLACES, at)) return;
  for (let kind = 0; kind < PLACE_KINDS; kind++) {
    if (!takeBit(bitmapOf(kind), at)) continue;
    for (let entry = load<i32>(kind << 2, OWNERS); entry !== 0; entry = load<i32>(entry)) {
      report(at, load<i32>(entry, 4));
    }
  }
}
