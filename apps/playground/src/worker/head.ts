import { type PatternResult, tryPattern } from "@logrinse/core/engine";
import { decodeText } from "@logrinse/core/internal/text";
import { PATTERN_LINES, SHOWN_CHARACTERS } from "../limits.ts";
import type { CleanedLog } from "./cleaned-log.ts";
import type { PatternLine, PatternTrial } from "./protocol.ts";

const HEAD_BYTES: number = 256 * 1024;

/** The start of a cleaned log, up to a line end if it has one there. */
export function headOf(log: CleanedLog): string {
  let text = "";
  let room = HEAD_BYTES;
  for (const bytes of log.outputs()) {
    text += decodeText(bytes.subarray(0, room));
    room -= bytes.length;
    if (room < 0) return text.slice(0, text.lastIndexOf("\n") + 1 || text.length);
  }
  return text;
}

/** What a pattern makes of a log's first lines, blank ones aside. */
export function tryOnHead(log: CleanedLog, pattern: string): PatternTrial {
  const texts = headOf(log).split(/\r\n?|\n/, PATTERN_LINES);
  const lines = tryPattern(pattern, texts).flatMap((result: PatternResult, at: number): PatternLine[] => {
    const text = texts[at] as string;
    return text.trim() === "" ? [] : [{ line: at + 1, text: text.slice(0, SHOWN_CHARACTERS), result }];
  });
  const bytes = log.outputs().reduce((sum: number, output: Uint8Array): number => sum + output.length, 0);
  return { lines, whole: bytes <= HEAD_BYTES && log.end.cleanedLine <= PATTERN_LINES };
}
