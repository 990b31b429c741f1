import { absorb, BLOCK_BYTES, compress, finish, initialState } from "./sha256.ts";

/** Gives the HMAC of a text, or of a slice of it, as eight big-endian words, which the next call overwrites. */
export type Hmac = (text: string, start?: number, end?: number) => Int32Array;

const ONE_BLOCK_BYTES: number = BLOCK_BYTES - 9;

/**
 * HMAC-SHA-256 of the UTF-8 of `label:text`. The label, which is ASCII, keeps each use of the key apart from the others.
 * A short ASCII text costs two compressions and no allocation.
 */
export function createHmac(key: Uint8Array, label: string): Hmac {
  const w = new Int32Array(64);
  const digest = new Int32Array(8);
  const inner = paddedKeyState(key, 0x36);
  const outer = paddedKeyState(key, 0x5c);
  const prefix = `${label}:`;
  const prefixWords = new Int32Array(16);
  pack(prefix, 0, prefix.length, prefixWords, 0);

  function hashShortAscii(text: string, start: number, end: number): boolean {
    const length = prefix.length + end - start;
    if (length > ONE_BLOCK_BYTES) return false;
    for (let i = 0; i < 15; i++) w[i] = prefixWords[i] as number;
    if (!pack(text, start, end, w, prefix.length)) return false;
    w[length >> 2] = (w[length >> 2] as number) | (0x80 << (24 - (length & 3) * 8));
    w[15] = (BLOCK_BYTES + length) * 8;
    compress(inner, w, digest);
    return true;
  }

  return (text: string, start: number = 0, end: number = text.length): Int32Array => {
    if (!hashShortAscii(text, start, end)) {
      const bytes = new TextEncoder().encode(prefix + text.slice(start, end));
      digest.set(inner);
      finish(digest, bytes, BLOCK_BYTES + bytes.length, w);
    }
    for (let i = 0; i < 8; i++) {
      w[i] = digest[i] as number;
      w[i + 8] = 0;
    }
    w[8] = 0x80 << 24;
    w[15] = (BLOCK_BYTES + 32) * 8;
    compress(outer, w, digest);
    return digest;
  };
}

/** Writes a slice of `text` into zeroed words from byte `offset` on. False if it is not ASCII. */
function pack(text: string, start: number, end: number, words: Int32Array, offset: number): boolean {
  let seen = 0;
  for (let i = start, at = offset; i < end; i++, at++) {
    const code = text.charCodeAt(i);
    seen |= code;
    words[at >> 2] = (words[at >> 2] as number) | (code << (24 - (at & 3) * 8));
  }
  return seen < 0x80;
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
