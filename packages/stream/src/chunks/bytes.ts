export const NUL = 0;
export const LF = 0x0a;
export const CR = 0x0d;

/**
 * True if `bytes` has these values at `at`. A string stands for its Latin-1 bytes.
 * @example
 * hasAt(head, 0, "PK"); // true for a zip archive
 */
export function hasAt(bytes: Uint8Array, at: number, expected: string): boolean {
  for (let i = 0; i < expected.length; i++) if (bytes[at + i] !== expected.charCodeAt(i)) return false;
  return true;
}

/**
 * A view for reading and writing numbers.
 * @example
 * viewOf(header).getUint32(4, true);
 */
export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** Where the NULs that start at `at` end. */
export function endOfNuls(bytes: Uint8Array, at: number): number {
  let end = at;
  while (end < bytes.length && bytes[end] === NUL) end++;
  return end;
}
