import type { Judged, OpenStructure } from "../detect/search.ts";
import { curlTraceUnder } from "../detect/views/curl-traces.ts";
import { hexDumpAt } from "../detect/views/hex-dumps.ts";
import type { Fragment, Line } from "../detect/views/line.ts";
import { rejoin } from "../detect/views/partial-lines.ts";
import { FRAGMENTS_REACH } from "../detect/views/rejoined-line.ts";
import type { View } from "../detect/views/view.ts";
import type { Redaction } from "../redact/redaction.ts";
import { KeywordLines } from "../scan/keyword-lines.ts";
import { scanText } from "../scan/scan-text.ts";
import { OWNER_BITS, OWNER_MASK } from "../scan/scanner.ts";
import { afterLineEnd, endOfLine } from "../text/line-ends.ts";
import { type CompiledOptions, DUMP, FIRST_DETECTOR, PARTIAL, REPAIR } from "./compiled.ts";
import { EditWriter } from "./line-edits.ts";
import { Lookahead, REACH } from "./lookahead.ts";
import { addRepeated, type LineShapes, mayRepeat, RecordingSearch, repeatOf, shapesOf } from "./repeats.ts";
import { type LineHost, type RepairedLine, SourceLine } from "./source-line.ts";

/** Reads the bytes of one chunk. It decodes only the lines that hold a keyword, and hands them to the search. */
export class ChunkReader implements LineHost {
  readonly lookahead: Lookahead = new Lookahead();
  readonly writer: EditWriter;
  readonly search: RecordingSearch;
  private readonly shapes: LineShapes;
  /** The first line that a detector has looked at and the scanner has not reached. */
  private ahead: SourceLine | undefined = undefined;
  /** Where the first line that has not been written starts. */
  private unwritten: number = 0;
  /** The current line may be a container's partial line. */
  private partial: boolean = false;
  /** The current line may start a dump. */
  private dump: boolean = false;
  private inRejoined: boolean = false;
  /** A detector has asked for the line after the current one. */
  private lookedFurther: boolean = false;

  /** If `endsAtSplit` is set, bytes that do not end with a line end were cut off after a separator. */
  constructor(
    private readonly options: CompiledOptions,
    private readonly bytes: Uint8Array,
    lineEnd: string,
    private readonly endsAtSplit: boolean,
    open: readonly OpenStructure[] | undefined,
  ) {
    this.writer = new EditWriter(options, lineEnd);
    this.search = new RecordingSearch(options, options.candidates ? noteJudged : undefined);
    this.shapes = shapesOf(options);
    if (open !== undefined) this.search.open = open;
  }

  /** Returns how many line ends the bytes have. */
  run(): number {
    const lines = new KeywordLines(this.shapes.scan, this.bytes, this.options.everyLine.length > 0);
    while (lines.next()) this.cleanLine(lines);
    this.catchUp(this.bytes.length);
    return lines.lineEnds;
  }

  after(line: RepairedLine, hold: boolean): RepairedLine | undefined {
    this.lookedFurther = true;
    if (line.distance >= this.lookahead.reach) return undefined;
    const { source, sibling } = line;
    const next = sibling ?? this.lineAfter(source)?.first;
    this.lookahead.saw(line, next, hold);
    if (next !== undefined) next.distance = line.distance + (sibling?.origin ?? source.text.length + 1) - line.origin;
    return next;
  }

  hide(line: RepairedLine, start: number, to: number, redaction: Redaction): void {
    const end = Math.min(to, line.text.length);
    if (start >= end || (!this.inRejoined && isInside(line.dumped, start))) return;
    const span = { start, end, redaction };
    if (redaction.suspect !== undefined) line.suspects = append(line.suspects, span);
    else line.hidden = append(line.hidden, span);
  }

  private cleanLine(line: KeywordLines): void {
    const { start, end, text, hits, firstHit, endHit, tooLong, slot } = line;
    const { shapes, search } = this;
    this.catchUp(start);
    let needsRepair = tooLong;
    // Nothing but the line's shape bears on what happens to it.
    let goesByShape = text !== undefined && this.ahead === undefined && search.open.length === 0;
    for (let index = firstHit; index < endHit; index++) {
      const owner = (hits[index] as number) & OWNER_MASK;
      needsRepair ||= owner === REPAIR;
      goesByShape &&= owner < shapes.bits.length && shapes.bits[owner] !== 0;
    }
    if (goesByShape && shapes.holds(slot) && mayRepeat(this.options) && this.repeat(line)) return;
    const source = this.ahead ?? this.open(start, end, needsRepair, text);
    if (!tooLong && source.first.text.length === end - start) {
      const quiet = this.searchHits(source.first, line);
      if (!needsRepair && (quiet !== 0 || (goesByShape && slot < 0)))
        shapes.remember(this.bytes.subarray(start, end), quiet);
    } else {
      for (let part: RepairedLine | undefined = source.first; part; part = part.sibling) this.scanAgain(part);
    }
    this.write(source);
  }

  /** Cleans a line of a known shape by that shape's edits, which the first such line finds. False if they do not serve. */
  private repeat(line: KeywordLines): boolean {
    const { start, end, slot } = line;
    const text = line.text as string;
    const { shapes, search } = this;
    const { edits } = this.writer;
    const known = shapes.noteAt(slot);
    if (known !== undefined) {
      if (known === false || !addRepeated(known, text, start, edits)) return false;
      this.unwritten = afterLineEnd(this.bytes, end);
      return true;
    }
    const [firstEdit, before] = [edits.length, search.activity];
    const source = this.open(start, end, false, text);
    search.proposals = [];
    this.searchHits(source.first, line);
    this.write(source);
    const { proposals } = search;
    search.proposals = undefined;
    const onlyProposed = proposals?.length === search.activity - before && !this.lookedFurther;
    shapes.note(slot, (onlyProposed && repeatOf(text, start, proposals, edits.slice(firstEdit))) || false);
    return true;
  }

  /** Returns the bits, as `Shapes` gives them, of the owners that had nothing to do. */
  private searchHits(line: RepairedLine, { hits, firstHit, endHit }: KeywordLines): number {
    const { search } = this;
    const { bits } = this.shapes;
    const view = this.begin(line);
    let all = 0;
    let busy = 0;
    this.lookedFurther = false;
    for (let index = firstHit; index < endHit; index++) {
      const hit = hits[index] as number;
      const owner = hit & OWNER_MASK;
      const bit = owner < bits.length ? (bits[owner] as number) : 0;
      const before = search.activity;
      this.hit(view, hit >> OWNER_BITS, owner);
      all |= bit;
      // The next line is fetched only once, so after that any owner may have read it.
      if (search.activity !== before || this.lookedFurther) busy |= bit;
    }
    this.finish(line);
    return all & ~busy;
  }

  /** Writes the lines without a keyword up to `start` that a detector has looked at, or that an open structure holds. */
  private catchUp(start: number): void {
    while (this.unwritten < start && (this.ahead !== undefined || this.search.open.length > 0)) {
      const source = this.ahead ?? this.open(this.unwritten, endOfLine(this.bytes, this.unwritten), false);
      if (this.search.open.length > 0) this.begin(source.first);
      this.write(source);
    }
  }

  private write(source: SourceLine): void {
    this.writer.write(source);
    this.ahead = source.following;
    this.unwritten = afterLineEnd(this.bytes, source.end);
  }

  /** Searches a line whose offsets are not those of the chunk's bytes. */
  private scanAgain(line: RepairedLine): void {
    if (line.tag !== undefined) this.search.searchDecoded([line.tag], "user-tag");
    const view = this.begin(line);
    scanText(this.options.scanner, line.text, (at, owner) => this.hit(view, at, owner));
    this.finish(line);
  }

  private begin(line: RepairedLine): View {
    this.partial = false;
    this.dump = false;
    line.openBefore = this.search.open;
    this.lookahead.startAt(line);
    return this.search.begin(line);
  }

  private hit(view: View, at: number, owner: number): void {
    if (owner >= FIRST_DETECTOR) this.search.hit(view, at, owner - FIRST_DETECTOR);
    else if (owner === PARTIAL) this.partial = true;
    else if (owner === DUMP) this.dump = true;
  }

  /** If the line starts a text that is spread over several, searches the whole of that too. */
  private finish(line: RepairedLine): void {
    const { partial, dump } = this;
    if (!(partial || dump) || line.rejoined) return;
    this.lookahead.startAt(line);
    this.lookahead.reach = FRAGMENTS_REACH;
    this.inRejoined = true;
    if (partial) this.searchPartialLine(line);
    if (dump) this.searchDump(line);
    this.inRejoined = false;
    this.lookahead.reach = REACH;
  }

  private searchPartialLine(line: RepairedLine): void {
    const whole = rejoin(line);
    if (whole === undefined) return;
    for (const inner of whole.inner) (inner as RepairedLine).rejoined = true;
    this.search.searchDecoded([whole], "partial-lines");
  }

  private searchDump(line: RepairedLine): void {
    const dump = curlTraceUnder(line) ?? hexDumpAt(line);
    if (dump === undefined) return;
    for (const row of dump.rows) {
      const dumped = row.line as RepairedLine;
      dumped.dumped = row;
      dumped.hidden = dumped.hidden?.filter(({ start }) => !isInside(row, start));
      dumped.suspects = dumped.suspects?.filter(({ start }) => !isInside(row, start));
    }
    this.search.searchDecoded(linesFrom(dump.first), "dump");
  }

  private open(start: number, end: number, needsRepair: boolean, text?: string): SourceLine {
    const source = new SourceLine(this, this.bytes, start, end, text);
    if (needsRepair) source.repair(this.options, this.endsAtSplit && end === this.bytes.length);
    return source;
  }

  private lineAfter(source: SourceLine): SourceLine | undefined {
    if (source.following === undefined) {
      const start = afterLineEnd(this.bytes, source.end);
      if (start < this.bytes.length) source.following = this.open(start, endOfLine(this.bytes, start), true);
    }
    return source.following;
  }
}

function noteJudged(judged: Judged, { line, start, end }: Fragment): void {
  const repaired = line as RepairedLine;
  repaired.judged = append(repaired.judged, { start, end, judged });
}

function* linesFrom(first: Line): Iterable<Line> {
  for (let line: Line | undefined = first; line !== undefined; line = line.next()) yield line;
}

function append<T>(list: T[] | undefined, item: T): T[] {
  if (list === undefined) return [item];
  list.push(item);
  return list;
}

function isInside(fragment: Fragment | undefined, at: number): boolean {
  return fragment !== undefined && at >= fragment.start && at < fragment.end;
}
