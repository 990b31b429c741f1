import { applyRedactions, mergeOverlaps, type RedactedSpan } from "../redact/overlaps.ts";
import { type Redaction, replacementFor } from "../redact/redaction.ts";
import { originalEnd, originalStart } from "../repair/artifacts.ts";
import { userTagFor } from "../repair/user-tags.ts";
import type { TextCursor } from "../text/cursor.ts";
import type { Edit, EditKind, JudgedSpan, Suspect } from "./block.ts";
import type { CompiledOptions } from "./compiled.ts";
import type { RepairedLine, SourceLine } from "./source-line.ts";

/** Turns what was found in each line into edits of the block's bytes, in order. */
export class EditWriter {
  readonly edits: Edit[] = [];
  readonly suspects: Suspect[] = [];
  readonly candidates: JudgedSpan[] = [];
  private source!: SourceLine;
  private cursor: TextCursor | undefined = undefined;
  private nextCut: number = 0;

  constructor(
    private readonly options: CompiledOptions,
    private readonly lineEnd: string,
  ) {}

  write(source: SourceLine): void {
    this.source = source;
    this.cursor = source.cursor();
    this.nextCut = 0;
    for (let line: RepairedLine | undefined = source.first; line; line = line.sibling) this.writeLine(line);
    this.removeArtifactsBefore(source.text.length);
    if (this.options.suspects) this.listSuspects(source);
    if (this.options.candidates) this.listCandidates(source);
  }

  private writeLine(line: RepairedLine): void {
    if (this.source.valueEnds) line.hidden &&= line.hidden.map((span) => toEndOfValue(span, line));
    line.hidden &&= mergeOverlaps(line.hidden);
    const { text, hidden, origin, offset, split } = line;
    // A tag repeats a name, so it is read from the redacted text.
    const tag = this.options.tagUsers && !line.tag ? userTagFor(applyRedactions(text, hidden ?? [])) : undefined;
    if (tag?.place === "start") {
      const at = origin === 0 && this.source.text[0] === "\ufeff" ? 1 : origin;
      this.add("tag", "user-tag", at, at, tag.text);
    }
    if (line.tag?.hidden !== undefined) this.hide(line.tag, mergeOverlaps(line.tag.hidden));
    if (hidden !== undefined) this.hide(line, hidden);
    if (tag?.place === "brace") {
      const at = originalStart(this.source.cuts, offset + text.lastIndexOf("}"));
      this.removeArtifactsBefore(at);
      this.add("tag", "user-tag", at, at, tag.text);
    }
    if (split !== undefined && !split.kept && this.options.split)
      this.replace("split", "separator", split.start, split.end, this.lineEnd);
  }

  private hide({ text, offset }: RepairedLine, spans: readonly RedactedSpan[]): void {
    for (const { start, end, redaction } of spans) {
      const replacement = replacementFor(redaction);
      if (end - start === replacement.length && text.startsWith(replacement, start)) continue;
      this.replace(redaction.kind, redaction.rule, offset + start, offset + end, replacement, redaction);
    }
  }

  /** Replaces a span of the repaired text, and with it any artifacts inside. */
  private replace(kind: EditKind, rule: string, from: number, to: number, text: string, about?: Redaction): void {
    const { cuts } = this.source;
    const start = originalStart(cuts, from);
    const end = originalEnd(cuts, to);
    this.removeArtifactsBefore(start);
    while (this.nextCut < cuts.length && (cuts[this.nextCut]?.start as number) < end) this.nextCut++;
    this.add(kind, rule, start, end, text, about);
  }

  private removeArtifactsBefore(limit: number): void {
    const { cuts } = this.source;
    for (; this.nextCut < cuts.length; this.nextCut++) {
      const { start, end, rule } = cuts[this.nextCut] as (typeof cuts)[number];
      if (start >= limit) return;
      if (rule !== undefined) this.add("artifact", rule, start, end, "");
    }
  }

  private add(kind: EditKind, rule: string, from: number, to: number, replacement: string, about?: Redaction): void {
    const { cursor, source } = this;
    const start = cursor === undefined ? source.start + from : cursor.byteAt(from);
    const end = cursor === undefined ? source.start + to : cursor.byteAt(to);
    this.edits.push(editOf(kind, rule, start, end, replacement, about));
  }

  private listSuspects(source: SourceLine): void {
    const cursor = source.cursor();
    const byteAt = (at: number): number => cursor?.byteAt(at) ?? source.start + at;
    for (let line: RepairedLine | undefined = source.first; line; line = line.sibling) {
      if (line.suspects === undefined) continue;
      for (const { start, end, redaction } of mergeOverlaps(apartFrom(line.hidden ?? [], line.suspects))) {
        const from = byteAt(originalStart(source.cuts, line.offset + start));
        const to = byteAt(originalEnd(source.cuts, line.offset + end));
        const edit = editOf(redaction.kind, redaction.rule, from, to, replacementFor(redaction), redaction);
        this.suspects.push({ ...edit, reason: redaction.suspect as string });
      }
    }
  }

  private listCandidates(source: SourceLine): void {
    for (let line: RepairedLine | undefined = source.first; line; line = line.sibling) {
      for (const { start, end, judged } of line.judged?.sort((a, b) => a.start - b.start) ?? []) {
        const from = source.byteAt(originalStart(source.cuts, line.offset + start));
        this.candidates.push({
          ...judged,
          start: from,
          end: source.byteAt(originalEnd(source.cuts, line.offset + end)),
        });
      }
    }
  }
}

/** A secret that starts a variable's or an argument's value takes all of it. */
function toEndOfValue(span: RedactedSpan, { source, offset, text }: RepairedLine): RedactedSpan {
  const { start, redaction } = span;
  const end = Math.min((source.valueEnds?.get(offset + start) ?? 0) - offset, text.length);
  if (end <= span.end || redaction.kind !== "secret") return span;
  return { start, end, redaction: { ...redaction, value: text.slice(start, end) } };
}

function editOf(
  kind: EditKind,
  rule: string,
  start: number,
  end: number,
  replacement: string,
  about?: Redaction,
): Edit {
  const value = about?.value ?? "";
  const continued = about?.continued === true;
  // A typed array's length is a float to V8, which would box these in every edit.
  const edit: { -readonly [Key in keyof Edit]: Edit[Key] } = {
    kind,
    rule,
    start: start | 0,
    end: end | 0,
    replacement,
    value,
    continued,
  };
  if (about?.name) edit.name = about.name;
  if (about?.known) edit.known = about.known;
  if (about?.unsure) edit.unsure = about.unsure;
  return edit;
}

/** The spans that overlap none of `hidden`, which is in order. */
function apartFrom(hidden: readonly RedactedSpan[], spans: RedactedSpan[]): RedactedSpan[] {
  let next = 0;
  return spans
    .sort((a, b) => a.start - b.start)
    .filter(({ start, end }) => {
      while ((hidden[next]?.end ?? end) <= start) next++;
      return (hidden[next]?.start ?? end) >= end;
    });
}
