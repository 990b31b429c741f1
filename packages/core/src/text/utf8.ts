/** What Windows-1252 makes of the bytes 80 to 9F. It agrees with Latin-1 on the others. */
const WINDOWS_1252: string = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";
const LONE_SURROGATE: RegExp = /([\ud800-\udfff])/u;

let decoder: InstanceType<typeof TextDecoder> | undefined;
let encoder: InstanceType<typeof TextEncoder> | undefined;

/** How many bytes the character at `at` takes. A byte that is not UTF-8 is a character of its own. */
export function characterWidth(bytes: Uint8Array, at: number): number {
  const first = bytes[at] as number;
  if (first < 0xc2 || first > 0xf4) return 1;
  const second = bytes[at + 1] ?? 0;
  const lowest = first === 0xe0 ? 0xa0 : first === 0xf0 ? 0x90 : 0x80;
  if (second < lowest || second > (first === 0xf4 ? 0x8f : 0xbf)) return 1;
  if (first < 0xe0) return 2;
  if (((bytes[at + 2] ?? 0) & 0xc0) !== 0x80) return 1;
  if (first < 0xf0) return 3;
  return ((bytes[at + 3] ?? 0) & 0xc0) === 0x80 ? 4 : 1;
}

/**
 * Reads the engine's bytes: UTF-8, with other bytes as Windows-1252 and a lone surrogate as three bytes.
 * @example
 * decodeText(Uint8Array.of(0x63, 0x61, 0x66, 0xe9)); // "café"
 */
export function decodeText(bytes: Uint8Array): string {
  decoder ??= new TextDecoder("utf-8", { ignoreBOM: true });
  const text = decoder.decode(bytes);
  return text.includes("\ufffd") ? decodeByHand(bytes) : text;
}

function decodeByHand(bytes: Uint8Array): string {
  const parts: string[] = [];
  for (let at = 0; at < bytes.length; ) {
    const units: number[] = [];
    while (at < bytes.length && units.length < 8192) {
      const first = bytes[at] as number;
      const width = characterWidth(bytes, at);
      let point = width === 1 ? first : first & (0x7f >> width);
      for (let more = 1; more < width; more++) point = (point << 6) | ((bytes[at + more] as number) & 0x3f);
      if (width === 4) units.push(0xd7c0 + (point >> 10), 0xdc00 | (point & 0x3ff));
      else units.push(width === 1 && first >> 5 === 4 ? WINDOWS_1252.charCodeAt(first - 0x80) : point);
      at += width;
    }
    parts.push(String.fromCharCode.apply(null, units));
  }
  return parts.join("");
}

/**
 * Gives the bytes that `decodeText` reads as this text.
 * @example
 * encodeText("é"); // Uint8Array [0xc3, 0xa9]
 */
export function encodeText(text: string): Uint8Array {
  encoder ??= new TextEncoder();
  const bytes = encoder.encode(text);
  if (bytes.length === text.length || !LONE_SURROGATE.test(text)) return bytes;
  return concatBytes(
    text.split(LONE_SURROGATE).map((part: string, at: number): Uint8Array => {
      const unit = part.charCodeAt(0);
      return at % 2 === 0 ? encodeText(part) : Uint8Array.of(0xed, 0x80 | ((unit >> 6) & 0x3f), 0x80 | (unit & 0x3f));
    }),
  );
}

/**
 * Joins byte arrays. A lone one is returned as it is.
 * @example
 * concatBytes([encodeText("a"), encodeText("b")]).length; // 2
 */
export function concatBytes(parts: readonly Uint8Array[]): Uint8Array {
  if (parts.length === 1) return parts[0] as Uint8Array;
  const joined = new Uint8Array(parts.reduce((sum: number, part: Uint8Array): number => sum + part.length, 0));
  let at = 0;
  for (const part of parts) {
    joined.set(part, at);
    at += part.length;
  }
  return joined;
}

/** The text of a small file that a person saved, perhaps with a byte-order mark or from PowerShell as UTF-16. */
export function decodeSavedText(bytes: Uint8Array): string {
  const mark = ((bytes[0] ?? 0) << 8) | (bytes[1] ?? 0);
  return new TextDecoder(mark === 0xfffe ? "utf-16le" : mark === 0xfeff ? "utf-16be" : "utf-8").decode(bytes);
}
