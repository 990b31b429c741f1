// The twin of src/scan/encoded-runs.ts, which says what is found.
import { ENCODED_RUN, INPUT, RUN_BITS } from "./memory";
import { notePlace } from "./places";

/** A byte is part of a run if the entries of its low and its high four bits share a bit. */
// biome-ignore format: one row for each table
const NIBBLES: usize = memory.data<u8>([
  0x1a, 0x1e, 0x1e, 0x1e, 0x1e, 0x1e, 0x1e, 0x1e, 0x1e, 0x1e, 0x1c, 0x05, 0x04, 0x05, 0x04, 0x0d,
  0, 0, 0x01, 0x02, 0x04, 0x08, 0x04, 0x10, 0, 0, 0, 0, 0, 0, 0, 0,
  15,
]);
const NO_SEXTET: i32 = 64;
const THREE_QUADS: i32 = 0x111;
const TEN_PAIRS: i32 = 0x55555;
/** How many places one load of the bitmap can judge. */
const STEP: i32 = 40;
/** For each byte: its value in Base64; its value as a hex digit, or else 256; and whether it is a byte of text. */
const SEXTETS: usize = memory.data(256);
const HEX: usize = memory.data(512);
const TEXT: usize = memory.data(256);

const ALPHABET: string = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
memory.fill(SEXTETS, u8(NO_SEXTET), 256);
for (let value = 0; value < 64; value++) store<u8>(ALPHABET.charCodeAt(value), value, SEXTETS);
store<u8>(45, 62, SEXTETS);
store<u8>(95, 63, SEXTETS);
for (let byte = 0; byte < 256; byte++) {
  const letter = (byte | 32) - 87;
  store<u16>(byte << 1, byte >= 48 && byte <= 57 ? byte - 48 : letter >= 10 && letter <= 15 ? letter : 256, HEX);
  store<u8>(byte, i32((byte >= 32 && byte < 127) || byte === 0 || byte === 9 || byte === 10 || byte === 13), TEXT);
}

/** For each byte, the places in a group of encoded text at which it could stand. */
const ROLES: usize = memory.data(128);
const FIRST_OF_QUAD: i32 = 7;
const SECOND_OF_QUAD: i32 = 6;
const THIRD_OF_QUAD: i32 = 5;
const FIRST_OF_PAIR: i32 = 4;
const SECOND_OF_PAIR: i32 = 3;

for (let byte = 48; byte < 128; byte++) {
  const sextet: i32 = load<u8>(byte, SEXTETS);
  const digit: i32 = load<u16>(byte << 1, HEX);
  const inQuad =
    (i32(sextet < 32) << FIRST_OF_QUAD) |
    (i32((sextet & 8) === 0) << SECOND_OF_QUAD) |
    (i32((sextet & 2) === 0) << THIRD_OF_QUAD);
  store<u8>(
    byte,
    inQuad | (i32(digit < 8 && digit !== 1) << FIRST_OF_PAIR) | (i32(digit < 16) << SECOND_OF_PAIR),
    ROLES,
  );
}

export function findEncodedRuns(length: i32): void {
  listRunBytes(length);
  for (let at = 0; at < length; ) {
    let starts = load<u64>(at >> 3, RUN_BITS) >> (at & 7);
    for (let span: u64 = 1; span < 8; span <<= 1) starts &= starts >> span;
    // Eight in a row, and eight more six places on, make fourteen.
    starts &= (starts >> 6) & ((u64(1) << STEP) - 1);
    if (starts === 0) {
      at += STEP;
      continue;
    }
    const start = at + i32(ctz(starts));
    at = endOfRun(start);
    if (couldSpellText(start, at) && spellsText(start, at)) notePlace(ENCODED_RUN, start);
  }
}

/** Sets a bit for each byte that Base64 or hex could have written. */
function listRunBytes(length: i32): void {
  const low = v128.load(NIBBLES);
  const high = v128.load(NIBBLES, 16);
  const nibble = v128.load8_splat(NIBBLES, 32);
  const none = v128.xor(low, low);
  for (let at = 0; at < length + 64; at += 16) {
    const bytes = v128.load(at, INPUT);
    const row = i8x16.swizzle(high, v128.and(i16x8.shr_u(bytes, 4), nibble));
    const shared = v128.and(row, i8x16.swizzle(low, v128.and(bytes, nibble)));
    store<u16>(at >> 3, ~i8x16.bitmask(i8x16.eq(shared, none)), RUN_BITS);
  }
}

function endOfRun(start: i32): i32 {
  let end = start;
  for (let more = STEP; more === STEP; end += more) {
    more = min(STEP, i32(ctz(~(load<u64>(end >> 3, RUN_BITS) >> (end & 7)))));
  }
  return end;
}

function rolesInRow(bytes: v128, row: i32): v128 {
  // A swizzle gives 0 for an index past 15.
  return i8x16.swizzle(v128.load(ROLES + row), v128.xor(bytes, i8x16.splat(i8(row))));
}

/** A quick look at 64 places at once, which asks little more than that each decoded byte is ASCII. */
function couldSpellText(start: i32, end: i32): bool {
  // A step leaves room for the longer of the two stretches, which has 20 characters.
  for (let at = start; at + 12 <= end; at += 44) {
    let quads: u64 = 0;
    let pairs: u64 = 0;
    // The loads overlap by two bytes, so that each sees its last group whole.
    for (let done = 0; done < 64 && at + done < end; done += 14) {
      const bytes = v128.load(at + done, INPUT);
      const letters = v128.or(
        v128.or(rolesInRow(bytes, 0x40), rolesInRow(bytes, 0x50)),
        v128.or(rolesInRow(bytes, 0x60), rolesInRow(bytes, 0x70)),
      );
      const roles = v128.or(letters, rolesInRow(bytes, 0x30));
      quads |=
        u64(
          having(roles, FIRST_OF_QUAD) & (having(roles, SECOND_OF_QUAD) >> 1) & (having(roles, THIRD_OF_QUAD) >> 2),
        ) << done;
      pairs |= u64(having(roles, FIRST_OF_PAIR) & (having(roles, SECOND_OF_PAIR) >> 1)) << done;
    }
    const twoPairs = pairs & (pairs >> 2);
    const fourPairs = twoPairs & (twoPairs >> 4);
    if (((quads & (quads >> 4) & (quads >> 8)) | (fourPairs & (fourPairs >> 8) & (twoPairs >> 16))) !== 0) return true;
  }
  return false;
}

function having(roles: v128, role: i32): i32 {
  return i8x16.bitmask(i16x8.shl(roles, 7 - role));
}

function spellsText(start: i32, end: i32): bool {
  let quad = 0;
  let pair = 256;
  // Bit n is set where the group of characters that ended n characters ago decodes to text.
  let quads = 0;
  let pairs = 0;
  for (let at = start; at < end; at++) {
    const byte: i32 = load<u8>(at, INPUT);
    const digit: i32 = load<u16>(byte << 1, HEX);
    quad = (quad << 6) | load<u8>(byte, SEXTETS);
    quads = (quads << 1) | (isText(quad >> 16) & isText(quad >> 8) & isText(quad) & i32(at - start >= 3));
    pairs = (pairs << 1) | (i32((pair | digit) < 256) & isText((pair << 4) | digit));
    if ((quads & THREE_QUADS) === THREE_QUADS || (pairs & TEN_PAIRS) === TEN_PAIRS) return true;
    pair = digit;
  }
  return false;
}

function isText(byte: i32): i32 {
  return load<u8>(byte & 255, TEXT);
}
