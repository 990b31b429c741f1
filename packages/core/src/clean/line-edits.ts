import { type Marked, mergeMarks, replacementFor } from "../redact/marks.ts";
import { originalEnd, originalStart } from "../repair/artifacts.ts";
import { userTagFor } from "../repair/user-tags.ts";
import type { TextCursor } from "../text/cursor.ts";
import type { Edit, EditKind } from "./block.ts";
import type { Plan } from "./plan.ts";
import type { Piece, SourceLine } from "./source-line.ts";

/** Turns what was found in each line into edits of the block's bytes, in order. */
export class EditWriter {
  readonly edits: Edit[] = [];
  private line!: SourceLine;
  private cursor: TextCursor | undefined = undefined;
  private nextCut: number = 0;

  constructor(
    private readonly plan: Plan,
    private readonly lineEnd: string,
  ) {}

  write(line: SourceLine): void {
    this.line = line;
    this.cursor = line.cursor();
    this.nextCut = 0;
    for (let piece: Piece | undefined = line.first; piece !== undefined; piece = piece.sibling) this.writePiece(piece);
    this.removeArtifactsBefore(line.text.length);
  }

  private writePiece(piece: Piece): void {
    const marks = piece.marks && mergeMarks(piece.marks);
    const tag = this.plan.tagUsers && piece.tag === undefined ? userTagFor(redacted(piece.text, marks)) : undefined;
    if (tag?.place === "start") {
      const at = piece.origin === 0 && this.line.text[0] === "\ufeff" ? 1 : piece.origin;
      this.add("tag", "user-tag", at, at, tag.text, "", false);
    }
    if (piece.tag?.marks !== undefined) this.hide(piece.tag, mergeMarks(piece.tag.marks));
    if (marks !== undefined) this.hide(piece, marks);
    if (tag?.place === "brace") {
      const at = originalStart(this.line.cuts, piece.offset + piece.text.lastIndexOf("}"));
      this.removeArtifactsBefore(at);
      this.add("tag", "user-tag", at, at, tag.text, "", false);
    }
    if (piece.split !== undefined && this.plan.split) {
      this.replace("split", "separator", piece.split.start, piece.split.end, this.lineEnd, "", false);
    }
  }

  private hide({ text, offset }: Piece, marks: readonly Marked[]): void {
    for (const { start, end, mark, kind } of marks) {
      const replacement = replacementFor(mark);
      const original = text.slice(start, end);
      if (replacement === original) continue;
      const continued = mark.continued === true;
      this.replace(kind, mark.rule, offset + start, offset + end, replacement, mark.value ?? original, continued);
    }
  }

  /** Replaces a span of the repaired text, and with it any artifacts inside. */
  private replace(
    kind: EditKind,
    rule: string,
    from: number,
    to: number,
    replacement: string,
    value: string,
    continued: boolean,
  ): void {
    const { cuts } = this.line;
    const start = originalStart(cuts, from);
    const end = originalEnd(cuts, to);
    this.removeArtifactsBefore(start);
    while (this.nextCut < cuts.length && (cuts[this.nextCut]?.start as number) < end) this.nextCut++;
    this.add(kind, rule, start, end, replacement, value, continued);
  }

  private removeArtifactsBefore(limit: number): void {
    const { cuts } = this.line;
    for (; this.nextCut < cuts.length; this.nextCut++) {
      const { start, end, rule } = cuts[this.nextCut] as (typeof cuts)[number];
      if (start >= limit) return;
      if (rule !== undefined) this.add("artifact", rule, start, end, "", "", false);
    }
  }

  private add(
    kind: EditKind,
    rule: string,
    from: number,
    to: number,
    replacement: string,
    value: string,
    continued: boolean,
  ): void {
    const { cursor, line } = this;
    const start = cursor === undefined ? line.start + from : cursor.byteAt(from);
    const end = cursor === undefined ? line.start + to : cursor.byteAt(to);
    // A typed array's length is a float to V8, which would box these in every edit.
    this.edits.push({ kind, rule, start: start | 0, end: end | 0, replacement, value, continued });
  }
}

/** A tag repeats a name, so it is read from the text with its marks applied. */
function redacted(text: string, marks: readonly Marked[] = []): string {
  let result = "";
  let from = 0;
  for (const { start, end, mark } of marks) {
    result += text.slice(from, start) + replacementFor(mark);
    from = end;
  }
  return result + text.slice(from);
}
