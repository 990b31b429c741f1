import { applyEdits, countEdits } from "../clean/apply-edits.ts";
import type { CleanedBlock, Edit, Suspect } from "../clean/block.ts";
import type { CleanOptions } from "../clean/options.ts";
import type { SearchSettings } from "../detect/search.ts";
import { maskEscapeAt } from "../detect/views/fit.ts";
import { Strings } from "../detect/views/strings.ts";
import { replacementFor } from "../redact/redaction.ts";
import { TextCursor } from "../text/cursor.ts";
import { decodeText } from "../text/utf8.ts";
import { chunksToRead } from "./chunks-to-read.ts";
import { countBefore, lineAround, moved, replacedSpans, type Span, statementsOf } from "./cleaned-lines.ts";
import { type Choice, checkDecisions, NO_DECISIONS } from "./decisions.ts";
import { HARMLESS } from "./harmless.ts";
import { CONTEXT, findNameless } from "./nameless.ts";

type Exemptions = Pick<SearchSettings, "allow" | "mask">;

/** What to do with suspects, compiled from the options. */
export interface SuspectPolicy {
  readonly strict: boolean;
  readonly choices: ReadonlyMap<string, Choice>;
}

/** Undefined where no suspect would be listed or hidden, so that none is looked for. */
export function suspectPolicyOf(options: CleanOptions): SuspectPolicy | undefined {
  const { strict = false, listSuspects = false, skip = [] } = options;
  const { hide, keep } = checkDecisions(options.decisions ?? NO_DECISIONS);
  if (skip.includes("secrets") || !(strict || listSuspects || hide.length > 0)) return undefined;
  const choices = new Map<string, Choice>();
  for (const id of hide) choices.set(id, "hide");
  for (const id of keep) choices.set(id, "keep");
  return { strict, choices };
}

/**
 * Adds the nameless values to a block's suspects, and applies the reviewer's choices: a suspect becomes an edit, is
 * dropped, or stays for review. `strict` hides those that nobody has chosen to keep.
 */
export function settleSuspects(
  given: CleanedBlock,
  { strict, choices }: SuspectPolicy,
  exempt: Exemptions,
): CleanedBlock {
  const suspects = [...(given.suspects ?? []), ...namelessSuspects(given, exempt)].sort(byStart);
  const block = { ...given, suspects };
  if (suspects.length === 0 || (!strict && choices.size === 0)) return block;
  const statements = choices.size > 0 ? statementsOf(block, suspects, "inner") : [];
  const hidden: Suspect[] = [];
  const left: Suspect[] = [];
  let choiceOfFirstPiece: Choice | undefined;
  for (const [at, suspect] of suspects.entries()) {
    const own = choices.get(statements[at]?.id ?? "");
    const choice = suspect.continued ? (choiceOfFirstPiece ?? own) : own;
    if (!suspect.continued) choiceOfFirstPiece = own;
    if (choice !== "keep") (choice === "hide" || strict ? hidden : left).push(suspect);
  }
  if (hidden.length === 0) return { ...block, suspects: left };
  // A colour code inside a value goes with it.
  const edits = [...block.edits.filter((edit) => !overlaps(hidden, edit)), ...hidden].sort(byStart);
  return { ...block, edits, output: applyEdits(block.input, edits), counts: countEdits(edits), suspects: left };
}

function byStart(a: Span, b: Span): number {
  return a.start - b.start || a.end - b.end;
}

function overlaps(spans: readonly Span[], { start, end }: Span): boolean {
  return (spans[countBefore(spans, start)]?.start ?? end) < end;
}

function namelessSuspects({ output, edits, suspects = [] }: CleanedBlock, { allow, mask }: Exemptions): Suspect[] {
  const found = namelessIn(output, mask).filter(({ value }) => !allow?.(value));
  if (found.length === 0) return [];
  const replaced = replacedSpans(edits);
  const taken = replaced.filter((_, at) => (edits[at] as Edit).kind !== "artifact");
  return found
    .filter((one) => !overlaps(taken, one))
    .map((one): Suspect => {
      const edit = { kind: "secret", rule: "suspect", continued: false } as const;
      return { ...edit, ...one, ...moved(one, replaced, edits) };
    })
    .filter((suspect) => !overlaps(suspects, suspect));
}

const QUOTING_REACH: number = 4096;

type Found = Pick<Suspect, "start" | "end" | "value" | "reason" | "replacement">;

function namelessIn(bytes: Uint8Array, mask: Exemptions["mask"]): Found[] {
  const found: Found[] = [];
  let line: Span = { start: 0, end: 0 };
  for (const chunk of chunksToRead(bytes)) {
    if (chunk.start >= line.end) line = lineAround(bytes, chunk.start);
    // A mask must know which string it stands in, which only the line's start can tell.
    const from =
      mask && chunk.start - line.start <= QUOTING_REACH ? line.start : Math.max(line.start, chunk.start - CONTEXT);
    const [before, own, after] = [
      decodeText(bytes.subarray(from, chunk.start)),
      decodeText(bytes.subarray(chunk.start, chunk.end)),
      decodeText(bytes.subarray(chunk.end, Math.min(line.end, chunk.end + (mask ? QUOTING_REACH : CONTEXT)))),
    ];
    const text = before + own + after;
    const cursor = new TextCursor(bytes, chunk.start);
    const byteAt = (offset: number): number => cursor.byteAt(offset - before.length);
    const quoting = mask && { text, strings: new Strings(text) };
    const part = { start: before.length, end: before.length + own.length };
    for (const { start, end, reason } of findNameless(text, HARMLESS, part)) {
      if (mask?.isValue(text, { start, end, binding: "none" })) continue;
      const value = text.slice(start, end);
      const escapeMask = quoting && maskEscapeAt(quoting, start, end);
      const replacement = replacementFor({ kind: "secret", rule: "suspect", rank: 0, value, mask, escapeMask });
      found.push({ start: byteAt(start), end: byteAt(end), value, reason, replacement });
    }
  }
  return found;
}
