import { TimeReader } from "../../time/reader.ts";
import type { YearMark } from "../../time/years.ts";
import { HeadFinder } from "../detect/head-finder.ts";
import type { Layout, LayoutFormat } from "../detect/layout.ts";
import { plainLine } from "../lines.ts";
import type { ParseOptions } from "../options.ts";
import type { Directives } from "../syntax/directives.ts";
import { createUnwrapper } from "../syntax/envelopes.ts";
import { lowLevelTest } from "../syntax/structured.ts";
import { Assembler, type Workshop } from "./assembler.ts";
import { DocumentReader } from "./document-reader.ts";
import type { Sink } from "./sink.ts";
import { Sources } from "./sources.ts";

/** All that the lines above a record mean to it. Plain data. */
export interface Position {
  /** How many lines have passed. */
  readonly lines: number;
  readonly mark: YearMark | undefined;
  readonly directives: Directives | undefined;
}

function mayLeaveOut(layout: Layout): boolean {
  // The test reads a line as JSON, and a skipped line could not move the year on.
  const first: LayoutFormat | undefined = layout.formats[0];
  return first?.format === "json" && first.trusted && layout.firstMark === undefined;
}

function workshopFor(layout: Layout, options: ParseOptions, position: Position | undefined): Workshop {
  const { timezone, year, mtime, minLevel } = options;
  const times = { timezone, year, mtime, dateOrder: layout.dateOrder };
  return {
    finder: new HeadFinder(layout, options.formats, options.fields !== false, position?.directives),
    clocks: { inner: new TimeReader(times, position?.mark ?? layout.firstMark), outer: new TimeReader(times) },
    options,
    isUnwanted: minLevel !== undefined && mayLeaveOut(layout) ? lowLevelTest(minLevel, layout.scale) : undefined,
  };
}

/** Reads a log's lines under one layout, from a position between two records. */
export class LineReader {
  private readonly shop: Workshop;
  private readonly assembler: Assembler;
  private sources: Sources | undefined;
  /** There for a log that is a document. */
  document: DocumentReader | undefined;
  private lines: number;
  /** The start of the last head skimmed, up to its hour. */
  private skimmedDate = "\n";

  constructor(
    public layout: Layout,
    private readonly options: ParseOptions,
    private readonly sink: Sink,
    position?: Position,
  ) {
    this.lines = position?.lines ?? 0;
    this.shop = workshopFor(layout, options, position);
    this.assembler = new Assembler(this.shop, sink.record);
    this.open();
  }

  get finder(): HeadFinder {
    return this.shop.finder;
  }

  private get time(): TimeReader {
    return this.shop.clocks.inner;
  }

  /** Goes on under a revised layout. The open record stays open. */
  adopt(layout: Layout): void {
    const { envelopes, document } = this.layout;
    if (layout === this.layout) return;
    this.layout = layout;
    Object.assign(this.shop, workshopFor(layout, this.options, this.position));
    // A table's reader is renewed with what more rows have shown, but no entry is cut short for that.
    const keepsDocument =
      layout.document?.format === "csv" ? this.document?.cutter.isOpen : layout.document?.format === document?.format;
    if (layout.envelopes.join() === envelopes.join() && keepsDocument) return;
    this.close();
    this.open();
  }

  private open(): void {
    const { envelopes, document } = this.layout;
    this.document = document && new DocumentReader(document, this.finder, this.assembler, this.sink);
    this.sources = envelopes.length > 0 ? new Sources(this.shop, createUnwrapper(envelopes), this.sink) : undefined;
  }

  get position(): Position {
    return { lines: this.lines, mark: this.time.mark, directives: this.finder.directives };
  }

  add(line: string, piece: number): void {
    if (piece <= 1) this.lines++;
    if (this.document?.add(line, this.lines, piece)) return;
    if (piece > 0) this.addPiece(line, piece);
    else if (this.sources !== undefined) this.sources.add(line, this.lines);
    else {
      const kind = this.assembler.add(line, this.lines, line);
      this.sink.line?.(this.lines, kind, this.assembler.open);
    }
  }

  /** Gives up the records that are held. */
  close(keepPartials = false): void {
    if (!keepPartials) this.document?.close();
    this.sources?.close(keepPartials);
    this.assembler.close();
  }

  /** Moves past lines that another reader takes, and that cannot change the year or the columns. */
  skip(lines: number): void {
    this.lines += lines;
  }

  /** Moves past a line that another reader takes, noting only what it means to later lines. */
  skim(given: string, piece: number): void {
    if (piece > 1) return;
    this.lines++;
    if (given.startsWith(this.skimmedDate)) return;
    const line = plainLine(given);
    if (this.finder.readHeader(line) || this.time.mark === undefined) return;
    const time = this.finder.find(line)?.time;
    if (time === undefined) return;
    this.time.read(time);
    const [start, hour] = [given.indexOf(time), time.indexOf(":")];
    this.skimmedDate = start >= 0 && hour > 5 && this.time.yearless ? given.slice(0, start + hour) : "\n";
  }

  /** Forgets the last head skimmed, since lines that were read in full may have come between. */
  startSkimming(): void {
    this.skimmedDate = "\n";
  }

  private addPiece(text: string, piece: number): void {
    this.sources?.close();
    this.assembler.addPiece(text, this.lines, piece === 1);
    if (piece === 1) this.sink.line?.(this.lines, "head", this.assembler.open);
    if (this.sources !== undefined) this.assembler.close();
  }
}
