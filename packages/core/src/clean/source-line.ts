import { type Judged, NOTHING_OPEN, type OpenStructure } from "../detect/search.ts";
import type { Fragment, Line } from "../detect/views/line.ts";
import type { RedactedSpan } from "../redact/overlaps.ts";
import type { Redaction } from "../redact/redaction.ts";
import { type Cut, originalEnd, stripArtifacts } from "../repair/artifacts.ts";
import { partAtNuls, spacedValues } from "../repair/nuls.ts";
import { findSplits, type Split } from "../repair/splits.ts";
import { ownTagLength } from "../repair/user-tags.ts";
import { TextCursor } from "../text/cursor.ts";
import { decodeText } from "../text/utf8.ts";
import type { CompiledOptions } from "./compiled.ts";

/** What a line asks of the reader that it belongs to. */
export interface LineHost {
  after(line: RepairedLine, hold: boolean): RepairedLine | undefined;
  hide(line: RepairedLine, start: number, end: number, redaction: Redaction): void;
}

const NO_CUTS: readonly Cut[] = [];

/** A line of the input, decoded and repaired. */
export class SourceLine {
  /** As it stands in the input. */
  readonly text: string;
  cuts: readonly Cut[] = NO_CUTS;
  /** Set where NULs part its words: see `spacedValues`. */
  valueEnds: ReadonlyMap<number, number> | undefined = undefined;
  first: RepairedLine;
  /** The next line, once a detector has looked at it. */
  following: SourceLine | undefined = undefined;

  constructor(
    private readonly host: LineHost,
    private readonly bytes: Uint8Array,
    readonly start: number,
    readonly end: number,
    text: string | undefined,
  ) {
    this.text = text ?? decodeText(bytes.subarray(start, end));
    this.first = new RepairedLine(host, this, this.text, 0);
  }

  /** Takes out the artifacts, and divides the line at the separators that end records. */
  repair(options: CompiledOptions, endsAtSplit: boolean): void {
    const { text: stripped, cuts } = stripArtifacts(this.text, options.removeArtifacts);
    this.cuts = cuts;
    const separators = findSplits(stripped, options.endsRecord, endsAtSplit);
    const { text, splits } = stripped.includes("\0")
      ? partAtNuls(stripped, separators)
      : { text: stripped, splits: separators };
    if (text !== stripped) this.valueEnds = spacedValues(stripped);
    let last: RepairedLine | undefined;
    for (let index = 0, from = 0; index <= splits.length; index++) {
      const split = splits[index];
      if (split === undefined && endsAtSplit && last !== undefined && from === text.length) break;
      const record = text.slice(from, split?.start);
      const tagLength = ownTagLength(record);
      const line = new RepairedLine(this.host, this, record.slice(tagLength), from + tagLength);
      if (tagLength > 0) line.tag = new RepairedLine(this.host, this, record.slice(0, tagLength), from, true);
      line.split = split;
      line.origin = originalEnd(cuts, from);
      if (last === undefined) this.first = line;
      else last.sibling = line;
      last = line;
      from = split?.end ?? from;
    }
  }

  /** A cursor over its bytes, unless each of its characters is one byte. */
  cursor(): TextCursor | undefined {
    return this.text.length === this.end - this.start ? undefined : new TextCursor(this.bytes, this.start);
  }

  byteAt(offset: number): number {
    return this.cursor()?.byteAt(offset) ?? this.start + offset;
  }
}

/** What detectors see as a line: the text of a source line between two splits. */
export class RepairedLine implements Line {
  hidden: RedactedSpan[] | undefined = undefined;
  suspects: RedactedSpan[] | undefined = undefined;
  judged: { readonly start: number; readonly end: number; readonly judged: Judged }[] | undefined = undefined;
  /** The structures that the lines before it left open. */
  openBefore: readonly OpenStructure[] = NOTHING_OPEN;
  /** The separator after it, and the line after that. */
  split: Split | undefined = undefined;
  sibling: RepairedLine | undefined = undefined;
  /** The user tag before it. */
  tag: RepairedLine | undefined = undefined;
  /** Where it starts in the source line's own text. */
  origin: number = 0;
  /** How far it is from the line that is being searched. */
  distance: number = 0;
  /** It is a container's partial line, inside one that has been rejoined. */
  rejoined: boolean = false;
  /** The part of it that is a row of a dump. Only the search of the whole dump may hide that. */
  dumped: Fragment | undefined = undefined;

  constructor(
    private readonly host: LineHost,
    readonly source: SourceLine,
    readonly text: string,
    /** Where it starts in the source line's repaired text. */
    readonly offset: number,
    private readonly isTag: boolean = false,
  ) {}

  next(): RepairedLine | undefined {
    return this.isTag ? undefined : this.host.after(this, false);
  }

  lookAhead(): RepairedLine | undefined {
    return this.isTag ? undefined : this.host.after(this, true);
  }

  hide(start: number, end: number, redaction: Redaction): void {
    this.host.hide(this, start, end, redaction);
  }

  locate(start: number, end: number): Fragment {
    return { line: this, start, end };
  }

  isBefore(other: RepairedLine): boolean {
    return this.source === other.source ? this.origin < other.origin : this.source.start < other.source.start;
  }
}
