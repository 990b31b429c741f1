import { LETTER_LEVELS, spelledLevel } from "../../levels/scales.ts";
import { builtInMatcher } from "../../patterns/matcher.ts";
import { innerLevel } from "../fragments.ts";
import type { Cell } from "./cells.ts";

/** The cells that most lines have at one place. */
export interface Column {
  readonly role: "time" | "level" | "other";
  readonly opener: string;
  /** The marks that follow it; nothing where the lines disagree, which ends the head. */
  readonly marks: string | undefined;
  readonly cells: readonly Cell[];
  /** Its cells hold a level among other words, as `[main INFO db]` and `mail.err` do. */
  readonly holdsLevel?: boolean;
}

type Rows = readonly (readonly Cell[])[];

/** The levels that one letter stands for. Some programs write them small. */
export const LETTERS: typeof LETTER_LEVELS = {
  ...LETTER_LEVELS,
  d: "debug",
  i: "info",
  w: "warning",
  e: "error",
  f: "fatal",
};

/** The share of lines that must agree for a trait to count as the layout's. */
export const AGREEMENT = 0.85;
const LEVEL_SHARE = 0.6;
const LABEL_SHARE = 0.15;
/** How many columns after the time one may stand that holds a level. */
const MAX_INNER_PLACE: number = 3;
const MAX_LABELS = 10;
/** Fewer lines than this agree by chance. */
export const ENOUGH_LINES = 3;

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

export function distinct(cells: readonly Cell[]): number {
  return new Set(cells.map((cell: Cell): string => cell.text)).size;
}

export function isPadded({ cells }: Column): boolean {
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
  if (shareOf(cells, (cell: Cell): boolean => Object.hasOwn(LETTERS, cell.text)) >= 0.95) {
    // A lone A or I starts many a sentence, and T and F stand for true and false.
    const telling = cells.some((cell: Cell): boolean => /[DIWE]/i.test(cell.text));
    const apart =
      opener !== "" || marks !== "" || isPadded(column) || cells.some((cell: Cell): boolean => !/^i$/i.test(cell.text));
    const beforeTime = !before.some((each: Column): boolean => each.role === "time");
    return telling && !afterProse && before.length <= 4 && (apart || beforeTime || cells.length >= ENOUGH_LINES);
  }
  if (!varied && mostly(column, /^(?:log|note|config|fine)$/i) && !mostly(column, /^[A-Z]+$/) && opener === "")
    return false;
  // Among labels that are set apart, such as [System] or HINT:, a few known levels show what the others are.
  const labels = distinct(cells) <= MAX_LABELS && mostly(column, opener === "[" ? /^[A-Z][A-Za-z]+$/ : /^[A-Z]+$/);
  const known = shareOf(cells, (cell: Cell): boolean => spelledLevel(cell.text) !== undefined);
  if (known < (labels && (opener !== "" || marks === ":") ? LABEL_SHARE : LEVEL_SHARE)) return false;
  const marked = opener !== "" || !isProse(column) || mostly(column, /^[A-Z]+$/);
  if (afterProse) return varied || (marked && cells.length >= ENOUGH_LINES);
  return marked || varied || mostly(column, /^(?:info?|debug|warn|notice|trace|err|crit|emerg|dbg|wrn|trc|ftl)$/i);
}

/** Marks the first column whose cells hold levels, for a head in which none is a level alone. */
export function withInnerLevel(columns: readonly Column[]): readonly Column[] {
  if (columns.some(({ role }) => role === "level")) return columns;
  const inner = builtInMatcher(`.{0,200}?${innerLevel()}`);
  const time = columns.findIndex(({ role }) => role === "time");
  for (const [at, column] of columns.slice(0, time + MAX_INNER_PLACE + 1).entries()) {
    if (column.role === "time") continue;
    const labels = column.cells.flatMap(({ text }) => inner.exec(text)?.[1] ?? []);
    // One small word in every line may be part of a name, as in `example.info`.
    const isTelling = new Set(labels).size > 1 || /^[A-Z]+$/.test(labels[0] ?? "");
    const isApart = column.opener === "[" || column.opener === "(" || at < time || new Set(labels).size > 1;
    if (labels.length >= column.cells.length * AGREEMENT && isTelling && isApart && column.opener !== '"')
      return columns.with(at, { ...column, holdsLevel: true });
    if (at > time + 1 && isProse(column)) break;
  }
  return columns;
}

/** The row with up to three words from `at` on made one cell, if these marks end them. */
function joinedUpTo(row: readonly Cell[], at: number, marks: string): readonly Cell[] | undefined {
  const words = row.slice(at, at + 3);
  const last = words.findIndex((cell: Cell): boolean => cell.marks !== "" || cell.opener !== "" || cell.isTime);
  const end = words[last];
  if (end?.marks !== marks || end.opener !== "" || end.isTime) return undefined;
  const text = words.slice(0, last + 1).map((cell: Cell): string => cell.text);
  return row.toSpliced(at, last + 1, { ...end, text: text.join(" ") });
}

/** A name may have spaces in some lines, as in `Photo Agent - `, where the others show the mark that ends it. */
function withSpacedNames(rows: Rows, at: number): Rows {
  const marksOf = (row: readonly Cell[]): string => row[at]?.marks ?? "";
  const marked = largestGroup(
    rows.filter((row: readonly Cell[]): boolean => /^[-|:]$/.test(marksOf(row))),
    marksOf,
  );
  if (marked.length < Math.max(ENOUGH_LINES, rows.length * 0.1) || marked.length === rows.length) return rows;
  const joined = rows.flatMap((row: readonly Cell[]) => [joinedUpTo(row, at, marksOf(marked[0] as Cell[])) ?? []]);
  const fitting = joined.filter((row: readonly Cell[]): boolean => row.length > 0);
  return fitting.length >= rows.length * 0.95 ? fitting : rows;
}

/** Lines up the cells of many lines, for as long as the lines agree. */
export function columnsOf(lines: Rows): Column[] {
  const columns: Column[] = [];
  let rows = lines;
  for (let at = 0; ; at++) {
    const cellAt = (row: readonly Cell[]): Cell => row[at] as Cell;
    rows = withSpacedNames(rows, at);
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
