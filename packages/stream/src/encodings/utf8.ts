/** How text in one encoding is written back from UTF-8. */
export interface Codec {
  readonly name: string;
  encode(utf8: Uint8Array): Uint8Array;
}

export const UTF8: Codec = { name: "utf-8", encode: (utf8: Uint8Array): Uint8Array => utf8 };

/** Writes a code point, or a lone surrogate, and returns where it ends. */
export function writePoint(out: Uint8Array, at: number, point: number): number {
  if (point < 0x80) {
    out[at] = point;
    return at + 1;
  }
  const length = point < 0x800 ? 2 : point < 0x10000 ? 3 : 4;
  out[at] = (0xff00 >> length) | (point >> (6 * (length - 1)));
  for (let i = 1; i < length; i++) out[at + i] = 0x80 | ((point >> (6 * (length - 1 - i))) & 0x3f);
  return at + length;
}

/** The length of the multi-byte character or lone surrogate at `at`; 1 for ASCII or an invalid byte. */
export function pointLength(bytes: Uint8Array, at: number): number {
  const lead = bytes[at] as number;
  if (lead < 0xc2 || lead > 0xf4) return 1;
  const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  for (let i = 1; i < length; i++) if (((bytes[at + i] ?? 0) & 0xc0) !== 0x80) return 1;
  return length;
}

/** The code point of the `length` bytes at `at`. */
export function readPoint(bytes: Uint8Array, at: number, length: number): number {
  if (length === 1) return bytes[at] as number;
  let point = (bytes[at] as number) & (0x7f >> length);
  for (let i = 1; i < length; i++) point = (point << 6) | ((bytes[at + i] as number) & 0x3f);
  return point;
}

/** How many multi-byte characters there are, or -1 if the bytes are not UTF-8. A cut last character is let pass. */
export function countMultibyte(bytes: Uint8Array, cut: boolean): number {
  let count = 0;
  for (let at = 0; at < bytes.length; at++) {
    if ((bytes[at] as number) < 0x80) continue;
    const length = pointLength(bytes, at);
    if (length === 1) return cut && at >= bytes.length - 3 ? count : -1;
    at += length - 1;
    count++;
  }
  return count;
}
