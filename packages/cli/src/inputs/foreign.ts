import { isUtf8 } from "node:buffer";

/** Western text has a high byte here and there. Cyrillic, Greek and East Asian code pages have several in a row. */
const FOREIGN_WORD = /[\x80-\xff]{4}|(?:[\x81-\x9f][\x40-\xfc]){3}/;
const CONTROL = /[\0-\x06\x0e-\x1a\x1c-\x1f]/;

/** True if a line that is not garbled has a word that is neither UTF-8 nor likely to be Windows-1252. */
export function hasForeignWord(chunk: Uint8Array): boolean {
  if (isUtf8(chunk)) return false;
  // The first and last lines may be cut inside a character.
  const text = Buffer.from(chunk)
    .toString("latin1")
    .replace(/^[\x80-\xbf]{1,3}/, "");
  return text
    .split(/[\r\n]/)
    .slice(0, -1)
    .some(
      (line: string): boolean => FOREIGN_WORD.test(line) && !CONTROL.test(line) && !isUtf8(Buffer.from(line, "latin1")),
    );
}
