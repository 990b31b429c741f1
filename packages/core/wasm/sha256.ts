import { HASH } from "./memory";

const WORDS: i32 = HASH + 32;
const CONSTANTS: i32 = WORDS + 256;

/** SHA-256's compression. At HASH are the state, the block with room for its schedule, and the round constants. */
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
