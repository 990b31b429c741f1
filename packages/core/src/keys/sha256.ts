import { type Compress, plainCompress, rootFractions, wasmCompress } from "./compress.ts";
import { digestToHex } from "./hex.ts";

// Written by hand because Web Crypto is asynchronous, and a pseudonym has about a microsecond.

export const BLOCK_BYTES: number = 64;

/** The state before any block. */
export function initialState(): Int32Array {
  return rootFractions(8, Math.sqrt);
}

let fastest: Compress | undefined;

export const compress: Compress = (from: Int32Array, w: Int32Array, to: Int32Array): void => {
  fastest ??= wasmCompress() ?? plainCompress();
  fastest(from, w, to);
};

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
