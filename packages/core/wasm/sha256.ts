import { HASH } from "./memory";

// At HASH are the state, the block with room for its schedule, the round constants, an HMAC's two keyed states, and
// its message.
const WORDS: i32 = HASH + 32;
const CONSTANTS: i32 = WORDS + 256;
const INNER: i32 = CONSTANTS + 256;
const OUTER: i32 = INNER + 32;
const MESSAGE: i32 = OUTER + 32;

/** Leaves in the state the HMAC of a message that fits in one block with its padding. */
export function hmac(length: i32): void {
  store<u8>(length, 0x80, MESSAGE);
  for (let at = 1; at <= 49; at += 16) v128.store(length + at, i32x4.splat(0), MESSAGE);
  for (let at = 0; at < 64; at += 16) {
    const bytes = v128.load(at, MESSAGE);
    v128.store(at, i8x16.shuffle(bytes, bytes, 3, 2, 1, 0, 7, 6, 5, 4, 11, 10, 9, 8, 15, 14, 13, 12), WORDS);
  }
  store<u32>(WORDS + 60, (64 + length) * 8);
  copyState(INNER, HASH);
  compress();
  copyState(HASH, WORDS);
  v128.store(WORDS + 32, i32x4(1 << 31, 0, 0, 0));
  v128.store(WORDS + 48, i32x4(0, 0, 0, (64 + 32) * 8));
  copyState(OUTER, HASH);
  compress();
}

function copyState(from: i32, to: i32): void {
  v128.store(to, v128.load(from));
  v128.store(to, v128.load(from, 16), 16);
}

/** SHA-256's compression of the block into the state. */
export function compress(): void {
  let a = load<u32>(HASH);
  let b = load<u32>(HASH, 4);
  let c = load<u32>(HASH, 8);
  let d = load<u32>(HASH, 12);
  let e = load<u32>(HASH, 16);
  let f = load<u32>(HASH, 20);
  let g = load<u32>(HASH, 24);
  let h = load<u32>(HASH, 28);
  for (let at = 0; at < 256; at += 4) {
    const word = load<u32>(at, WORDS);
    if (at < 192) {
      const x = load<u32>(at, WORDS + 4);
      const y = load<u32>(at, WORDS + 56);
      const spread = (rotr(x, 7) ^ rotr(x, 18) ^ (x >> 3)) + (rotr(y, 17) ^ rotr(y, 19) ^ (y >> 10));
      store<u32>(at, word + load<u32>(at, WORDS + 36) + spread, WORDS + 64);
    }
    const t = h + word + load<u32>(at, CONSTANTS) + (g ^ (e & (f ^ g))) + (rotr(e, 6) ^ rotr(e, 11) ^ rotr(e, 25));
    const majority = (a & (b | c)) | (b & c);
    h = g;
    g = f;
    f = e;
    e = d + t;
    d = c;
    c = b;
    b = a;
    a = t + majority + (rotr(a, 2) ^ rotr(a, 13) ^ rotr(a, 22));
  }
  add(0, a);
  add(4, b);
  add(8, c);
  add(12, d);
  add(16, e);
  add(20, f);
  add(24, g);
  add(28, h);
}

function add(at: i32, value: u32): void {
  store<u32>(at, load<u32>(at, HASH) + value, HASH);
}
