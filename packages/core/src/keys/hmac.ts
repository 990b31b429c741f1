import { type WasmHash, wasmHash } from "./compress.ts";
import { absorb, BLOCK_BYTES, compress, finish, initialState } from "./sha256.ts";

/** Gives the HMAC of a text, or of a slice of it, as eight big-endian words, which the next hashing overwrites. */
export type Hmac = (text: string, start?: number, end?: number) => Int32Array;

const ONE_BLOCK_BYTES: number = BLOCK_BYTES - 9;

/** The inner state of the HMAC whose key and label are in the WebAssembly memory. */
let loaded: Int32Array | undefined;

/**
 * HMAC-SHA-256 of the UTF-8 of `label:text`. The label, which is ASCII, keeps each use of the key apart from the others.
 * A short ASCII text costs two compressions and no allocation.
 */
export function createHmac(key: Uint8Array, label: string): Hmac {
  const inner = paddedKeyState(key, 0x36);
  const outer = paddedKeyState(key, 0x5c);
  const prefix = new TextEncoder().encode(`${label}:`);
  const w = new Int32Array(64);
  const hash = wasmHash();
  const digest = hash?.words.subarray(0, 8) ?? new Int32Array(8);

  function hashShortAscii({ wasm, keyed, message }: WasmHash, text: string, start: number, end: number): boolean {
    if (prefix.length + end - start > ONE_BLOCK_BYTES) return false;
    if (loaded !== inner) {
      loaded = inner;
      keyed.set(inner);
      keyed.set(outer, 8);
      message.set(prefix);
    }
    let length = prefix.length;
    let seen = 0;
    for (let at = start; at < end; at++) {
      const code = text.charCodeAt(at);
      seen |= code;
      message[length++] = code;
    }
    if (seen < 0x80) wasm.hmac(length);
    return seen < 0x80;
  }

  function hashAny(text: string): void {
    const bytes = new TextEncoder().encode(`${label}:${text}`);
    const state = inner.slice();
    finish(state, bytes, BLOCK_BYTES + bytes.length, w);
    w.fill(0).set(state);
    w[8] = 0x80 << 24;
    w[15] = (BLOCK_BYTES + 32) * 8;
    compress(outer, w, digest);
  }

  return (text: string, start: number = 0, end: number = text.length): Int32Array => {
    if (hash === undefined || !hashShortAscii(hash, text, start, end)) hashAny(text.slice(start, end));
    return digest;
  };
}

function paddedKeyState(key: Uint8Array, pad: number): Int32Array {
  const w = new Int32Array(64);
  const block = new Uint8Array(BLOCK_BYTES);
  if (key.length <= BLOCK_BYTES) block.set(key);
  else {
    const hashed = initialState();
    finish(hashed, key, key.length, w);
    for (const [i, word] of hashed.entries()) new DataView(block.buffer).setInt32(i * 4, word);
  }
  const state = initialState();
  absorb(
    state,
    block.map((byte: number): number => byte ^ pad),
    w,
  );
  return state;
}
