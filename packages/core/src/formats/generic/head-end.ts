import type { Cell } from "./cells.ts";
import {
  AGREEMENT,
  type Column,
  DOTTED_NAME,
  distinct,
  ENOUGH_LINES,
  isPadded,
  isProse,
  mostly,
  SOURCE_PLACE,
  shareOf,
} from "./columns.ts";

/** Whether its marks stand with no space, as in a CSV file. */
function isTight({ cells, marks }: Column): boolean {
  return marks !== "" && shareOf(cells, (cell: Cell): boolean => cell.gap === marks) >= AGREEMENT;
}

/** Whether a column after the time and the level shows that the head goes on. */
function belongsToHead(column: Column, previous: Column, hasLevel: boolean): boolean {
  const { cells, opener, marks = "" } = column;
  const enough = cells.length >= ENOUGH_LINES;
  if (/[|\]]/.test(marks) || shareOf(cells, (cell: Cell): boolean => cell.gap.includes("\t")) >= AGREEMENT) return true;
  if (/^[,;]$/.test(marks)) return enough && isTight(column);
  // A bracket that touches a word, as in `took[5ms]`, is part of it.
  if (previous.role === "other" && previous.opener === "" && previous.cells[0]?.gap === "") return marks === ":";
  if (opener !== "") return opener === "[" || (enough && opener !== '"');
  const named = mostly(column, DOTTED_NAME) || mostly(column, SOURCE_PLACE) || mostly(column, /\[\d+\]$/);
  if (marks !== "") return /[-:>]$/.test(marks) && (enough || named);
  if (enough && (named || isPadded(column))) return true;
  return !hasLevel && cells.length >= 20 && distinct(cells) <= 3 && mostly(column, /^-?\d+$/);
}

/** Whether the marks after a column are those that programs put before the message. */
function endsHead(previous: Column, next: Column): boolean {
  const { marks = "", role } = previous;
  if (role === "time" || (isTight(previous) && next.marks === marks)) return false;
  if (marks.endsWith(":")) return role === "other" || next.opener !== "[";
  // Where marks part the head's cells, the first cell that they do not end is the message.
  return /[-|>]$/.test(marks) && next.marks === "" && next.opener === "";
}

/** How many of the columns are the head. The message starts after them. */
export function headLength(columns: readonly Column[]): number {
  const hasLevel = columns.some((column: Column): boolean => column.role === "level" || column.holdsLevel === true);
  let length =
    columns.findLastIndex((column: Column): boolean => column.role !== "other" || column.holdsLevel === true) + 1;
  // A bracket that opened before the time or the level holds nothing but the head.
  const opening = columns.slice(0, length).findLastIndex((column: Column): boolean => column.marks === "[");
  const closing = columns.findIndex(
    (column: Column, at: number): boolean => at > opening && column.marks?.includes("]") === true,
  );
  if (opening >= 0) length = Math.max(length, closing + 1);
  for (let at = length; at > 0 && at < columns.length; at++) {
    const previous = columns[at - 1] as Column;
    const column = columns[at] as Column;
    if (endsHead(previous, column) || shareOf(column.cells, (cell: Cell): boolean => cell.endsLine) > 0.5) break;
    // Some programs quote the message and put that in brackets.
    if (column.opener === "[" && shareOf(column.cells, (cell: Cell): boolean => cell.text.startsWith('"')) > 0.5) break;
    if (belongsToHead(column, previous, hasLevel)) length = at + 1;
    // One column may pass without evidence, such as a host before a program, but no word of a sentence after a level.
    else if (at > length || (hasLevel && isProse(column))) break;
  }
  return length;
}
