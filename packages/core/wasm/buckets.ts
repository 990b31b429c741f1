// One keyword's first gram and another's second make a false candidate if they share a bucket. On a timestamp that would
// happen in every line, so each keyword goes where it adds the fewest candidates in a sample of them.
import { allocate, CLASSES } from "./memory";

const SAMPLE: string = " 0000-00-00T00:00:00.000Z 0000-00-00 00:00:00,000 00/00/0000 ";

/** For each class of byte, a bit for each of its places in the sample. */
const PLACES: i32 = allocate(8 * 32);
/** For each bucket: the places of its first grams, and those that its second grams follow. */
const BUCKETS: i32 = allocate(16 * 8);

for (let at = 0; at < SAMPLE.length; at++) {
  const places = PLACES + 8 * load<u8>(SAMPLE.charCodeAt(at), CLASSES);
  store<u64>(places, load<u64>(places) | (u64(1) << at));
}

/** Where in the sample the keyword's gram at `offset` occurs. */
export function placesOf(word: i32, length: i32, offset: i32): u64 {
  let places: u64 = ~0;
  for (let at = max(offset, 0); at < min(offset + 4, length); at++) {
    places &= load<u64>(PLACES + 8 * load<u8>(load<u8>(word + at), CLASSES)) >> (at - offset);
  }
  return places;
}

/** Puts a keyword into one of the buckets whose bits are `allowed`, and gives that bit. */
export function chooseBucket(allowed: i32, first: u64, second: u64): i32 {
  // Words keep to the lowest, away from the grams of numbers, which are everywhere.
  let best = ctz(allowed);
  let leastCost = i32.MAX_VALUE;
  for (let left = (first | second) === 0 ? 0 : allowed & (allowed - 1); left !== 0; left &= left - 1) {
    const bucket = BUCKETS + 16 * ctz(left);
    const before = popcnt(load<u64>(bucket) & load<u64>(bucket, 8));
    const after = popcnt((load<u64>(bucket) | first) & (load<u64>(bucket, 8) | second));
    const added = popcnt(first & ~load<u64>(bucket)) + popcnt(second & ~load<u64>(bucket, 8));
    const cost = i32(((after - before) << 8) + added);
    if (cost < leastCost) best = ctz(left);
    leastCost = min(cost, leastCost);
  }
  const bucket = BUCKETS + 16 * best;
  store<u64>(bucket, load<u64>(bucket) | first);
  store<u64>(bucket, load<u64>(bucket, 8) | second, 8);
  return 1 << best;
}
