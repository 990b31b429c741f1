import { sharedInstance, type Wasm } from "../wasm/instance.ts";

/** Mixes the block in the first 16 of `w`'s 64 words into the state `from`, and writes the new state to `to`. */
export type Compress = (from: Int32Array, w: Int32Array, to: Int32Array) => void;

/** FIPS 180-4 defines its constants as the first 32 fraction bits of the roots of the first primes. */
export function rootFractions(count: number, root: (prime: number) => number): Int32Array {
  const primes: number[] = [];
  for (let n = 2; primes.length < count; n++)
    if (primes.every((prime: number): boolean => n % prime !== 0)) primes.push(n);
  return Int32Array.from(primes, (prime: number): number => (root(prime) % 1) * 2 ** 32);
}

/** The room of wasm/sha256.ts, with its constants filled in. */
export interface WasmHash {
  readonly wasm: Wasm;
  /** The state, and then the block. */
  readonly words: Int32Array;
  /** An HMAC's inner and outer states. */
  readonly keyed: Int32Array;
  readonly message: Uint8Array;
}

let room: WasmHash | undefined;

export function wasmHash(): WasmHash | undefined {
  const wasm = sharedInstance();
  if (wasm === undefined || room !== undefined) return room;
  const words = new Int32Array(wasm.memory.buffer, wasm.HASH.value, 8 + 64 + 64 + 16);
  words.set(rootFractions(64, Math.cbrt), 8 + 64);
  const message = new Uint8Array(words.buffer, words.byteOffset + words.byteLength, 64);
  room = { wasm, words, keyed: words.subarray(-16), message };
  return room;
}

/** SHA-256's compression in WebAssembly, where that is allowed. */
export function wasmCompress(): Compress | undefined {
  const hash = wasmHash();
  if (hash === undefined) return undefined;
  const { wasm, words } = hash;
  return (from: Int32Array, w: Int32Array, to: Int32Array): void => {
    for (let i = 0; i < 8; i++) words[i] = from[i] as number;
    for (let i = 0; i < 16; i++) words[8 + i] = w[i] as number;
    wasm.compress();
    for (let i = 0; i < 8; i++) to[i] = words[i] as number;
  };
}

/** The same at half the speed. */
export function plainCompress(): Compress {
  const k = rootFractions(64, Math.cbrt);
  const rotated = (word: number, by: number): number => (word >>> by) | (word << (32 - by));
  const state = new Int32Array(8);
  return (from: Int32Array, w: Int32Array, to: Int32Array): void => {
    let [a = 0, b = 0, c = 0, d = 0, e = 0, f = 0, g = 0, h = 0] = from;
    for (let i = 0; i < 64; i++) {
      if (i >= 16) {
        const x = w[i - 15] as number;
        const y = w[i - 2] as number;
        const spread = (rotated(x, 7) ^ rotated(x, 18) ^ (x >>> 3)) + (rotated(y, 17) ^ rotated(y, 19) ^ (y >>> 10));
        w[i] = spread + (w[i - 16] as number) + (w[i - 7] as number);
      }
      const added = h + (k[i] as number) + (w[i] as number);
      const t = (added + (g ^ (e & (f ^ g))) + (rotated(e, 6) ^ rotated(e, 11) ^ rotated(e, 25))) | 0;
      const majority = (a & (b | c)) | (b & c);
      h = g;
      g = f;
      f = e;
      e = (d + t) | 0;
      d = c;
      c = b;
      b = a;
      a = (t + majority + (rotated(a, 2) ^ rotated(a, 13) ^ rotated(a, 22))) | 0;
    }
    state.set([a, b, c, d, e, f, g, h]);
    for (let i = 0; i < 8; i++) to[i] = (from[i] as number) + (state[i] as number);
  };
}
