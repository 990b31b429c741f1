import { decodeText } from "../text/utf8.ts";
import { lineAround, type Span } from "./cleaned-lines.ts";
import { couldHoldNameless } from "./nameless.ts";
import { findOddWords } from "./odd-words.ts";

/** Longer text seldom comes again. */
const LONGEST_CACHED: number = 200;
const SLOTS: number = 1 << 13;

/** The 64-bit hashes of the chunks that were last found harmless. */
let harmless: Int32Array | undefined;

/**
 * The lines that may hold a nameless value. A log repeats the same few odd words, such as `ann@web-01`, so the text
 * around each is judged once, without its line.
 */
export function linesToRead(bytes: Uint8Array): Span[] {
  const lines: Span[] = [];
  let done = 0;
  for (const at of findOddWords(bytes)) {
    if (at < done) continue;
    let start = at;
    let end = at;
    while (start > done && !endsChunk(bytes[start - 1] as number)) start--;
    while (end < bytes.length && !endsChunk(bytes[end] as number)) end++;
    done = end;
    if (end - start <= LONGEST_CACHED && !isWorthReading(bytes, start, end)) continue;
    const line = lineAround(bytes, at);
    lines.push(line);
    done = line.end;
  }
  return lines;
}

/** A space, a control character or a quote. */
function endsChunk(byte: number): boolean {
  return byte <= 0x20 || byte === 0x22 || byte === 0x27;
}

/** Counters and ids would make each chunk new, and no look depends on which digits a number has beyond its fourth. */
function isWorthReading(bytes: Uint8Array, start: number, end: number): boolean {
  let digits = 0;
  let first = 0;
  let second = 0;
  for (let at = start; at < end; at++) {
    const byte = bytes[at] as number;
    digits = byte >= 0x30 && byte <= 0x39 ? digits + 1 : 0;
    const folded = digits > 4 ? 0x31 : byte;
    first = Math.imul(first ^ folded, 0x01000193);
    second = Math.imul(second + folded, 0x9e3779b1) ^ (second >>> 15);
  }
  harmless ??= new Int32Array(SLOTS * 2);
  const slot = (second >>> 19) * 2;
  if (harmless[slot] === first && harmless[slot + 1] === second) return false;
  const chunk = decodeText(bytes.subarray(start, end)).replace(/(?<=\d{4})\d/g, "1");
  if (couldHoldNameless(chunk)) return true;
  harmless.set([first, second], slot);
  return false;
}
