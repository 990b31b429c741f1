import type { Name } from "../../../detect/names/names.ts";
import { type Span, skipSpaces } from "../../../detect/patterns.ts";
import { isCommonWord } from "../../../detect/signals/english.ts";
import { isUnusual } from "../../../detect/signals/shapes.ts";
import type { View } from "../../../detect/views/view.ts";
import { isNonValue } from "../values/non-values.ts";
import { type Value, valueIn } from "../values/read.ts";
import { hideSingle } from "./assigned.ts";

const WIDEST_ROW = 2000;
const MOST_ROWS = 1000;
const RULED = /^[\s|+=:─┼├┤│-]*$/;
const HEADING = /^[\p{L}_#(][\p{L}\d_ .()-]{0,39}$/u;

/** A name in a table's cell: its value is in the next cell or, if the row is a heading, in the cells below. */
export function byTable(view: View, name: Name): number {
  const { text } = view;
  const separator = text.length > WIDEST_ROW ? undefined : separatorAround(text, name);
  if (separator === undefined || text.startsWith("::", name.start - 2)) return 0;
  const cells = cellsOf(text, separator);
  const column = cells.findIndex((cell) => cell.start <= name.start && cell.end === name.end);
  if (column < 0) return 0;
  const beside = cells[column + 1];
  const isHeading = cells.length > 1 && cells.slice(1).every((cell) => isHeadingCell(cell.text));
  if (isHeading && (column > 0 || cells.length > 2)) hideColumn(view, separator, cells.length, column, name);
  else if (beside && "|│".includes(separator)) return hideSingle(view, beside, name, "loose");
  else if (beside && column === 0 && cells.length === 2) return hideSingle(view, beside, name, "faint");
  return 0;
}

function isHeadingCell(text: string): boolean {
  const isChosen = !isCommonWord(text) && isUnusual(text, true) && !/^[a-z_ ]+$|^[A-Z_ ]+$|^[A-Z][a-z]+ /.test(text);
  return text === "" || text === "(index)" || (HEADING.test(text) && !isChosen && !isNonValue(text));
}

/** " " stands for a gap of two spaces or more. */
function separatorAround(text: string, name: Name): string | undefined {
  const quotes = text[name.end] === '"' ? 1 : 0;
  const end = name.end + quotes;
  const after = text.charAt(skipSpaces(text, end));
  const earlier = text.slice(Math.max(0, name.start - 40), name.start - quotes);
  if (after === "|" || after === "│") return after;
  if (/[,;\t]/.test(text.charAt(end))) return text[end + 1] === " " ? undefined : text.charAt(end);
  if (after !== "") return text.startsWith("  ", end) ? " " : undefined;
  const last = earlier.trimEnd().at(-1) ?? "";
  if (last === "|" || last === "│") return last;
  if (/[,;\t]$/.test(earlier)) return earlier.at(-1);
  return earlier.endsWith("  ") && last !== "" ? " " : undefined;
}

function cellsOf(text: string, separator: string): Value[] {
  const spans: Span[] = [];
  const mark = separator === " " ? "  " : separator;
  for (let start = 0; start <= text.length; ) {
    if (separator === " ") start = skipSpaces(text, start);
    const close = text[start] === '"' ? text.indexOf('"', start + 1) : -1;
    const found = text.indexOf(mark, Math.max(start, close));
    const end = found < 0 ? text.length : found;
    if (separator !== " " || end > start) spans.push({ start, end });
    start = end + 1;
  }
  return spans.map((span) => {
    let start = Math.min(span.end, skipSpaces(text, span.start));
    let end = start + text.slice(start, span.end).trimEnd().length;
    if (end - start > 1 && /["']/.test(text.charAt(start)) && text[end - 1] === text[start])
      [start, end] = [start + 1, end - 1];
    return valueIn(text, start, end);
  });
}

function hideColumn(heading: View, separator: string, width: number, column: number, name: Name): void {
  let row = heading.next();
  for (let count = 0; row && count < MOST_ROWS && row.text.length <= WIDEST_ROW; count++, row = row.next()) {
    if (row.text.trim() === "") return;
    if (RULED.test(row.text)) continue;
    const cells = cellsOf(row.text, separator);
    const cell = cells[column];
    if (cells.length !== width || !cell || cell.text === heading.text.slice(name.start, name.end)) return;
    if (!/^[a-z]+(?:_[a-z]+)+$/.test(cell.text)) hideSingle(row, cell, name, "loose");
  }
}
