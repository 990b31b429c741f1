import type { CleanedBlock, Edit } from "../clean/block.ts";
import { decodeText } from "../text/utf8.ts";
import { createLinePairer, type LinePair } from "./line-pairs.ts";

/** Shows one log's changes. It must see every block, in order. */
export interface Diff {
  /**
   * The block's hunks, as lines that start with `@@`, `-` or `+`. `moved` has the places among its output lines of
   * those that were taken out. The lines may hold control characters.
   */
  push(block: CleanedBlock, moved?: ReadonlySet<number>): string[];
}

/** The same for every value, so that not even a length shows. */
const MASK: string = "********";
const LONGEST_ARTIFACT: number = 40;

/**
 * Makes a diff in which hidden values are masked in the old lines too. It is for reading, and cannot be applied.
 * @example
 * createDiff().push(block); // ["@@ -1 +1 @@", "-password=********", "+password=REDACTED-password"]
 */
export function createDiff(): Diff {
  const pairUp = createLinePairer();
  let outputLine = 1;
  return {
    push(block: CleanedBlock, moved?: ReadonlySet<number>): string[] {
      const lines: string[] = [];
      let index = 0;
      for (const pair of pairUp(block)) {
        const kept = pair.outputs.filter(() => !moved?.has(index++));
        if (pair.edits.length > 0 || kept.length < pair.outputs.length) {
          const range =
            kept.length === 1 ? outputLine : `${kept.length > 0 ? outputLine : outputLine - 1},${kept.length}`;
          lines.push(`@@ -${pair.line} +${range} @@`, `-${masked(block.input, pair)}`);
          for (const { start, end } of kept) lines.push(`+${decodeText(block.output.subarray(start, end))}`);
        }
        outputLine += kept.length;
      }
      return lines;
    },
  };
}

function masked(input: Uint8Array, pair: LinePair): string {
  let text = "";
  let at = pair.input.start;
  for (const edit of pair.edits) {
    text += decodeText(input.subarray(at, edit.start)) + shownFor(input, edit);
    at = edit.end;
  }
  return text + decodeText(input.subarray(at, pair.input.end));
}

function shownFor(input: Uint8Array, { kind, start, end }: Edit): string {
  if (kind === "secret" || kind === "personal") return MASK;
  const text = decodeText(input.subarray(start, Math.min(end, start + LONGEST_ARTIFACT)));
  // No rule reads the inside of a terminal's title or link code, which is free text.
  const payload = /\x1b[\]PX^_]/.exec(text);
  if (payload) return `${text.slice(0, payload.index + 2)}${MASK}`;
  return end - start > LONGEST_ARTIFACT ? `${text}...` : text;
}
