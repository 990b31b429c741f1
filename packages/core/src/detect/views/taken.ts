import type { Span } from "../patterns.ts";
import type { Fragment, Line } from "./line.ts";
import type { View } from "./view.ts";

/** For a line of the log, and for each depth of decoding, the part that the latest text covers. */
const taken = new WeakMap<Line, (Span | undefined)[]>();

/** Notes that a text has been decoded. The search comes to its later lines too, and must not decode those again. */
export function take(view: View, fragments: readonly Fragment[]): void {
  const depth = view.decoded.length;
  let last: Fragment | undefined;
  for (const fragment of fragments) {
    const { line, start, end } = fragment.line.locate(fragment.start, fragment.end);
    last = { line, start: last?.line === line ? last.start : start, end };
    const spans = taken.get(line) ?? [];
    spans[depth] = last;
    taken.set(line, spans);
  }
}

export function isTaken(view: View, from: number, to: number): boolean {
  const { line, start, end } = view.line.locate(from, to);
  const span = taken.get(line)?.[view.decoded.length];
  return span !== undefined && start < span.end && end > span.start;
}
