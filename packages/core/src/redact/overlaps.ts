import { type Redaction, replacementFor } from "./redaction.ts";

/** A redaction, and where it applies in a line. */
export interface RedactedSpan {
  readonly start: number;
  readonly end: number;
  readonly redaction: Redaction;
}

/** Sorts a line's spans, and joins those that overlap, so that every character is hidden once. */
export function mergeOverlaps(spans: RedactedSpan[]): RedactedSpan[] {
  if (spans.length < 2) return spans;
  spans.sort((a, b) => a.start - b.start || a.redaction.rank - b.redaction.rank);
  const merged: RedactedSpan[] = [];
  for (const next of spans) {
    const last = merged.at(-1);
    if (last === undefined || next.start >= last.end) merged.push(next);
    else merged[merged.length - 1] = join(last, next);
  }
  return merged;
}

function join(first: RedactedSpan, second: RedactedSpan): RedactedSpan {
  const { start } = first;
  const end = Math.max(first.end, second.end);
  const isWhole = (span: RedactedSpan): boolean => span.start === start && span.end === end;
  // A pseudonym stands for one value, so between two of them the whole one wins.
  const arePersonal = first.redaction.kind === "personal" && second.redaction.kind === "personal";
  const byWidth = arePersonal && isWhole(first) !== isWhole(second);
  const secondWins = byWidth ? isWhole(second) : second.redaction.rank < first.redaction.rank;
  const [winner, loser] = secondWins ? [second, first] : [first, second];
  const { value, quote } = (isWhole(loser) && !isWhole(winner) ? loser : winner).redaction;
  const name = winner.redaction.name ?? loser.redaction.name;
  const isPartial = !isWhole(winner) && !isWhole(loser);
  return { start, end, redaction: { ...winner.redaction, name, value, quote: isPartial ? undefined : quote } };
}

/** The text with its spans replaced. They must be in order, and apart. */
export function applyRedactions(text: string, spans: readonly RedactedSpan[]): string {
  let result = "";
  let from = 0;
  for (const { start, end, redaction } of spans) {
    result += text.slice(from, start) + replacementFor(redaction);
    from = end;
  }
  return result + text.slice(from);
}
