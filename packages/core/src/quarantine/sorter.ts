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
  readonly spans: readonly (Span & { readonly line: number })[];
  readonly garbled: number[];
  judged: number;
}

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

  function release(verdicts: readonly ClassifiedLine[]): Sorted[] {
    const done: Sorted[] = [];
    let next = 0;
    for (let first = held[0]; first !== undefined; first = held[0]) {
      for (; first.judged < first.spans.length && next < verdicts.length; first.judged++) {
        if (verdicts[next++]?.kind === "garbled") first.garbled.push(first.judged);
      }
      if (first.judged < first.spans.length) break;
      done.push(part(held.shift() as Held));
    }
    return done;
  }

  return {
    push(block: CleanedBlock): Sorted[] {
      const spans = pairUp(block).flatMap(({ line, outputs }) => outputs.map((span) => ({ ...span, line })));
      held.push({ block, spans, garbled: [], judged: 0 });
      // Each line is given with one LF, so that the classifier's lines are exactly these.
      const lines = spans.map(({ start, end }) => `${decodeText(block.output.subarray(start, end))}\n`);
      return release(classifier.push(lines.join("")));
    },
    flush: (): Sorted[] => release(classifier.flush()),
    end: (): Sorted[] => [...release(classifier.end()), ...held.splice(0).map(part)],
  };
}

function part({ block, spans, garbled }: Held): Sorted {
  const kept: Uint8Array[] = [];
  let at = 0;
  const moved = garbled.map((index: number): MovedLine => {
    const { start, end, next, line } = spans[index] as Held["spans"][number];
    kept.push(block.output.subarray(at, start));
    at = next;
    return { line, index, bytes: block.output.subarray(start, end) };
  });
  return { block, output: concatBytes([...kept, block.output.subarray(at)]), moved };
}
