let pairs: string[] | undefined;

function hexPairs(): string[] {
  pairs ??= Array.from({ length: 256 }, (_: unknown, byte: number): string => byte.toString(16).padStart(2, "0"));
  return pairs;
}

/** Bytes as lower-case hex. */
export function toHex(bytes: Uint8Array): string {
  const table = hexPairs();
  return Array.from(bytes, (byte: number): string => table[byte] as string).join("");
}

/** The first `digits` hex digits of a digest, which is held as big-endian words. */
export function digestToHex(words: Int32Array, digits: number): string {
  const table = hexPairs();
  let hex = "";
  for (let byte = 0; byte * 2 < digits; byte++)
    hex += table[((words[byte >> 2] as number) >>> (24 - (byte & 3) * 8)) & 255];
  return hex;
}
