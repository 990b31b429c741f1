import { cellText, type Delimiter, readCells, rowTexts, sniffDelimiter } from "../../../text/table.ts";
import type { View } from "../../views/view.ts";
import type { FieldPaths } from "./paths.ts";
import { proposeField } from "./propose.ts";

/** A table with chosen columns. */
export interface ChosenColumns {
  readonly delimiter: Delimiter;
  readonly width: number;
  readonly columns: readonly { readonly index: number; readonly heading: string }[];
  /** The column in which the line above left a quote open. */
  readonly open: number | undefined;
  /** How many lines in a row were none of its rows. */
  readonly strays: number;
}

/** Nothing marks a table's end but this many lines that are no rows. */
const MOST_STRAYS: number = 50;
const LONGEST_HEADER: number = 1 << 16;
/** Not a time, a label in brackets or any other syntax of a log's line. */
const HEADING: RegExp = /^(?!\[|.{0,99}\d:\d\d|.{0,99}: )[^{}="]{0,100}$/;

/** The table that this line is the header of, if it has a chosen column. */
export function columnsUnder(line: string, paths: FieldPaths): ChosenColumns | undefined {
  const delimiter = line.length > LONGEST_HEADER || line.includes("{") ? undefined : sniffDelimiter([line]);
  if (delimiter === undefined) return undefined;
  const headings = rowTexts(line.replace(/^\ufeff/, ""), delimiter).map((heading) => heading.trim());
  if (!headings.every((heading) => HEADING.test(heading))) return undefined;
  const columns = headings.flatMap((heading, index) => (paths.covers([heading]) ? [{ index, heading }] : []));
  return columns.length === 0 ? undefined : { delimiter, width: headings.length, columns, open: undefined, strays: 0 };
}

/** Reads one more line of the table. */
export function readRow(view: View, paths: FieldPaths, table: ChosenColumns): ChosenColumns | undefined {
  const { text } = view;
  const { delimiter, width, columns, strays } = table;
  const { cells, open } = readCells(text, delimiter, table.open);
  if (table.open === undefined) {
    if (text === "") return table;
    const isRagged = strays === 0 && (cells.length > 1 || open !== undefined);
    const isRow = (cells.length === width || isRagged) && !text.startsWith('{"');
    if (!isRow) return strays < MOST_STRAYS ? { ...table, strays: strays + 1 } : undefined;
    // The next table's header is followed by itself.
    const isHeading = (cell: (typeof cells)[number]): boolean =>
      columns.some(({ heading }) => heading === cellText(text, cell).trim());
    if (cells.some(isHeading) && columnsUnder(text, paths)) return undefined;
  }
  const first = table.open ?? 0;
  for (const { index, heading } of columns) {
    const cell = cells[index - first];
    if (cell) proposeField(view, { start: cell.start, end: cell.end, continued: index === table.open }, heading);
  }
  return open === table.open && strays === 0 ? table : { ...table, open, strays: 0 };
}
