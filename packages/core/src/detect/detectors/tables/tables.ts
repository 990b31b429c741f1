import type { Name, Names } from "../../names/names.ts";
import { matchAt, matchesAt, skipSpaces, sticky } from "../../patterns.ts";
import { isCommonWord } from "../../signals/english.ts";
import { byName, proposeValue } from "../../values/propose.ts";
import type { Value } from "../../values/read.ts";
import type { View } from "../../views/view.ts";
import { proposeSingle } from "../key-value/assigned.ts";
import { type Row, readRow, type Separator } from "./rows.ts";

/** A table with columns of secrets. This is all that its rows need to know of the header. */
export interface Table {
  readonly kind: "table";
  readonly separator: Separator;
  readonly width: number;
  readonly columns: readonly { readonly index: number; readonly name: Name }[];
  /** The column in which the line above left a quote open. */
  readonly open: number | undefined;
  /** How many lines in a row were none of its rows. */
  readonly strays: number;
}

const raw = String.raw;
/** A log may go on after a table, and nothing marks that but this many lines that are no rows. */
const MOST_STRAYS = 50;
const RULED = /^[\s|+=:─┼├┤│-]*$/;
const HEADING = /^[\p{L}_#@(\ufeff][\p{L}\d_ .()/"-]{0,59}$/u;
/** A time with a message after it, where a row would have a delimiter. */
const LOG_LINE = sticky(
  raw`[^,;\t|]{0,32}\d\d:\d\d:\d\d(?:[.,]\d{1,9})?(?:Z|[+-][\d:]{4,5})?\]? {1,4}(?![AP]M\b|UTC|GMT)[[A-Za-z][^,;\t|]{6}`,
);
/** Headers that name the columns apart from the rows: W3C's, Zeek's and that of PostgreSQL's dumps. */
const DECLARED = sticky(raw`#Fields: (.+)$|#fields\t(.+)$|COPY \S{1,200} \((.+)\) FROM stdin;$`);

const examined: WeakMap<View, { readonly row: Row; readonly isHeader: boolean }> = new WeakMap();

/** A name in a table's cell: its value is in the cells below if the row is a header, or else in the next cell. */
export function inTable(view: View, name: Name, names: Names): number {
  const { text } = view;
  const declared = "#C".includes(text.charAt(0)) ? matchAt(DECLARED, text, 0) : null;
  if (declared) {
    const headings = ((declared[1] ?? declared[2] ?? declared[3]) as string).trim().split(/,? |\t/);
    return followTable(view, declared[1] === undefined ? "\t" : " ", headings, names);
  }
  const separator = separatorAround(text, name);
  if (separator === undefined || text.startsWith("::", name.start - 2)) return 0;
  const known = examined.get(view);
  const row = known?.row ?? readRow(text, separator);
  if (known === undefined) {
    examined.set(view, { row, isHeader: false });
    const headings = row.cells.map((cell) => cell?.text ?? "");
    // A sentence with commas reads as a header too, so its other names are still looked at.
    if (isHeader(headings, row.cells[0]?.end === name.end) && followTable(view, separator, headings, names))
      examined.set(view, { row, isHeader: true });
  }
  if (examined.get(view)?.isHeader) return name.end;
  const column = row.cells.length > 12 ? -1 : row.cells.findIndex((cell) => cell?.end === name.end);
  const beside = column < 0 ? undefined : row.cells[column + 1];
  if (beside && (separator === "│" || text.includes(" |"))) return proposeSingle(view, beside, name, "loose");
  return beside && column === 0 && row.cells.length === 2 && !/[ (]/.test(row.cells[0]?.text ?? "")
    ? proposeSingle(view, beside, name, "faint")
    : 0;
}

function separatorAround(text: string, name: Name): Separator | undefined {
  const quotes = text[name.end] === '"' ? 1 : 0;
  const end = name.end + quotes;
  const after = text.charAt(skipSpaces(text, end));
  if (text[end] === "\t") return "\t";
  if (after === "|" || after === "│" || after === "," || after === ";") return after;
  if (after !== "") return text.startsWith("  ", end) ? "aligned" : undefined;
  const last = /[,;\t|│](?=[^,;\t|│]*$)/.exec(text.slice(Math.max(0, name.start - 40), name.start))?.[0];
  return (last as Separator | undefined) ?? (text.startsWith("  ", name.start - 2) ? "aligned" : undefined);
}

/** The first cell may have a log's own head in it. Beside a name that comes first, a word may be its value. */
function isHeader(cells: readonly string[], isNameFirst: boolean): boolean {
  const headings = cells.slice(1).filter((cell) => cell !== "");
  if (headings.length + (cells[0] ? 1 : 0) < 2) return false;
  if (!headings.every((cell) => HEADING.test(cell) && !/[A-Za-z]\d{2}|\d[A-Za-z]{2}|(?: \S+){4}/.test(cell)))
    return false;
  if (isNameFirst && headings.length === 1)
    return /user|name|login|mail|id$|host|role|site|url/i.test(headings[0] as string);
  return !headings.some((cell) => /^(?:null|true|false|yes|no|REDACTED-.*)$/i.test(cell));
}

function followTable(view: View, separator: Separator, headings: readonly string[], names: Names): number {
  const columns = headings.flatMap((written, index) => {
    const meaning = names.meaningOf(index === 0 ? (written.split(/[:\]] /).at(-1) as string) : written);
    return meaning ? [{ index, name: { ...meaning, written, start: 0, end: 0 } }] : [];
  });
  if (columns.length === 0) return 0;
  view.follow({
    kind: "table",
    separator,
    width: headings.length,
    columns,
    open: undefined,
    strays: 0,
  } satisfies Table);
  return view.text.length;
}

/** Reads one more line of a table. */
export function resumeTable(view: View, table: Table): Table | undefined {
  const { text } = view;
  const { separator, width, columns } = table;
  const isDrawn = separator === "aligned" || separator === "|" || separator === "│";
  if (table.open === undefined) {
    if (/^#fields|^\\\.$/i.test(text) || (isDrawn && /^\s*$|^└|^\(\d+ rows?\)/.test(text) && text !== "|"))
      return undefined;
    if (RULED.test(text) || /^#[A-Za-z_-]{4,20}(?:: |\t)/.test(text)) return table;
  }
  let row = readRow(text, separator, table.open);
  // A writer that does not escape quotes may leave one open for good.
  const fresh = table.open !== undefined && row.open === table.open ? readRow(text, separator) : undefined;
  const isResumed = table.open !== undefined && fresh?.cells.length !== width;
  if (fresh && !isResumed) row = fresh;
  const { cells, open } = row;
  const isWhole =
    cells.length === width || isResumed || (open !== undefined && cells.length < width && cells.length > 1);
  const isRow = isWhole || (!isDrawn && cells.length > 1 && Math.abs(cells.length - width) <= Math.max(2, width / 2));
  if (!isRow || (!isResumed && !isDrawn && separator !== " " && matchesAt(LOG_LINE, text, 0))) {
    return table.strays < (isDrawn ? 2 : MOST_STRAYS)
      ? { ...table, open: undefined, strays: table.strays + 1 }
      : undefined;
  }
  if (isHeaderAgain(cells, table)) return undefined;
  for (const { index, name } of columns) {
    const cell = cells[index];
    if (cell === undefined || cell.text === "") continue;
    if (index === table.open && isResumed) proposeValue(view, cell, { ...byName(name, "firm"), continued: true });
    else
      proposeSingle(
        view,
        index === open ? { ...cell, quote: "" } : cell,
        name,
        isWhole && !isDrawn && table.strays < 3 ? "firm" : "loose",
      );
  }
  return open === table.open && table.strays === 0 ? table : { ...table, open, strays: 0 };
}

/** The header of the next table, which is followed by itself if it has secrets. */
function isHeaderAgain(cells: readonly (Value | undefined)[], { columns }: Table): boolean {
  const isHeading = (cell: Value | undefined): boolean =>
    cell !== undefined && /^[A-Za-z_ -]+$/.test(cell.text) && cell.text.split(" ").every(isCommonWord);
  return (
    columns.every(({ index, name }) => cells[index]?.text === name.written) &&
    cells.some((cell) => isHeading(cell) && cell?.text !== columns[0]?.name.written) &&
    cells.every((cell) => HEADING.test(cell?.text || "x"))
  );
}
