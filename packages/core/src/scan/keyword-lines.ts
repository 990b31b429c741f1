import { afterLastLineEnd, afterLineEnd, endOfLine } from "../text/line-ends.ts";
import { LINE_HEADER, type Scan, type Scanner, WINDOW } from "./hits.ts";

const NOTHING: Scan = { lines: new Int32Array(0), text: "", lineEnds: 0 };

/** Steps through the lines that hold a keyword, or through every line. */
export class KeywordLines {
  /** The current line, without its line end. */
  start: number = 0;
  end: number = 0;
  /** Its text, if the scanner has decoded it. */
  text: string | undefined = undefined;
  /** Its hits are `hits[firstHit]` up to `hits[endHit]`. */
  hits: ArrayLike<number> = NOTHING.lines;
  firstHit: number = 0;
  endHit: number = 0;
  /** Where `Shapes` had its shape when it was scanned, or -1. */
  slot: number = -1;
  /** It is longer than a window, and has not been scanned. */
  tooLong: boolean = false;
  /** The line ends scanned so far. */
  lineEnds: number = 0;

  private scan: Scan = NOTHING;
  private windowStart: number = 0;
  private windowEnd: number = 0;
  private nextLine: number = 0;

  constructor(
    private readonly scanner: Scanner,
    private readonly bytes: Uint8Array,
    private readonly everyLine: boolean,
  ) {}

  /** Moves to the next such line. False at the end. */
  next(): boolean {
    this.tooLong = false;
    while (!this.nextInWindow()) {
      const { bytes, windowEnd: from } = this;
      if (from >= bytes.length) return false;
      const window = bytes.subarray(from, from + WINDOW);
      const length = from + WINDOW >= bytes.length ? window.length : afterLastLineEnd(window);
      this.scan = length === 0 ? NOTHING : this.scanner(window.subarray(0, length));
      this.hits = this.scan.lines;
      this.endHit = 0;
      this.lineEnds += this.scan.lineEnds;
      this.windowStart = from;
      this.windowEnd = from + length;
      if (length > 0) continue;
      this.withoutHits(from);
      this.tooLong = true;
      this.windowEnd = this.nextLine;
      if (this.end < bytes.length) this.lineEnds++;
      break;
    }
    return true;
  }

  private nextInWindow(): boolean {
    const { hits, endHit: at, windowStart } = this;
    const start = at < hits.length ? windowStart + (hits[at] as number) : this.windowEnd;
    if (this.everyLine && this.nextLine < start) {
      this.withoutHits(this.nextLine);
      return true;
    }
    if (at >= hits.length) return false;
    this.start = start;
    this.end = windowStart + (hits[at + 1] as number);
    const offset = hits[at + 2] as number;
    this.text = offset < 0 ? undefined : this.scan.text.slice(offset, offset + this.end - start);
    this.firstHit = at + LINE_HEADER;
    this.endHit = this.firstHit + (hits[at + 3] as number);
    this.slot = hits[at + 4] as number;
    if (this.everyLine) this.nextLine = afterLineEnd(this.bytes, this.end);
    return true;
  }

  private withoutHits(start: number): void {
    this.start = start;
    this.end = endOfLine(this.bytes, start);
    this.text = undefined;
    this.slot = -1;
    this.firstHit = this.endHit;
    this.nextLine = afterLineEnd(this.bytes, this.end);
  }
}
