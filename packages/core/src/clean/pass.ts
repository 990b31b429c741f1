import { curlTraceUnder } from "../redact/fragments/curl-traces.ts";
import { hexDumpAt } from "../redact/fragments/hex-dumps.ts";
import { rejoin } from "../redact/fragments/partial-lines.ts";
import { FRAGMENTS_REACH, type Fragment } from "../redact/fragments/rejoined-line.ts";
import type { Marked } from "../redact/marks.ts";
import type { Line, Mark, Rule } from "../redact/rule.ts";
import { KeywordLines } from "../scan/keyword-lines.ts";
import { scanText } from "../scan/scan-text.ts";
import { OWNER_BITS, OWNER_MASK } from "../scan/scanner.ts";
import { afterLineEnd, endOfLine } from "../text/line-ends.ts";
import type { Edit } from "./block.ts";
import { EditWriter } from "./line-edits.ts";
import { Lookout, RULE_REACH } from "./lookout.ts";
import { DUMP, FIRST_RULE, PARTIAL, type Plan, REPAIR } from "./plan.ts";
import { type Piece, type PieceHost, SourceLine } from "./source-line.ts";

/** One pass over some bytes. It decodes only the lines that hold a keyword, and runs only those keywords' rules. */
export class Pass implements PieceHost {
  readonly lookout: Lookout = new Lookout();
  private readonly writer: EditWriter;
  /** The first line that a rule has looked at and the scanner has not reached. */
  private ahead: SourceLine | undefined = undefined;
  /** For each rule, where on the current line it is next interested, valid if its `turns` entry is this turn. */
  private readonly resume: Int32Array;
  private readonly turns: Int32Array;
  private turn: number = 0;
  private running: number = 0;
  /** The current line may be a container's partial line. */
  private partial: boolean = false;
  /** The current line may start a dump. */
  private dump: boolean = false;
  private inRejoined: boolean = false;

  /** If `endsAtSplit` is set, bytes that do not end with a line end were cut off after a separator. */
  constructor(
    private readonly plan: Plan,
    private readonly bytes: Uint8Array,
    lineEnd: string,
    private readonly endsAtSplit: boolean,
  ) {
    this.writer = new EditWriter(plan, lineEnd);
    this.resume = new Int32Array(plan.rules.length);
    this.turns = new Int32Array(plan.rules.length);
  }

  run(): { readonly edits: Edit[]; readonly lineEnds: number } {
    const lines = new KeywordLines(this.plan.scanner, this.bytes, this.plan.everyLine.length > 0);
    while (lines.next()) this.cleanLine(lines);
    this.writeAheadBefore(this.bytes.length);
    return { edits: this.writer.edits, lineEnds: lines.lineEnds };
  }

  follow(piece: Piece, hold: boolean): Piece | undefined {
    if (piece.distance >= this.lookout.reach) return undefined;
    const { source, sibling } = piece;
    const next = sibling ?? this.lineAfter(source)?.first;
    this.lookout.saw(piece, next, hold);
    if (next !== undefined) next.distance = piece.distance + (sibling?.origin ?? source.text.length + 1) - piece.origin;
    return next;
  }

  mark(piece: Piece, start: number, to: number, mark: Mark): void {
    const { rules, allow } = this.plan;
    const end = Math.min(to, piece.text.length);
    if (start >= end || allow?.(mark.value ?? piece.text.slice(start, end))) return;
    if (!this.inRejoined && isInside(piece.dumped, start)) return;
    const { kind } = rules[this.running] as Rule;
    // A rejoined line knows better than its fragments.
    const rank = this.running + rules.length * ((kind === "secret" ? 0 : 2) + (this.inRejoined ? 0 : 1));
    const marked = { start, end, mark, kind, rank };
    if (piece.marks === undefined) piece.marks = [marked];
    else piece.marks.push(marked);
  }

  private cleanLine({ start, end, text, hits, firstHit, endHit, tooLong }: KeywordLines): void {
    this.writeAheadBefore(start);
    let needsRepair = tooLong;
    for (let index = firstHit; index < endHit; index++)
      needsRepair ||= ((hits[index] as number) & OWNER_MASK) === REPAIR;
    const line = this.ahead ?? this.open(start, end, needsRepair, text);
    const { first } = line;
    if (!tooLong && first.text.length === end - start) {
      this.begin(first, first);
      for (let index = firstHit; index < endHit; index++) {
        const hit = hits[index] as number;
        this.hit(first, first, hit >> OWNER_BITS, hit & OWNER_MASK);
      }
      this.finish(first);
    } else {
      for (let piece: Piece | undefined = first; piece !== undefined; piece = piece.sibling) {
        if (piece.tag !== undefined) this.scanAgain(piece.tag, piece.tag);
        this.scanAgain(piece, piece);
      }
    }
    this.writer.write(line);
    this.ahead = line.following;
  }

  /** Runs the rules on text whose offsets are not those of the block's bytes. */
  private scanAgain(line: Line, anchor: Piece): void {
    this.begin(line, anchor);
    scanText(this.plan.scanner, line.text, (at: number, owner: number): void => this.hit(line, anchor, at, owner));
    if (line === anchor) this.finish(anchor);
  }

  private begin(line: Line, anchor: Piece): void {
    this.turn++;
    this.partial = false;
    this.dump = false;
    for (const index of this.plan.everyLine) this.hit(line, anchor, 0, FIRST_RULE + index);
  }

  private hit(line: Line, anchor: Piece, at: number, owner: number): void {
    if (owner < FIRST_RULE) {
      this.partial ||= owner === PARTIAL;
      this.dump ||= owner === DUMP;
      return;
    }
    const index = owner - FIRST_RULE;
    if (this.turns[index] === this.turn && at < (this.resume[index] as number)) return;
    this.running = index;
    if (!this.inRejoined) this.lookout.startAt(anchor);
    const resume = (this.plan.finds[index] as Rule["find"])(line, at);
    this.turns[index] = this.turn;
    this.resume[index] = Math.min(Math.max(resume, at + 1), line.text.length + 1);
  }

  /** If the piece starts a text that is spread over several lines, runs the rules on the whole of that too. */
  private finish(piece: Piece): void {
    const { partial, dump } = this;
    if (!(partial || dump) || piece.rejoined) return;
    this.lookout.startAt(piece);
    this.lookout.reach = FRAGMENTS_REACH;
    this.inRejoined = true;
    if (partial) this.scanPartialLine(piece);
    if (dump) this.scanDump(piece);
    this.inRejoined = false;
    this.lookout.reach = RULE_REACH;
  }

  private scanPartialLine(piece: Piece): void {
    const whole = rejoin(piece);
    if (whole === undefined) return;
    for (const inner of whole.inner) (inner as Piece).rejoined = true;
    this.scanAgain(whole, piece);
  }

  private scanDump(piece: Piece): void {
    const dump = curlTraceUnder(piece) ?? hexDumpAt(piece);
    if (dump === undefined) return;
    for (const row of dump.rows) {
      const dumped = row.line as Piece;
      dumped.dumped = row;
      dumped.marks = dumped.marks?.filter(({ start }: Marked): boolean => !isInside(row, start));
    }
    for (let line: Line | undefined = dump.first; line !== undefined; line = line.next()) this.scanAgain(line, piece);
  }

  private open(start: number, end: number, needsRepair: boolean, text?: string): SourceLine {
    const line = new SourceLine(this, this.bytes, start, end, text);
    if (needsRepair) line.repair(this.plan, this.endsAtSplit && end === this.bytes.length);
    return line;
  }

  private lineAfter(line: SourceLine): SourceLine | undefined {
    if (line.following === undefined) {
      const start = afterLineEnd(this.bytes, line.end);
      if (start < this.bytes.length) line.following = this.open(start, endOfLine(this.bytes, start), true);
    }
    return line.following;
  }

  private writeAheadBefore(start: number): void {
    for (; this.ahead !== undefined && this.ahead.start < start; this.ahead = this.ahead.following) {
      this.writer.write(this.ahead);
    }
  }
}

function isInside(fragment: Fragment | undefined, at: number): boolean {
  return fragment !== undefined && at >= fragment.start && at < fragment.end;
}
