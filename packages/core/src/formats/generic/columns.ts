import { LETTER_LEVELS, spelledLevel } from "../../parse/syntax/keys.ts";
import type { Cell } from "./cells.ts";

/** The cells that most lines have at one place. */
export interface Column {
  readonly role: "time" | "level" | "other";
  readonly opener: string;
  /** The marks that follow it; nothing where the lines disagree, which ends the head. */
  readonly marks: string | undefined;
  readonly cells: readonly Cell[];
}

/** The share of lines that must agree for a trait to count as the layout's. */
const AGREEMENT = 0.85;
const LEVEL_SHARE = 0.6;
/** Fewer lines than this agree by chance. */
const ENOUGH_LINES = 3;

export const DOTTED_NAME = /^[A-Za-z_][\w$-]*(?:(?:\.|::)[A-Za-z_][\w$-]*)+$/;
export const SOURCE_PLACE = /^[\w./-]+:\d+$/;

export function shareOf(cells: readonly Cell[], test: (cell: Cell) => boolean): number {
  return cells.filter(test).length / cells.length;
}

/** Whether nearly all of a column's cells match. */
export function mostly({ cells }: Column, pattern: RegExp): boolean {
  return shareOf(cells, (cell: Cell): boolean => pattern.test(cell.text)) >= AGREEMENT;
}

/** The largest group of items with one key. */
export function largestGroup<T>(items: readonly T[], keyOf: (item: T) => string): T[] {
  const groups = new Map<string, T[]>();
  let largest: T[] = [];
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key) ?? [];
    groups.set(key, group);
    if (group.push(item) > largest.length) largest = group;
  }
  return largest;
}

function distinct(cells: readonly Cell[]): number {
  return new Set(cells.map((cell: Cell): string => cell.text)).size;
}

function isPadded({ cells }: Column): boolean {
  return shareOf(cells, (cell: Cell): boolean => /\t| {2}/.test(cell.gap)) >= 0.5;
}

/** Whether a column could be a word of a sentence. */
export function isProse(column: Column): boolean {
  return column.opener === "" && column.marks === "" && !isPadded(column) && mostly(column, /^[A-Za-z]+$/);
}

function holdsLevels(column: Column, before: readonly Column[]): boolean {
  const { cells, opener, marks } = column;
  const afterProse = before.some((each: Column): boolean => each.role === "other" && isProse(each));
  const varied = distinct(cells) > 1;
  if (shareOf(cells, (cell: Cell): boolean => Object.hasOwn(LETTER_LEVELS, cell.text)) >= 0.95) {
    // A lone A or I starts many a sentence, and T and F stand for true and false.
    const telling = cells.some((cell: Cell): boolean => /[DIWE]/.test(cell.text));
    return (
      telling &&
      !afterProse &&
      before.length <= 4 &&
      (opener !== "" || varied || cells.length >= ENOUGH_LINES || marks !== "")
    );
  }
  if (shareOf(cells, (cell: Cell): boolean => spelledLevel(cell.text) !== undefined) < LEVEL_SHARE) return false;
  const marked = opener !== "" || !isProse(column) || mostly(column, /^[A-Z]+$/);
  if (afterProse) return varied || (marked && cells.length >= ENOUGH_LINES);
  return marked || varied || mostly(column, /^(?:info|debug|warn|notice|trace)$/i);
}

/** Lines up the cells of many lines, for as long as the lines agree. */
export function columnsOf(lines: readonly (readonly Cell[])[]): Column[] {
  const columns: Column[] = [];
  let rows = lines;
  for (let at = 0; ; at++) {
    const cellAt = (row: readonly Cell[]): Cell => row[at] as Cell;
    const present = rows.filter((row: readonly Cell[]): boolean => at < row.length);
    const alike = largestGroup(present, (row: readonly Cell[]): string => cellAt(row).opener + cellAt(row).isTime);
    if (alike.length === 0 || alike.length < rows.length * AGREEMENT) return columns;
    const parted = largestGroup(alike, (row: readonly Cell[]): string => cellAt(row).marks);
    const agreed = parted.length >= alike.length * AGREEMENT;
    rows = agreed ? parted : alike;
    const { opener, marks, isTime } = cellAt(rows[0] as Cell[]);
    const column: Column = {
      role: isTime ? "time" : "other",
      opener,
      marks: agreed ? marks : undefined,
      cells: rows.map(cellAt),
    };
    const isLevel =
      !isTime && !columns.some((each: Column): boolean => each.role === "level") && holdsLevels(column, columns);
    columns.push(isLevel ? { ...column, role: "level" } : column);
    if (!agreed) return columns;
  }
}

/** Whether a column after the time and the level shows that the head goes on. */
function belongsToHead(column: Column, hasLevel: boolean): boolean {
  const { cells, opener, marks = "" } = column;
  const enough = cells.length >= ENOUGH_LINES;
  if (/[|\]]/.test(marks) || shareOf(cells, (cell: Cell): boolean => cell.gap.includes("\t")) >= AGREEMENT) return true;
  if (opener !== "") return opener === "[" || (enough && opener !== '"' && opener !== "{");
  const named = mostly(column, DOTTED_NAME) || mostly(column, SOURCE_PLACE);
  if (/^[,;]$/.test(marks)) return enough && shareOf(cells, (cell: Cell): boolean => cell.gap === marks) >= AGREEMENT;
  if (marks !== "") return marks !== "[" && (enough || named);
  if (enough && (named || isPadded(column))) return true;
  return !hasLevel && cells.length >= 20 && distinct(cells) <= 3 && mostly(column, /^-?\d+$/);
}

/** How many of the columns are the head. The message starts after them. */
export function headLength(columns: readonly Column[]): number {
  const hasLevel = columns.some((column: Column): boolean => column.role === "level");
  let length = columns.findLastIndex((column: Column): boolean => column.role !== "other") + 1;
  for (let at = length; at > 0 && at < columns.length; at++) {
    const previous = columns[at - 1] as Column;
    const column = columns[at] as Column;
    const { marks = "" } = previous;
    if (shareOf(column.cells, (cell: Cell): boolean => cell.endsLine) > 0.5) break;
    if (marks.endsWith(":") && previous.role !== "time" && column.opener !== "[") break;
    if (marks.endsWith(":") && previous.role === "other") break;
    // Where marks part the head's cells, the first cell that they do not end is the message.
    if (/[-|>]$/.test(marks) && previous.role !== "time" && column.marks === "" && column.opener === "") break;
    if (belongsToHead(column, hasLevel)) length = at + 1;
    else if (at > length || (hasLevel && isProse(column) && column.cells[0]?.gap !== "")) break;
  }
  return length;
}
