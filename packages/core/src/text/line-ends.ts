export const LF: number = 10;
export const CR: number = 13;

/** Where the line that holds `from` ends: at its LF or CR, or at the end of the bytes. */
export function endOfLine(bytes: Uint8Array, from: number): number {
  let at = from;
  while (at < bytes.length && bytes[at] !== LF && bytes[at] !== CR) at++;
  return at;
}

/** Where the next line starts, after a line that ends at `end`. */
export function afterLineEnd(bytes: Uint8Array, end: number): number {
  return Math.min(bytes.length, end + (bytes[end] === CR && bytes[end + 1] === LF ? 2 : 1));
}

function countOneByOne(bytes: Uint8Array, from: number, to: number): number {
  let count = 0;
  for (let at = from; at < to; at++) if (bytes[at] === LF || (bytes[at] === CR && bytes[at + 1] !== LF)) count++;
  return count;
}

/** How many line ends there are. CRLF is one. */
export function countLineEnds(bytes: Uint8Array): number {
  const start = -bytes.byteOffset & 3;
  if (bytes.length < 64) return countOneByOne(bytes, 0, bytes.length);
  const words = new Int32Array(bytes.buffer, bytes.byteOffset + start, (bytes.length - start) >>> 2);
  let count = countOneByOne(bytes, 0, start) + countOneByOne(bytes, start + words.length * 4, bytes.length);
  for (let index = 0; index < words.length; index++) {
    const word = words[index] as number;
    // Four bytes are passed at once unless one of them is below 14.
    if (((word - 0x0e0e0e0e) & ~word & 0x80808080) !== 0)
      count += countOneByOne(bytes, start + index * 4, start + index * 4 + 4);
  }
  return count;
}

/** Where the last whole line ends, or 0. A final CR does not count, since an LF may follow it. */
export function afterLastLineEnd(bytes: Uint8Array): number {
  let at = bytes.length - (bytes.at(-1) === CR ? 1 : 0);
  const lastLf = bytes.lastIndexOf(LF) + 1;
  if (!bytes.subarray(lastLf, at).includes(CR)) return lastLf;
  while (bytes[at - 1] !== CR) at--;
  return at;
}
