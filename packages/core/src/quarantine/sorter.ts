import type { CleanedBlock } from "../clean/block.ts";
import { createLinePairer, type Span } from "../diff/line-pairs.ts";
import { type ClassifiedLine, createLineClassifier } from "../parse/classifier.ts";
import type { ParseOptions } from "../parse/options.ts";
import { concatBytes, decodeText } from "../text/utf8.ts";

/** A garbled line, cleaned, and without its line end. */
export interface MovedLine {
  /** Counted from 1 in the input. */
  readonly line: number;
  /** Its place among the lines of the block's output, from 0. */
  readonly index: number;
  readonly bytes: Uint8Array;
}

/** A block's output, parted into what stays and what is garbled. */
export interface Sorted {
  readonly block: CleanedBlock;
  readonly output: Uint8Array;
  readonly moved: readonly MovedLine[];
}

/** Takes one log's blocks, with their edits, and gives them back in order once their lines can be judged. */
export interface Sorter {
  push(block: CleanedBlock): Sorted[];
  /** Judges the held lines on what has come, for a live input that has paused. */
  flush(): Sorted[];
  end(): Sorted[];
}

interface Held {
  readonly block: CleanedBlock;
  /** Four numbers for each line that has no verdict yet: its start, its end, the next line's start, and its input line. */
  unjudged: number[];
  judged: number;
  readonly garbled: (Span & Omit<MovedLine, "bytes">)[];
}

const NUMBERS_A_LINE: number = 4;
/** A block may have a million lines, so they are judged a few at a time, and only the garbled ones are remembered. */
const LINES_AT_ONCE: number = 1024;

/**
 * Makes a sorter, which takes the garbled lines out of cleaned blocks.
 * @example
 * const sorter = createSorter();
 * const moved = [...sorter.push(block), ...sorter.end()].flatMap((sorted) => sorted.moved);
 */
export function createSorter(options: ParseOptions = {}): Sorter {
  const classifier = createLineClassifier(options);
  const pairUp = createLinePairer();
  const held: Held[] = [];

  function note(verdicts: readonly ClassifiedLine[]): void {
    let used = 0;
    for (const holder of held) {
      const count = Math.min(holder.unjudged.length / NUMBERS_A_LINE, verdicts.length - used);
      for (let at = 0; at < count; at++) {
        if (verdicts[used + at]?.kind !== "garbled") continue;
        const [start = 0, end = 0, next = 0, line = 0] = holder.unjudged.slice(
          at * NUMBERS_A_LINE,
          (at + 1) * NUMBERS_A_LINE,
        );
        holder.garbled.push({ start, end, next, line, index: holder.judged + at });
      }
      if (count > 0) holder.unjudged = holder.unjudged.slice(count * NUMBERS_A_LINE);
      holder.judged += count;
      used += count;
    }
  }

  function release(verdicts: readonly ClassifiedLine[]): Sorted[] {
    note(verdicts);
    const first = held.findIndex(({ unjudged }) => unjudged.length > 0);
    return held.splice(0, first < 0 ? held.length : first).map(part);
  }

  return {
    push(block: CleanedBlock): Sorted[] {
      const holder: Held = { block, unjudged: [], judged: 0, garbled: [] };
      held.push(holder);
      let [text, count] = ["", 0];
      for (const { line, outputs } of pairUp(block)) {
        for (const { start, end, next } of outputs) {
          holder.unjudged.push(start, end, next, line);
          // Each line is given with one LF, so that the classifier's lines are exactly these.
          text += start === end ? "\n" : `${decodeText(block.output.subarray(start, end))}\n`;
          if (++count % LINES_AT_ONCE > 0) continue;
          note(classifier.push(text));
          text = "";
        }
      }
      return release(classifier.push(text));
    },
    flush: (): Sorted[] => release(classifier.flush()),
    end: (): Sorted[] => [...release(classifier.end()), ...held.splice(0).map(part)],
  };
}

function part({ block, garbled }: Held): Sorted {
  const kept: Uint8Array[] = [];
  let at = 0;
  const moved = garbled.map(({ start, end, next, line, index }): MovedLine => {
    kept.push(block.output.subarray(at, start));
    at = next;
    return { line, index, bytes: block.output.subarray(start, end) };
  });
  return { block, output: concatBytes([...kept, block.output.subarray(at)]), moved };
}
