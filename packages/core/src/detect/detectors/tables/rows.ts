import { type Delimiter, readCells, type TableLine } from "../../../text/table.ts";
import { skipSpaces } from "../../patterns.ts";
import { type Value, valueIn } from "../../values/read.ts";

/** A delimiter, the bar of a drawn table, or the gap of two spaces or more between aligned columns. */
export type Separator = Delimiter | "|" | "│" | "aligned";

export interface Row {
  /** By column. Those before a cell that began on an earlier line are missing. */
  readonly cells: readonly (Value | undefined)[];
  readonly open: number | undefined;
}

/** Cuts a line into trimmed cells without their quotes. `open` is the column that the line above left in a quote. */
export function readRow(text: string, separator: Separator, open?: number): Row {
  const isDrawn = separator === "|" || separator === "│" || separator === "aligned";
  const line = isDrawn ? drawnCells(text, separator) : readCells(text, separator, open);
  const cells: (Value | undefined)[] = [];
  for (const { column, start, end, quoted } of line.cells) {
    cells[column] = quoted ? valueIn(text, start, end, '"') : trimmed(text, start, end);
  }
  return { cells, open: line.open };
}

function drawnCells(text: string, separator: "|" | "│" | "aligned"): TableLine {
  const isAligned = separator === "aligned";
  // A password may hold a bar, but hardly with a space before it as the table's own have.
  const bar = isAligned ? "  " : text.includes(` ${separator}`) ? ` ${separator}` : separator;
  const cells: TableLine["cells"][number][] = [];
  for (let start = text[0] === separator ? 1 : 0; start <= text.length; ) {
    if (isAligned) start = skipSpaces(text, start);
    const found = text.indexOf(bar, start);
    const end = found < 0 ? text.length : found;
    if (!isAligned || end > start) cells.push({ column: cells.length, start, end, quoted: false });
    start = end + bar.length;
  }
  return { cells, open: undefined };
}

function trimmed(text: string, from: number, to: number): Value {
  const start = Math.min(to, skipSpaces(text, from));
  const end = start + text.slice(start, to).trimEnd().length;
  const quote = text.charAt(start);
  const isQuoted = end - start > 1 && /["']/.test(quote) && text[end - 1] === quote;
  return isQuoted ? valueIn(text, start + 1, end - 1, quote) : valueIn(text, start, end);
}
