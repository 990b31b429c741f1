import { CR, LF, toLatin1 } from "../chunks/bytes.ts";
import { countMultibyte } from "./utf8.ts";

/** Western text has a high byte here and there. Cyrillic, Greek and East Asian code pages have several in a row. */
const FOREIGN_WORD = /[\x80-\xff]{4}|(?:[\x81-\x9f][\x40-\xfc]){3}/;
const CONTROL = /[\0-\x06\x0e-\x1a\x1c-\x1f]/;

/** True if a line that is not garbled has a word that is neither UTF-8 nor likely to be Windows-1252. */
export function hasForeignWord(chunk: Uint8Array): boolean {
  // The first and last lines may be cut inside a character.
  let start = 0;
  while (start < 3 && ((chunk[start] ?? 0) & 0xc0) === 0x80) start++;
  for (let end = start; end < chunk.length; end++) {
    if (chunk[end] !== LF && chunk[end] !== CR) continue;
    const line = chunk.subarray(start, end);
    start = end + 1;
    if (countMultibyte(line, false) >= 0) continue;
    const text = toLatin1(line);
    if (FOREIGN_WORD.test(text) && !CONTROL.test(text)) return true;
  }
  return false;
}
