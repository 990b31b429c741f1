import { builtInMatcher } from "../../patterns/matcher.ts";
import { readEpoch } from "../../time/epoch.ts";
import type { AnyFormat } from "../format.ts";
import { type Anchor, BEFORE_TIME, findAnchor, HEAD_REACH, shapeRounds } from "./anchors.ts";
import { type Cell, cellsOf } from "./cells.ts";
import { type Column, columnsOf, isProse, LETTERS, largestGroup, shareOf, withInnerLevel } from "./columns.ts";
import { headLength } from "./head-end.ts";
import { LOOSE_GAP, markedLevel } from "./loose.ts";
import { type HeadLayout, headLayout } from "./patterns.ts";

interface Row {
  readonly line: string;
  readonly anchor: Anchor;
  readonly cells: readonly Cell[];
  /** Which cell is the time. */
  readonly place: number;
}

const MAX_ROWS = 200;
const LONGEST_HEAD = 1000;
const MAX_EPOCH_YEARS = 10;
const MAX_RECENT = 8;

const recent: AnyFormat[] = [];

function rowsOf(lines: readonly string[], shapes: readonly string[]): Row[] {
  return lines.flatMap((line: string): Row[] => {
    const anchor = findAnchor(line, shapes);
    if (anchor === undefined) return [];
    const cells = cellsOf(line, anchor);
    return [{ line, anchor, cells, place: cells.findIndex((cell: Cell): boolean => cell.isTime) }];
  });
}

/** Ten-digit ids pass for epochs one by one, but not together: they spread over decades. */
function spreadLikeIds(rows: readonly Row[]): boolean {
  const years = rows.flatMap(({ line, anchor }: Row): number[] => {
    const time = readEpoch(line.slice(anchor.start, anchor.end));
    return time === undefined ? [] : [Number(time.slice(0, 4))];
  });
  return Math.max(...years) - Math.min(...years) > MAX_EPOCH_YEARS;
}

/** A time inside a sentence, as in `Backup finished at ...`, is no column of a head. */
function timeIsInSentence(columns: readonly Column[], place: number): boolean {
  const before = columns.slice(0, place).filter((column: Column): boolean => column.role === "other");
  const [first, last] = [before[0], before.at(-1)];
  if (first === undefined || last === undefined) return false;
  const endsLine = shareOf((columns[place] as Column).cells, (cell: Cell): boolean => cell.endsLine) > 0.5;
  return endsLine || (before.length > 1 && isProse(first) && isProse(last));
}

function columnLayout(rows: readonly Row[]): HeadLayout | undefined {
  const { anchor, place } = rows[0] as Row;
  const columns = withInnerLevel(columnsOf(rows.map((row) => row.cells)));
  if (place < 0 || columns[place]?.role !== "time" || timeIsInSentence(columns, place)) return undefined;
  return headLayout(columns.slice(0, headLength(columns)), anchor.shape);
}

function timedLayout(lines: readonly string[], shapes: readonly string[], sure: boolean): HeadLayout | undefined {
  const rows = rowsOf(lines, shapes);
  const placeOf = (row: Row): string => `${row.place} ${shapes.indexOf(row.anchor.shape)}`;
  const leading = largestGroup(
    rows.filter((row: Row): boolean => row.place === 0 || row.anchor.start <= 1),
    placeOf,
  );
  const commonest = largestGroup(rows, placeOf);
  // A time at the very start is a head even among many other lines. Elsewhere it must be the rule.
  const group = sure && leading.length * 3 >= commonest.length ? leading : commonest;
  const least = sure ? (group === leading ? 0 : 0.3) : 0.6;
  if (group.length === 0 || spreadLikeIds(group)) return undefined;
  const layout = group.length >= lines.length * least ? columnLayout(group) : undefined;
  if (layout !== undefined || !sure || rows.length < lines.length * 0.7) return layout;
  const time = `${BEFORE_TIME}(?<time>${(group[0] as Row).anchor.shape})`;
  const pattern = String.raw`(?=\S)(?=.{0,${HEAD_REACH}}?${time})(?:${markedLevel()}${LOOSE_GAP})?`;
  return { pattern: [pattern], description: "<message>, with the time inside it" };
}

function levelLayout(lines: readonly string[]): HeadLayout | undefined {
  const rows = lines.map((line: string): Cell[] => cellsOf(line, undefined));
  const marked = builtInMatcher(markedLevel());
  const starting = rows.filter((_: Cell[], at: number): boolean => marked.exec(lines[at] as string) !== null);
  for (const group of [rows, starting]) {
    const columns = columnsOf(group);
    const place = columns.findIndex((column: Column): boolean => column.role === "level");
    const afterProse = columns.slice(0, place).filter(isProse).length > (group.length < 3 ? 0 : 1);
    if (place < 0 || place > 3 || afterProse || group.length * 2 < lines.length) continue;
    return headLayout(columns.slice(0, headLength(columns)), "");
  }
  if (starting.length * 2 < lines.length) return undefined;
  return { pattern: [markedLevel() + LOOSE_GAP], description: "<level> <message>" };
}

function inferLayout(sample: readonly string[]): HeadLayout | undefined {
  const step = Math.ceil(sample.length / MAX_ROWS);
  const lines = sample.flatMap((line: string, at: number): string[] =>
    at % step === 0 ? [line.slice(0, LONGEST_HEAD)] : [],
  );
  if (lines.length === 0) return undefined;
  let layout: HeadLayout | undefined;
  for (const [round, shapes] of shapeRounds().entries()) layout ??= timedLayout(lines, shapes, round === 0);
  return layout ?? levelLayout(lines);
}

/**
 * Infers the commonest layout of heads among lines that fit no known format, as a format of its own. Indented lines
 * count only where no other line has a head, or where they show that the first column is padded on its left.
 */
export function inferFormat(lines: readonly string[], indented: readonly string[]): AnyFormat | undefined {
  const trimmed = indented
    .filter((line: string): boolean => /^ {1,16}\S/.test(line))
    .map((line: string): string => line.trimStart());
  const flush = inferLayout(lines);
  const layout = flush ?? inferLayout(trimmed);
  if (layout === undefined) return undefined;
  const { pattern, description } = layout;
  const fits = (line: string): boolean => builtInMatcher(pattern.at(-1) as string).exec(line) !== null;
  const isPadded =
    flush === undefined || (/^<(?:level|pid)>/.test(description) && trimmed.filter(fits).length * 2 > trimmed.length);
  if (flush === undefined && trimmed.filter(fits).length * 2 < trimmed.length + lines.length) return undefined;
  const patterns = isPadded ? pattern.map((each: string): string => ` {0,16}(?! )${each}`) : pattern;
  const format = { name: "generic", description, pattern: patterns, levels: LETTERS, dashIsEmpty: true as const };
  // The files of one folder mostly share a few layouts, and a format is compiled once for each object.
  const same = recent.find(
    (other: AnyFormat): boolean => other.description === description && `${other.pattern}` === `${patterns}`,
  );
  if (same === undefined && recent.unshift(format) > MAX_RECENT) recent.pop();
  return same ?? format;
}
