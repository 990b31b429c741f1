import type { CleanedBlock, Edit } from "../clean/block.ts";
import { afterLineEnd, CR, endOfLine, LF } from "../text/line-ends.ts";

/** A line's bytes are `start` to `end`, and its line end reaches to `next`. */
export interface Span {
  readonly start: number;
  readonly end: number;
  readonly next: number;
}

/** A line of a block's input, and the lines of its output that came from it. */
export interface LinePair {
  /** Counted from 1 in the whole input. */
  readonly line: number;
  readonly input: Span;
  readonly edits: readonly Edit[];
  readonly outputs: readonly Span[];
}

/** Makes a function that pairs up a block's lines. It must see every block of a log, in order and to its end. */
export function createLinePairer(): (block: CleanedBlock) => Iterable<LinePair> {
  let line = 1;
  let afterCr = false;
  return function* ({ input, output, edits }: CleanedBlock): Generator<LinePair> {
    // A live input may be cut between a CR and its LF.
    let start = afterCr && input[0] === LF && output[0] === LF ? 1 : 0;
    let at = start;
    let edit = 0;
    afterCr = input.at(-1) === CR;
    while (start < input.length) {
      const end = endOfLine(input, start);
      const next = afterLineEnd(input, end);
      const first = edit;
      let pieces = 1;
      for (; edit < edits.length && (edits[edit] as Edit).start <= end; edit++) {
        if (/[\r\n]/.test((edits[edit] as Edit).replacement)) pieces++;
      }
      const outputs: Span[] = [];
      for (; pieces > 0 && at < output.length; pieces--) {
        const stop = first === edit ? at + end - start : endOfLine(output, at);
        const after = pieces === 1 ? stop + next - end : afterLineEnd(output, stop);
        outputs.push({ start: at, end: stop, next: after });
        at = after;
      }
      yield { line, input: { start, end, next }, edits: edits.slice(first, edit), outputs };
      if (next > end) line++;
      start = next;
    }
  };
}
