import type { CleanedBlock, Edit, NotedBlock } from "../clean/block.ts";
import { TextCursor } from "../text/cursor.ts";
import { CR, endOfLine, LF } from "../text/line-ends.ts";
import { decodeText, encodeText } from "../text/utf8.ts";
import { type Scope, type Statement, statementAt } from "./statement.ts";

// A review reads the cleaned text, where colour codes are gone and records are apart, and reports places in the input.

/** Byte offsets. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

const SPACE: number = 0x20;
const ZERO: number = 0x30;
const SHORTEST_VALUE: number = 4;
/** Keeps a very long line linear. */
export const VALUES_PER_LINE: number = 32;

/** The start and end of the line that holds an offset. */
export function lineAround(bytes: Uint8Array, at: number): Span {
  let start = at;
  while (start > 0 && bytes[start - 1] !== LF && bytes[start - 1] !== CR) start--;
  return { start, end: endOfLine(bytes, at) };
}

/** Where each edit's replacement stands in the output. */
export function replacedSpans(edits: readonly Edit[]): Span[] {
  let shift = 0;
  return edits.map(({ start, end, replacement }) => {
    const length = /^[ -~]*$/.test(replacement) ? replacement.length : encodeText(replacement).length;
    const span = { start: start + shift, end: start + shift + length };
    shift += length - (end - start);
    return span;
  });
}

/** How many of the spans, which are in order, end at or before an offset. */
export function countBefore(spans: readonly Span[], offset: number): number {
  let [low, high] = [0, spans.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((spans[middle] as Span).end <= offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Moves a span from one text to the other, given where the edits stand in each. It takes in no edit at its edges. */
export function moved({ start, end }: Span, from: readonly Span[], to: readonly Span[]): Span {
  const shiftAt = (offset: number): number => {
    const last = countBefore(from, offset) - 1;
    return last < 0 ? 0 : (to[last] as Span).end - (from[last] as Span).end;
  };
  return { start: start + shiftAt(start), end: end + shiftAt(end - 1) };
}

/** A value may stand on its line once more, where nothing found it: in a name, say. This masks those copies. */
export function withoutValues(text: string, edits: readonly Edit[], mask: (value: string) => string): string {
  const values = edits.map(({ value }) => value).filter(({ length }) => length >= SHORTEST_VALUE);
  return values.sort((a, b) => b.length - a.length).reduce((rest, value) => rest.replaceAll(value, mask), text);
}

/** The indexes of the first spans in a line. */
function within(spans: readonly Span[], line: Span): number[] {
  const first = countBefore(spans, line.start);
  return Array.from({ length: Math.min(countBefore(spans, line.end) - first, VALUES_PER_LINE) }, (_, at) => first + at);
}

/**
 * The statement of each of a block's values, which are in order, and are either all edits or all suspects. No edit's
 * or suspect's text is part of any.
 */
export function statementsOf(block: CleanedBlock, values: readonly Edit[], scope: Scope): Statement[] {
  if (values.length === 0) return [];
  const { edits, suspects = [] } = block;
  const replaced = replacedSpans(edits);
  const inOutput = (value: Edit): Span => {
    const at = countBefore(edits, value.end) - 1;
    return edits[at] === value ? (replaced[at] as Span) : moved(value, edits, replaced);
  };
  const masked = new Uint8Array(block.output);
  for (const [at, { kind }] of edits.entries()) {
    const { start, end } = replaced[at] as Span;
    if (kind !== "split") masked.fill(kind === "tag" ? SPACE : ZERO, start, end);
  }
  const doubted = suspects.map(inOutput);
  for (const { start, end } of doubted) masked.fill(ZERO, start, end);
  let line = { end: -1, text: "", cursor: new TextCursor(masked) };
  return values.map((value) => {
    const { start, end } = inOutput(value);
    if (start > line.end) {
      const around = lineAround(masked, start);
      const text = withoutMasks(decodeText(masked.subarray(around.start, around.end)), block);
      const others = [
        ...within(replaced, around).map((at) => edits[at]),
        ...within(doubted, around).map((at) => suspects[at]),
      ];
      line = {
        end: around.end,
        text: withoutValues(text, others as Edit[], (value) => "0".repeat(value.length)),
        cursor: new TextCursor(masked, around.start),
      };
    }
    return statementAt(
      line.text,
      line.cursor.unitAt(start),
      line.cursor.unitAt(end),
      scope,
      scope === "inner" ? value.value : "",
    );
  });
}

/** An earlier cleaning's mask counts as the value that it replaced, so a statement keeps its id. */
function withoutMasks(text: string, { maskPattern }: NotedBlock): string {
  return maskPattern ? text.replace(maskPattern, (found) => "0".repeat(found.length)) : text;
}
