import type { Redaction } from "../../redact/redaction.ts";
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

/** Reads as the first fragment's envelope around the text of them all. */
export class RejoinedLine implements Line {
  readonly text: string;
  /** The fragments that must not start a line of their own. One that ends an overlong line starts the next. */
  readonly inner: readonly Line[];
  private readonly pieces: { readonly line: Line; readonly at: number; readonly from: number; readonly to: number }[];
  private readonly last: Line;

  constructor(fragments: readonly Fragment[]) {
    let text = "";
    this.pieces = fragments.map(({ line, start, end }: Fragment, index: number) => {
      const piece = { line, at: text.length, from: index === 0 ? 0 : start, to: end };
      if (index === fragments.length - 1) piece.to = line.text.length;
      text += line.text.slice(piece.from, piece.to);
      return piece;
    });
    this.text = text;
    this.inner = fragments.slice(1, -1).map((fragment: Fragment): Line => fragment.line);
    this.last = (fragments.at(-1) as Fragment).line;
  }

  next(): Line | undefined {
    return this.last.next();
  }

  lookAhead(): Line | undefined {
    return this.last.lookAhead();
  }

  hide(start: number, end: number, redaction: Redaction): void {
    const rest: Redaction = { ...redaction, replacement: "", quote: undefined, continued: true };
    let hidden = false;
    for (let index = this.pieceAt(start); (this.pieces[index]?.at ?? end) < end; index++) {
      const { line, at, from, to } = this.pieces[index] as (typeof this.pieces)[number];
      const [first, last] = [from + Math.max(0, start - at), Math.min(to, from + end - at)];
      if (first >= last) continue;
      line.hide(first, last, hidden ? rest : redaction);
      hidden = true;
    }
  }

  locate(start: number, end: number): Fragment {
    const { line, at, from, to } = this.pieces[this.pieceAt(start)] as (typeof this.pieces)[number];
    return line.locate(from + start - at, Math.min(to, from + end - at));
  }

  private pieceAt(offset: number): number {
    let low = 0;
    for (let high = this.pieces.length; high - low > 1; ) {
      const middle = (low + high) >> 1;
      if ((this.pieces[middle]?.at as number) <= offset) low = middle;
      else high = middle;
    }
    return low;
  }
}
