import type { Signal } from "../../candidate.ts";
import type { Name } from "../../names/names.ts";
import { matchesAt, sticky } from "../../patterns.ts";
import { alreadyHidden, empty, masked, nullWord } from "../../signals/placeholders.ts";
import { signal } from "../../signals/signal.ts";
import { byName, proposeValue } from "../../values/propose.ts";
import type { View } from "../../views/view.ts";
import { proposeSingle } from "../key-value/assigned.ts";
import { type Row, readRow, type Separator } from "./rows.ts";

/** A table with columns of secrets. This is all that its rows need to know of the header. */
export interface Table {
  readonly kind: "table";
  readonly separator: Separator;
  readonly width: number;
  readonly columns: readonly { readonly index: number; readonly name: Name }[];
  /** It is drawn for people, or each line has a log's own head. Such a table ends with the first line that is no row. */
  readonly isBrittle: boolean;
  /** Its header could be a sentence, and no row has followed yet. */
  readonly isUnproven?: boolean;
  /** The column in which the line above left a quote open. */
  readonly open: number | undefined;
  /** How many lines in a row were none of its rows. */
  readonly strays: number;
  /** A whole row has followed the header. */
  readonly hasRows?: boolean;
  /** It seems to have ended, but nothing said so. */
  readonly isLapsed?: boolean;
}

const raw = String.raw;
/** A log may go on after a table, and nothing marks that but this many lines that are no rows. */
const MOST_STRAYS = 50;
/** After this many, a line that fits may do so by chance. */
const DOUBTFUL_STRAYS = 3;
const RULE_OR_REMARK = /^[\s|+=:─┼├┤│-]*$|^#[A-Za-z_-]{4,20}(?:: |\t)/;
const COMMENT = /^\s{0,40}(?:#|--|\/\/|;)/;
const END = /^#fields|^\\\.$|^└|^\(\d+ rows?\)/i;
/** Indented text, or a time with a message after it where a row would have a delimiter. */
const OTHER_LINE = sticky(
  raw` {2}|[^,;\t|]{0,32}\d\d:\d\d:\d\d(?:[.,]\d{1,9})?(?:Z|[+-][\d:]{4,5})?\]? {1,4}(?![AP]M\b|UTC|GMT)[[A-Za-z][^,;\t|]{6}`,
);

const NO_VALUES = [alreadyHidden, empty, masked, nullWord];
const inLapsedTable: Signal = signal("in-lapsed-table", ({ value }) => !/\s/.test(value), ["walrus"], ["not a row"]);

/** Reads one more line of a table. */
export function resumeTable(view: View, table: Table): Table | undefined {
  const { text } = view;
  const { columns, strays, isBrittle } = table;
  if (table.open === undefined && (END.test(text) || (isBrittle && text === ""))) return undefined;
  if (table.open === undefined && RULE_OR_REMARK.test(text)) return table;
  if (table.isLapsed) return resumeLapsed(view, table);
  const { row, isResumed } = nextRow(text, table);
  const fit = isResumed ? "whole" : fitOf(text, row, table);
  if (fit !== "whole" && table.isUnproven) return undefined;
  if (fit === "none") return isBrittle ? undefined : afterStray(text, table);
  if (isNextHeader(text, row, table)) return undefined;
  const binding = fit === "whole" && !isBrittle && strays < DOUBTFUL_STRAYS ? "firm" : "loose";
  for (const { index, name } of columns) {
    const cell = row.cells[index];
    if (cell === undefined || cell.text === "") continue;
    if (isResumed && index === table.open)
      proposeValue(view, { ...cell, quote: "" }, { ...byName(name, "firm"), continued: true });
    else proposeSingle(view, index === row.open ? { ...cell, quote: "" } : cell, name, binding);
  }
  const hasRows = table.hasRows || fit === "whole";
  return row.open === table.open && strays === 0 && hasRows === table.hasRows
    ? table
    : { ...table, open: row.open, strays: 0, isUnproven: false, hasRows };
}

function afterStray(text: string, table: Table): Table | undefined {
  if (COMMENT.test(text)) return table;
  if (table.strays < MOST_STRAYS) return { ...table, open: undefined, strays: table.strays + 1 };
  return table.hasRows ? { ...table, isLapsed: true } : undefined;
}

/** The log may have gone on, so only a line written as a program writes rows counts. What stays of it is a suspect. */
function resumeLapsed(view: View, table: Table): Table | undefined {
  const { text } = view;
  const { separator, width, columns } = table;
  if (!text.includes(separator) || text.includes(`${separator} `) || /^[[{]/.test(text)) return table;
  const row = readRow(text, separator);
  if (row.cells.length !== width || matchesAt(OTHER_LINE, text, 0)) return table;
  if (isNextHeader(text, row, table)) return undefined;
  for (const { index, name } of columns) {
    const cell = row.cells[index];
    if (cell === undefined || proposeValue(view, cell, byName(name, "faint")) > 0) continue;
    const { start, end } = cell;
    view.propose({ start, end, rule: name.rule, name, binding: "none", against: NO_VALUES, support: [inLapsedTable] });
  }
  return table;
}

/** It opens a table of its own, unlike `ann,password`, where that is somebody's password. */
function isNextHeader(text: string, { cells }: Row, { columns }: Table): boolean {
  if (cells.length < 2 || columns.some(({ index, name }) => cells[index]?.text !== name.written)) return false;
  return !/\d|@/.test(text) && /user|name|login|mail|\bid\b|time|date/i.test(text);
}

function nextRow(text: string, { separator, open, width }: Table): { row: Row; isResumed: boolean } {
  const row = readRow(text, separator, open);
  if (open === undefined) return { row, isResumed: false };
  // A writer that does not escape quotes may leave one open for good, so a whole row is read as one.
  const fresh = row.open === open || row.cells.length !== width ? readRow(text, separator) : undefined;
  return fresh?.cells.length === width && fresh.open === undefined
    ? { row: fresh, isResumed: false }
    : { row, isResumed: true };
}

/** A ragged row has lost or gained some cells. */
function fitOf(
  text: string,
  { cells, open }: Row,
  { separator, width, isBrittle, strays }: Table,
): "whole" | "ragged" | "none" {
  if (isBrittle) return cells.length === width ? "whole" : "none";
  if (separator !== " " && matchesAt(OTHER_LINE, text, 0)) return "none";
  if (cells.length === width || (open !== undefined && cells.length < width && strays < DOUBTFUL_STRAYS))
    return "whole";
  return cells.length > 1 && strays < DOUBTFUL_STRAYS && cells.length <= width + 2 ? "ragged" : "none";
}
