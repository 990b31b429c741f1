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

/** How many line ends there are. CRLF is one. */
export function countLineEnds(bytes: Uint8Array): number {
  let count = 0;
  for (let end = endOfLine(bytes, 0); end < bytes.length; end = endOfLine(bytes, afterLineEnd(bytes, end))) count++;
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
