import { MAX_RECORD_BYTES } from "../text/limits.ts";
import { LineReader } from "./assemble/line-reader.ts";
import type { Sink } from "./assemble/sink.ts";
import { checkParseOptions, detectLayout, SAMPLE_LINES } from "./detect/detect.ts";
import { isBlank, LineSplitter } from "./lines.ts";
import type { ParseOptions } from "./options.ts";

/** While the order of day and month is in doubt, the sample grows to this many lines. */
const LONG_SAMPLE_LINES = 50_000;
const MAX_SAMPLE_CHARACTERS = 8 * 1024 * 1024;
/** What a held line costs beyond its text, so that blank lines fill the sample too. */
const LINE_COST = 32;

/** Reads one log's text: holds its first lines until they show its layout, then passes all to a `LineReader`. */
export class LogReader {
  /** There from the first decision on the layout. */
  reader: LineReader | undefined;
  /** The layout will not change again. */
  settled = false;
  private readonly splitter: LineSplitter;
  private sample: string[] = [];
  private held: [line: string, piece: number][] = [];
  private filled = 0;
  private characters = 0;
  private wanted = SAMPLE_LINES;
  private decidedAt = -1;

  constructor(
    private readonly options: ParseOptions,
    private readonly sink: Sink,
    longestLine: number = MAX_RECORD_BYTES,
  ) {
    checkParseOptions(options);
    this.splitter = new LineSplitter((line: string, piece: number): void => {
      if (this.settled) (this.reader as LineReader).add(line, piece);
      else this.hold(line, piece);
    }, longestLine);
  }

  push(text: string): void {
    this.splitter.push(text);
    // A live log, which is one that has been flushed, waits for no sample.
    if (!this.settled && this.reader !== undefined) this.decide();
  }

  /** Gives up all that is held but an unfinished line. From now on the layout is revised as the sample grows. */
  flush(): void {
    if (!this.settled && this.sample.length > 0) this.decide();
    this.reader?.close(true);
  }

  end(): void {
    this.splitter.end();
    if (!this.settled) this.settle();
    this.reader?.close();
  }

  private hold(line: string, piece: number): void {
    this.sample.push(line);
    this.held.push([line, piece]);
    this.characters += line.length + LINE_COST;
    if (!isBlank(line)) this.filled++;
    if (this.characters >= MAX_SAMPLE_CHARACTERS || this.filled >= LONG_SAMPLE_LINES) this.settle();
    else if (this.filled >= this.wanted) {
      const layout = detectLayout(this.sample, this.options);
      if (layout.orderAssumed && this.reader === undefined) this.wanted = LONG_SAMPLE_LINES;
      else this.settle(layout);
    }
  }

  private settle(layout = detectLayout(this.sample, this.options)): void {
    this.adopt(layout);
    this.settled = true;
    this.sample = [];
  }

  /** Decides on a live log's layout. Each of its first lines may change that; later ones, only in growing numbers. */
  private decide(): void {
    const isDue = this.reader === undefined || this.filled > this.decidedAt * 1.1;
    if (isDue) this.decidedAt = this.filled;
    this.wanted = SAMPLE_LINES;
    this.adopt(isDue ? detectLayout(this.sample, this.options) : (this.reader as LineReader).layout);
  }

  private adopt(layout: LineReader["layout"]): void {
    this.reader ??= new LineReader(layout, this.options, this.sink);
    this.reader.adopt(layout);
    for (const [line, piece] of this.held) this.reader.add(line, piece);
    this.held = [];
  }
}
