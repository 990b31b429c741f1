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

/** Padding can run to gigabytes, so past this length it is read a word at a time. */
const LONG_RUN = 64;

/** Where the NULs that start at `at` end. */
export function endOfNuls(bytes: Uint8Array, at: number): number {
  let end = at;
  while (end < bytes.length && bytes[end] === NUL) {
    end++;
    if (end - at !== LONG_RUN) continue;
    for (const view = viewOf(bytes); end + 4 <= bytes.length && view.getInt32(end, true) === 0; ) end += 4;
  }
  return end;
}

/** Where the Latin-1 bytes of `text` first stand, or -1. It is quick if the first of them is rare. */
export function indexOfText(bytes: Uint8Array, text: string, from = 0): number {
  const first = text.charCodeAt(0);
  let at = bytes.indexOf(first, from);
  while (at >= 0 && !hasAt(bytes, at, text)) at = bytes.indexOf(first, at + 1);
  return at;
}

/** A character for each byte. */
export function toLatin1(bytes: Uint8Array): string {
  let text = "";
  for (let at = 0; at < bytes.length; at += 8192) text += String.fromCharCode(...bytes.subarray(at, at + 8192));
  return text;
}

export function fromLatin1(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}

/** The bytes before the first NUL. */
export function untilNul(bytes: Uint8Array): Uint8Array {
  const end = bytes.indexOf(NUL);
  return end < 0 ? bytes : bytes.subarray(0, end);
}
