import type { Fragment } from "../redact/fragments/rejoined-line.ts";
import type { Marked } from "../redact/marks.ts";
import type { Line, Mark } from "../redact/rule.ts";
import { type Cut, originalEnd, stripArtifacts } from "../repair/artifacts.ts";
import { findSplits, type Split } from "../repair/splits.ts";
import { ownTagLength } from "../repair/user-tags.ts";
import { TextCursor } from "../text/cursor.ts";
import { decodeText } from "../text/utf8.ts";
import type { Plan } from "./plan.ts";

/** What a piece asks of the pass that it belongs to. */
export interface PieceHost {
  follow(piece: Piece, hold: boolean): Piece | undefined;
  mark(piece: Piece, start: number, end: number, mark: Mark): void;
}

const NO_CUTS: readonly Cut[] = [];

/** A line of the input, decoded and repaired. */
export class SourceLine {
  /** As it stands in the input. */
  readonly text: string;
  cuts: readonly Cut[] = NO_CUTS;
  first: Piece;
  /** The next line, once a rule has looked at it. */
  following: SourceLine | undefined = undefined;

  constructor(
    private readonly host: PieceHost,
    private readonly bytes: Uint8Array,
    readonly start: number,
    readonly end: number,
    text: string | undefined,
  ) {
    this.text = text ?? decodeText(bytes.subarray(start, end));
    this.first = new Piece(host, this, this.text, 0);
  }

  /** Takes out the artifacts, and divides the line at the separators that end records. */
  repair(plan: Plan, endsAtSplit: boolean): void {
    const { text, cuts } = stripArtifacts(this.text, plan.removeArtifacts);
    this.cuts = cuts;
    const splits = findSplits(text, plan.endsRecord, endsAtSplit);
    let last: Piece | undefined;
    for (let index = 0, from = 0; index <= splits.length; index++) {
      const split = splits[index];
      if (split === undefined && endsAtSplit && last !== undefined && from === text.length) break;
      const record = text.slice(from, split?.start);
      const tagLength = ownTagLength(record);
      const piece = new Piece(this.host, this, record.slice(tagLength), from + tagLength);
      if (tagLength > 0) piece.tag = new Piece(this.host, this, record.slice(0, tagLength), from, true);
      piece.split = split;
      piece.origin = originalEnd(cuts, from);
      if (last === undefined) this.first = piece;
      else last.sibling = piece;
      last = piece;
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

/** What rules see as a line: the text of a source line between two splits. */
export class Piece implements Line {
  marks: Marked[] | undefined = undefined;
  /** The separator after it, and the piece after that. */
  split: Split | undefined = undefined;
  sibling: Piece | undefined = undefined;
  /** The user tag before it. */
  tag: Piece | undefined = undefined;
  /** Where it starts in the source line's own text. */
  origin: number = 0;
  /** How far it is from the line where the running rule started. */
  distance: number = 0;
  /** It is a container's partial line, inside one that has been rejoined. */
  rejoined: boolean = false;
  /** The part of it that is a row of a dump. Only the rules that read the whole dump may mark that. */
  dumped: Fragment | undefined = undefined;

  constructor(
    private readonly host: PieceHost,
    readonly source: SourceLine,
    readonly text: string,
    /** Where it starts in the source line's repaired text. */
    readonly offset: number,
    private readonly isTag: boolean = false,
  ) {}

  next(): Piece | undefined {
    return this.isTag ? undefined : this.host.follow(this, false);
  }

  lookAhead(): Piece | undefined {
    return this.isTag ? undefined : this.host.follow(this, true);
  }

  hide(start: number, end: number, mark: Mark): void {
    this.host.mark(this, start, end, mark);
  }

  isBefore(other: Piece): boolean {
    return this.source === other.source ? this.origin < other.origin : this.source.start < other.source.start;
  }
}
