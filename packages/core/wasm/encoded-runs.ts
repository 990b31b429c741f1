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

export function findEncodedRuns(length: i32): void {
  listRunBytes(length);
  for (let at = 0; at < length; ) {
    let starts = load<u64>(at >> 3, RUN_BITS) >> (at & 7);
    for (let span: u64 = 1; span < 8; span <<= 1) starts &= starts >> span;
    // Eight in a row, and eight more six places on, make fourteen.
    starts &= (starts >> 6) & ((u64(1) << STEP) - 1);
    at = starts === 0 ? at + STEP : judgeRun(at + i32(ctz(starts)));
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

/** Notes the run if it spells text, and gives its end. */
function judgeRun(start: i32): i32 {
  let end = start;
  let quad = -1;
  let pair = 256;
  // Bit n is set where the group of characters that ended n characters ago decodes to text.
  let quads = 0;
  let pairs = 0;
  let spellsText = 0;
  for (; ; end++) {
    const byte: i32 = load<u8>(end, INPUT);
    const sextet: i32 = load<u8>(byte, SEXTETS);
    if (sextet === NO_SEXTET) break;
    quad = (quad << 6) | sextet;
    quads = (quads << 1) | (isText(quad >> 16) & isText(quad >> 8) & isText(quad) & i32(end - start >= 3));
    const digit: i32 = load<u16>(byte << 1, HEX);
    pairs = (pairs << 1) | (i32((pair | digit) < 256) & isText((pair << 4) | digit));
    spellsText |= i32((quads & THREE_QUADS) === THREE_QUADS) | i32((pairs & TEN_PAIRS) === TEN_PAIRS);
    pair = digit;
  }
  if (spellsText !== 0) notePlace(ENCODED_RUN, start);
  return end;
}

function isText(byte: i32): i32 {
  return load<u8>(byte & 255, TEXT);
}
