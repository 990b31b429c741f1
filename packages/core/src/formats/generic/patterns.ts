import { literal } from "../../patterns/groups.ts";
import { type Casing, innerLevel, levelWords } from "../fragments.ts";
import { type Cell, ENCLOSURES } from "./cells.ts";
import { type Column, DOTTED_NAME, isProse, mostly, SOURCE_PLACE } from "./columns.ts";
import { LOOSE_GAP, looseLevel, markedLevel } from "./loose.ts";

const SPACES = "[ \\t]{0,200}";
const WITH_PID = /\[\d+\]$/;
const LABEL = "[A-Za-z]{1,13}\\d?";

/** The name that a column's looks suggest. */
function nameFor(column: Column, next: Column | undefined, afterLevel: boolean): string | undefined {
  const { opener, marks, cells } = column;
  if (mostly(column, /^\d{1,7}$/))
    return opener === "<" ? "priority" : opener === "[" || !afterLevel ? "pid" : undefined;
  if (mostly(column, /^\d{1,3}(?:\.\d{1,3}){3}$/)) return "client";
  if (mostly(column, SOURCE_PLACE) && mostly(column, /^\D/)) return "source";
  if (opener === "" && cells.some((cell: Cell): boolean => WITH_PID.test(cell.text))) return "program";
  if (opener === "" && marks === "" && next?.cells.some((cell: Cell): boolean => WITH_PID.test(cell.text)))
    return "host";
  if (mostly(column, DOTTED_NAME)) return "logger";
  if (!mostly(column, /^[A-Za-z]/)) return undefined;
  if (opener === "") return marks || next === undefined ? "logger" : undefined;
  return mostly(column, /main|thread|pool|worker|exec/i) || (next && mostly(next, DOTTED_NAME)) ? "thread" : "logger";
}

function fieldNames(columns: readonly Column[]): string[] {
  const names: string[] = [];
  for (const [at, column] of columns.entries()) {
    const name = column.role === "other" ? nameFor(column, columns[at + 1], names.includes("level")) : column.role;
    const isTaken = name === undefined || names.includes(name) || (name === "pid" && names.includes("program"));
    names.push(isTaken ? `column${at + 1}` : name);
  }
  return names;
}

function casingOf({ text }: Cell): Casing {
  if (text === text.toUpperCase()) return "upper";
  return text === text.toLowerCase() ? "lower" : "title";
}

function hasTightGap({ cells }: Column): boolean {
  return cells.some((cell: Cell): boolean => !cell.endsLine && !/[ \t]/.test(cell.gap));
}

/** The sample's own way to write an ISO time, as a first choice that matches twice as fast as the whole shape. */
function exactTime(text: string): string {
  if (!/^\d{4}-\d\d-\d\d[T ]\d\d:\d\d:\d\d(?:[.,]\d+)?(?:Z|[+-]\d\d:?\d\d)?$/.test(text)) return "";
  const digits = literal(text).replace(/\d/g, "\\d");
  // Zones and AM or PM are words of two to four letters, unlike most levels.
  const zoneMayFollow = String.raw` (?:[+-]\d|(?!INFO|WARN)[A-Za-z]{1,4}(?![A-Za-z]))`;
  return String.raw`${digits}(?=[ \t|\]])${text.endsWith("Z") ? "" : `(?!${zoneMayFollow})`}|`;
}

function contentOf(column: Column, shape: string, beforeTime: boolean, isLast: boolean): string {
  const { role, opener, marks = "", cells } = column;
  if (role === "time") return `${exactTime(cells[0]?.text ?? "")}${shape}`;
  if (role === "level") {
    if (mostly(column, /\)$/)) return String.raw`[A-Z][a-z]\(\d{1,3}\)`;
    if (mostly(column, /^[A-Z]$/)) return "[A-Z](?![A-Za-z])";
    if (mostly(column, /^[A-Za-z]$/)) return "[A-Za-z](?![A-Za-z])";
    // An unknown label can be told from a message's first word only by the marks around it.
    if (opener !== "" || beforeTime || marks.includes("|")) return String.raw`${LABEL}\b`;
    const known = levelWords([...new Set(cells.map(casingOf))], true);
    return String.raw`(?:${known}\d?\b${marks === ":" && mostly(column, /^[A-Z]+$/) ? "|[A-Z]{3,12}(?=:)" : ""})`;
  }
  if (opener !== "") return ENCLOSURES[opener]?.[1] ?? "";
  if (isLast ? mostly(column, /^-?\d+$/) : cells.every((cell: Cell): boolean => /^\d+$/.test(cell.text)))
    return String.raw`-?\d{1,20}(?!\d)`;
  // Each cell must end at one place only, or a line that fails would be tried in every way of cutting it.
  const stop = hasTightGap(column) && marks !== "" ? `\\${marks.charAt(0)}` : "";
  const least = cells.some((cell: Cell): boolean => cell.text === "") || /[|,;]/.test(stop) ? 0 : 1;
  const letter = String.raw`[^\s|[\]${stop}]`;
  const word = `${letter}{${least},255}`;
  // No word of a name may be the marks that end it.
  const spaced = cells.some((cell: Cell): boolean => cell.text.includes(" "));
  return spaced ? `${word}(?:(?<!:) (?!${literal(marks)} )${letter}{1,80}){0,2}?` : word;
}

function gapOf(column: Column, next: Column | undefined): string {
  const { marks, cells } = column;
  if (marks === undefined) return LOOSE_GAP;
  const spaced = marks !== "" && cells.some((cell: Cell): boolean => /[ \t]\S/.test(cell.gap));
  const written = [...marks].map(literal).join(spaced ? SPACES : "");
  const touchesWord =
    marks === "" && column.role === "other" && column.opener === "" && next?.opener === "" && next.role !== "time";
  const open = cells.some((cell: Cell): boolean => !cell.endsLine && !/[ \t]$/.test(cell.gap)) && !touchesWord;
  return `${spaced ? SPACES : ""}${written}${open ? SPACES : "(?:[ \\t]{1,200}|$)"}(?![ \\t])`;
}

/** The patterns for one layout of heads, and the layout as a person would write it. */
export interface HeadLayout {
  readonly pattern: readonly string[];
  readonly description: string;
}

function isLoneOpener({ marks = "" }: Column): boolean {
  return Object.hasOwn(ENCLOSURES, marks);
}

/** The layout of a head of these columns, whose time has this shape. */
export function headLayout(columns: readonly Column[], shape: string): HeadLayout {
  const names = fieldNames(columns);
  const pieces = columns.map((column: Column, at: number): string => {
    const { opener, marks = "", cells } = column;
    if (isLoneOpener(column)) return marks;
    const gap = column.marks === undefined ? " " : cells[0]?.gap.replace(/\s+/g, " ");
    return `${opener}<${names[at]}>${ENCLOSURES[opener]?.[0] ?? ""}${gap}`;
  });
  return { pattern: [...new Set(headPatterns(columns, names, shape))], description: `${pieces.join("")}<message>` };
}

/** From the pattern that reads all the columns to the one that needs only the time. */
function headPatterns(columns: readonly Column[], names: readonly string[], shape: string): string[] {
  const timeAt = names.indexOf("time");
  const levelAt = names.indexOf("level");
  const cells = columns.map((column: Column, at: number): string => {
    const { opener, role } = column;
    if (isLoneOpener(column)) return "";
    // The `level` of `level=info` is no value.
    const inner = column.holdsLevel
      ? `(?:(?=${opener === "" ? "\\S" : `(?:\\[\\]|[^\\${ENCLOSURES[opener]?.[0]}])`}{0,200}?${innerLevel()})|)`
      : "";
    const group = `${inner}(${column.marks === "=" && role === "other" ? "?:" : `?<${names[at]}>`}${contentOf(column, shape, at < timeAt, at === columns.length - 1)})`;
    const pad = role === "other" ? "" : " {0,12}";
    const hasPid = column.cells.some((cell: Cell): boolean => WITH_PID.test(cell.text));
    if (opener === "" && hasPid) return String.raw`${group}(?:\[(?<pid>\d{1,10})\])?`;
    return opener === "" ? group : `\\${opener}${pad}${group}${pad}\\${ENCLOSURES[opener]?.[0]}`;
  });
  const upTo = (last: number): string =>
    columns
      .slice(0, last + 1)
      .map((column: Column, at: number): string => cells[at] + (at < last ? gapOf(column, columns[at + 1]) : ""))
      .join("");
  const last = columns.length - 1;
  const whole = upTo(last) + gapOf(columns[last] as Column, undefined);
  const anchored =
    upTo(Math.max(timeAt, levelAt)) +
    (levelAt > timeAt && isProse(columns[levelAt] as Column) ? "(?![\\w.=-])" : "") +
    LOOSE_GAP;
  if (columns.some((column) => column.holdsLevel)) return [whole, upTo(timeAt) + looseLevel(), anchored];
  if (timeAt < 0 || (levelAt >= 0 && levelAt < timeAt)) return [whole, anchored];
  const withLevel = upTo(timeAt) + looseLevel();
  // Many programs write a level only when it is not the usual one.
  const maybeLevel = `${whole}(?:(?=[A-Za-z]{3,13}: |[[<(])${markedLevel()}${LOOSE_GAP})?`;
  return levelAt < 0 ? [withLevel, maybeLevel, anchored] : [whole, anchored, withLevel, upTo(timeAt) + LOOSE_GAP];
}
