import { digestToHex } from "./hex.ts";

// Written by hand because Web Crypto is asynchronous, and a pseudonym has about a microsecond.

export const BLOCK_BYTES: number = 64;

let roundConstants: Int32Array | undefined;

/** FIPS 180-4 defines its constants as the first 32 fraction bits of the roots of the first primes. */
function rootFractions(count: number, root: (prime: number) => number): Int32Array {
  const primes: number[] = [];
  for (let n = 2; primes.length < count; n++)
    if (primes.every((prime: number): boolean => n % prime !== 0)) primes.push(n);
  return Int32Array.from(primes, (prime: number): number => (root(prime) % 1) * 2 ** 32);
}

/** The state before any block. */
export function initialState(): Int32Array {
  return rootFractions(8, Math.sqrt);
}

/** Mixes the block in the first 16 of `w`'s 64 words into the state `from`, and writes the new state to `to`. */
export function compress(from: Int32Array, w: Int32Array, to: Int32Array): void {
  roundConstants ??= rootFractions(64, Math.cbrt);
  const k = roundConstants;
  let a = from[0] as number;
  let b = from[1] as number;
  let c = from[2] as number;
  let d = from[3] as number;
  let e = from[4] as number;
  let f = from[5] as number;
  let g = from[6] as number;
  let h = from[7] as number;
  for (let i = 0; i < 64; i++) {
    let word: number;
    if (i < 16) word = w[i] as number;
    else {
      const x = w[i - 15] as number;
      const y = w[i - 2] as number;
      const s0 = ((x >>> 7) | (x << 25)) ^ ((x >>> 18) | (x << 14)) ^ (x >>> 3);
      const s1 = ((y >>> 17) | (y << 15)) ^ ((y >>> 19) | (y << 13)) ^ (y >>> 10);
      word = (s0 + s1 + (w[i - 16] as number) + (w[i - 7] as number)) | 0;
      w[i] = word;
    }
    const sum1 = ((e >>> 6) | (e << 26)) ^ ((e >>> 11) | (e << 21)) ^ ((e >>> 25) | (e << 7));
    const sum0 = ((a >>> 2) | (a << 30)) ^ ((a >>> 13) | (a << 19)) ^ ((a >>> 22) | (a << 10));
    const t1 = (h + sum1 + (g ^ (e & (f ^ g))) + (k[i] as number) + word) | 0;
    const t2 = (sum0 + ((a & b) | (c & (a | b)))) | 0;
    h = g;
    g = f;
    f = e;
    e = (d + t1) | 0;
    d = c;
    c = b;
    b = a;
    a = (t1 + t2) | 0;
  }
  to[0] = (from[0] as number) + a;
  to[1] = (from[1] as number) + b;
  to[2] = (from[2] as number) + c;
  to[3] = (from[3] as number) + d;
  to[4] = (from[4] as number) + e;
  to[5] = (from[5] as number) + f;
  to[6] = (from[6] as number) + g;
  to[7] = (from[7] as number) + h;
}

/** Mixes each whole block of `bytes` into `state`, and says how many bytes that took. */
export function absorb(state: Int32Array, bytes: Uint8Array, w: Int32Array): number {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let at = 0;
  for (; at + BLOCK_BYTES <= bytes.length; at += BLOCK_BYTES) {
    for (let i = 0; i < 16; i++) w[i] = view.getInt32(at + i * 4);
    compress(state, w, state);
  }
  return at;
}

/** Mixes in the message's last bytes and its padding. `total` is the whole message's length. */
export function finish(state: Int32Array, rest: Uint8Array, total: number, w: Int32Array): void {
  const padded = new Uint8Array(Math.ceil((rest.length + 9) / BLOCK_BYTES) * BLOCK_BYTES);
  padded.set(rest);
  padded[rest.length] = 0x80;
  new DataView(padded.buffer).setBigUint64(padded.length - 8, BigInt(total) * 8n);
  absorb(state, padded, w);
}

/** A SHA-256 in progress. */
export interface Sha256 {
  update(bytes: Uint8Array): void;
  /** The digest of everything so far, in hex. */
  digest(): string;
}

/**
 * SHA-256 a chunk at a time, which Web Crypto cannot do. In Node, `node:crypto` is faster.
 * @example
 * const hash = createSha256();
 * hash.update(chunk);
 * audit.digests("app.log", { original: hash.digest() });
 */
export function createSha256(): Sha256 {
  const state = initialState();
  const w = new Int32Array(64);
  const held = new Uint8Array(BLOCK_BYTES);
  let total = 0;
  return {
    update(bytes: Uint8Array): void {
      const filled = total % BLOCK_BYTES;
      const head = bytes.subarray(0, BLOCK_BYTES - filled);
      total += bytes.length;
      held.set(head, filled);
      if (filled + head.length < BLOCK_BYTES) return;
      absorb(state, held, w);
      const rest = bytes.subarray(head.length);
      held.set(rest.subarray(absorb(state, rest, w)));
    },
    digest(): string {
      const last = state.slice();
      finish(last, held.subarray(0, total % BLOCK_BYTES), total, w);
      return digestToHex(last, 64);
    },
  };
}
