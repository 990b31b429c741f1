import { applyEdits, countEdits } from "../clean/apply-edits.ts";
import type { CleanedBlock, Edit, Suspect } from "../clean/block.ts";
import type { CleanOptions } from "../clean/options.ts";
import { TextCursor } from "../text/cursor.ts";
import { decodeText } from "../text/utf8.ts";
import { countBefore, moved, replacedSpans, type Span, statementsOf } from "./cleaned-lines.ts";
import { type Choice, checkDecisions, NO_DECISIONS } from "./decisions.ts";
import { linesToRead } from "./lines-to-read.ts";
import { findNameless } from "./nameless.ts";

type AllowList = (value: string) => boolean;

/** What to do with suspects, compiled from the options. */
export interface SuspectPolicy {
  readonly strict: boolean;
  readonly choices: ReadonlyMap<string, Choice>;
  readonly allow: AllowList | undefined;
}

/** Undefined where no suspect would be listed or hidden, so that none is looked for. */
export function suspectPolicyOf(options: CleanOptions, allow: AllowList | undefined): SuspectPolicy | undefined {
  const { strict = false, listSuspects = false, skip = [] } = options;
  const { hide, keep } = checkDecisions(options.decisions ?? NO_DECISIONS);
  if (skip.includes("secrets") || !(strict || listSuspects || hide.length > 0)) return undefined;
  const choices = new Map<string, Choice>();
  for (const id of hide) choices.set(id, "hide");
  for (const id of keep) choices.set(id, "keep");
  return { strict, choices, allow };
}

/**
 * Adds the nameless values to a block's suspects, and applies the reviewer's choices: a suspect becomes an edit, is
 * dropped, or stays for review. `strict` hides those that nobody has chosen to keep.
 */
export function settleSuspects(given: CleanedBlock, { strict, choices, allow }: SuspectPolicy): CleanedBlock {
  const suspects = [...(given.suspects ?? []), ...namelessSuspects(given, allow)].sort(byStart);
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

function namelessSuspects({ output, edits, suspects = [] }: CleanedBlock, allow: AllowList | undefined): Suspect[] {
  const found = namelessIn(output).filter(({ value }) => !allow?.(value));
  if (found.length === 0) return [];
  const replaced = replacedSpans(edits);
  const taken = replaced.filter((_, at) => (edits[at] as Edit).kind !== "artifact");
  return found
    .filter((one) => !overlaps(taken, one))
    .map((one): Suspect => {
      const edit = { kind: "secret", rule: "suspect", replacement: "REDACTED-suspect", continued: false } as const;
      return { ...edit, ...one, ...moved(one, replaced, edits) };
    })
    .filter((suspect) => !overlaps(suspects, suspect));
}

type Found = Pick<Suspect, "start" | "end" | "value" | "reason">;

function namelessIn(bytes: Uint8Array): Found[] {
  const found: Found[] = [];
  for (const line of linesToRead(bytes)) {
    const text = decodeText(bytes.subarray(line.start, line.end));
    const cursor = new TextCursor(bytes, line.start);
    for (const { start, end, reason } of findNameless(text))
      found.push({ start: cursor.byteAt(start), end: cursor.byteAt(end), value: text.slice(start, end), reason });
  }
  return found;
}
