import { decodeText } from "../text/utf8.ts";
import { lineAround, type Span } from "./cleaned-lines.ts";
import { couldHoldNameless } from "./nameless.ts";
import { findOddWords } from "./odd-words.ts";

const LONGEST_CACHED: number = 200;
const MOST_CACHED: number = 8192;

const verdicts: Map<string, boolean> = new Map();

/**
 * The lines that may hold a nameless value. A log repeats the same few odd words, such as `ann@web-01`, so the text
 * around each is judged once, without its line.
 */
export function linesToRead(bytes: Uint8Array): Span[] {
  const lines: Span[] = [];
  let done = 0;
  for (const at of findOddWords(bytes)) {
    if (at < done) continue;
    let [start, end] = [at, at];
    while (start > done && !endsChunk(bytes[start - 1] as number)) start--;
    while (end < bytes.length && !endsChunk(bytes[end] as number)) end++;
    done = end;
    if (end - start <= LONGEST_CACHED && !isWorthReading(bytes.subarray(start, end))) continue;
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

function isWorthReading(chunk: Uint8Array): boolean {
  // Counters and ids would make each one new. No look depends on which digits a number has beyond its fourth.
  const codes: number[] = [];
  let digits = 0;
  for (const byte of chunk) {
    digits = byte >= 0x30 && byte <= 0x39 ? digits + 1 : 0;
    codes.push(digits > 4 ? 0x31 : byte);
  }
  const key = String.fromCharCode(...codes);
  let verdict = verdicts.get(key);
  if (verdict === undefined) {
    if (verdicts.size >= MOST_CACHED) verdicts.clear();
    verdict = couldHoldNameless(decodeText(Uint8Array.from(codes)));
    verdicts.set(key, verdict);
  }
  return verdict;
}
