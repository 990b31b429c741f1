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
  const [winner, loser] = beats(second, first, isWhole) ? [second, first] : [first, second];
  const [won, lost] = [winner.redaction, loser.redaction];
  const { value, quote, escapeMask } = isWhole(loser) && !isWhole(winner) && !lost.encoded ? lost : won;
  const isPartial = !isWhole(winner) && !isWhole(loser) && !lost.encoded;
  const known = won.known && lost.known ? [...new Set([...won.known, ...lost.known])] : (won.known ?? lost.known);
  const redaction = {
    ...won,
    value,
    escapeMask,
    known,
    name: won.name ?? lost.name,
    quote: isPartial ? undefined : quote,
    unsure: won.unsure && lost.unsure,
  };
  // A piece of a run that was encoded again fits only its own span.
  return {
    start,
    end,
    redaction:
      won.encoded && !isWhole(winner) ? { ...redaction, replacement: undefined, encoded: undefined } : redaction,
  };
}

/** Whether the later of two spans names what they become. */
function beats(later: RedactedSpan, earlier: RedactedSpan, isWhole: (span: RedactedSpan) => boolean): boolean {
  const [own, other] = [later.redaction, earlier.redaction];
  if (own.kind !== other.kind) return own.kind === "secret";
  // A run that is a secret as a whole goes whole, whatever it holds.
  if (own.encoded !== other.encoded) return other.encoded === true;
  // A chosen field is no secret of the kind that it happens to hold.
  if (isWhole(later) !== isWhole(earlier) && (isWhole(later) ? own : other).rule === "field") return isWhole(later);
  // A pseudonym stands for one value, and a piece of a run for one span, so between two of them the whole one wins.
  if ((own.kind === "personal" || own.encoded) && isWhole(later) !== isWhole(earlier)) return isWhole(later);
  return own.rank < other.rank;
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
