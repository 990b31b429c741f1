import type { Redaction } from "../../redact/redaction.ts";
import { countBelow } from "./decoded.ts";
import type { Fragment, Line } from "./line.ts";

/** A text that a program wrote out as numbered rows. */
export interface Dump {
  /** The text's first line, which leads to the others. */
  readonly first: Line;
  /** The parts of the log that only the rules which read that text may mark. */
  readonly rows: readonly Fragment[];
}

/** How much of the input, in characters, the fragments of one text may cover. */
export const FRAGMENTS_REACH: number = 1 << 20;

/** The fragments, with all that stands before the first and after the last, so that they read as one whole record. */
export function inEnvelope(fragments: readonly Fragment[]): Fragment[] {
  return fragments.map(({ line, start, end }, index) => ({
    line,
    start: index === 0 ? 0 : start,
    end: index === fragments.length - 1 ? line.text.length : end,
  }));
}

interface Rejoining {
  /** What comes next, if not the line after the last fragment's. */
  readonly following?: () => Line | undefined;
  /** Every part of a secret gets a placeholder, and not only the first. */
  readonly marksEachPart?: boolean;
}

/** Parts of several lines, read as one. */
export class RejoinedLine implements Line {
  readonly text: string = "";
  /** Where each fragment starts in the text. */
  readonly starts: number[] = [];

  constructor(
    private readonly fragments: readonly Fragment[],
    private readonly options: Rejoining = {},
  ) {
    for (const { line, start, end } of fragments) {
      this.starts.push(this.text.length);
      this.text += line.text.slice(start, end);
    }
  }

  /** The lines that must not start a text of their own. One that ends an overlong line starts the next. */
  get inner(): Line[] {
    return this.fragments.slice(1, -1).map(({ line }) => line);
  }

  next(): Line | undefined {
    return this.options.following ? this.options.following() : this.fragments.at(-1)?.line.next();
  }

  lookAhead(): Line | undefined {
    return this.options.following ? this.options.following() : this.fragments.at(-1)?.line.lookAhead();
  }

  /** The replacement goes where the span starts, and its later parts are removed. */
  hide(start: number, end: number, whole: Redaction): void {
    let redaction = whole;
    for (let index = this.indexAt(start); (this.starts[index] ?? end) < end; index++) {
      const part = this.partOf(index, start, end);
      if (part.start >= part.end) continue;
      part.line.hide(part.start, part.end, redaction);
      const isMarked = this.options.marksEachPart && whole.kind === "secret" && !whole.encoded;
      redaction = { ...whole, replacement: isMarked ? whole.replacement : "", quote: undefined, continued: true };
    }
  }

  locate(start: number, end: number): Fragment {
    const part = this.partOf(this.indexAt(start), start, end);
    return part.line.locate(part.start, part.end);
  }

  private indexAt(offset: number): number {
    return countBelow(this.starts, this.starts.length, offset + 1) - 1;
  }

  /** What a fragment has of a span. */
  private partOf(index: number, from: number, to: number): Fragment {
    const { line, start, end } = this.fragments[index] as Fragment;
    const shift = start - (this.starts[index] as number);
    return { line, start: Math.max(start, from + shift), end: Math.min(end, to + shift) };
  }
}
