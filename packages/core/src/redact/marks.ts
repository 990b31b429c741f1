import type { Mark, Rule } from "./rule.ts";

/** A span that a rule has asked to hide. */
export interface Marked {
  readonly start: number;
  readonly end: number;
  readonly mark: Mark;
  readonly kind: Rule["kind"];
  /** Of marks that overlap, the lowest rank names the result. */
  readonly rank: number;
}

/** What takes a mark's place. */
export function replacementFor({ rule, replacement, quote }: Mark): string {
  const text = replacement ?? `REDACTED-${rule}`;
  return quote === undefined ? text : quote + text + quote;
}

/** Sorts a line's marks, and joins those that overlap, so that every marked character is hidden once. */
export function mergeMarks(marks: Marked[]): Marked[] {
  if (marks.length < 2) return marks;
  marks.sort((a: Marked, b: Marked): number => a.start - b.start || a.rank - b.rank);
  const merged: Marked[] = [];
  for (const next of marks) {
    const last = merged.at(-1);
    if (last === undefined || next.start >= last.end) merged.push(next);
    else merged[merged.length - 1] = join(last, next);
  }
  return merged;
}

function join(first: Marked, second: Marked): Marked {
  const { start } = first;
  const end = Math.max(first.end, second.end);
  const spansAll = (marked: Marked): boolean => marked.start === start && marked.end === end;
  // A pseudonym stands for one value, so between two of them the whole one wins.
  const byWidth = first.kind === "personal" && second.kind === "personal" && spansAll(first) !== spansAll(second);
  const secondWins = byWidth ? spansAll(second) : second.rank < first.rank;
  const [winner, loser] = secondWins ? [second, first] : [first, second];
  if (spansAll(winner)) return winner;
  const whole = spansAll(loser) ? loser.mark : undefined;
  return { ...winner, start, end, mark: { ...winner.mark, value: whole?.value, quote: whole?.quote } };
}
