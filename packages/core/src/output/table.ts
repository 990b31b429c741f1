import { isOwnKey, keyReader } from "../query/keys.ts";
import type { FieldValue, LogRecord } from "../records/record.ts";
import { escapeControls } from "./controls.ts";
import { toJson, toText } from "./json.ts";
import type { OutputOptions } from "./options.ts";
import { pairReader, RECORD_KEYS } from "./pairs.ts";

/** The formats that have columns. */
export type TableFormat = "csv" | "tsv";

/** A record's cells as plain text, names and values in turn. */
export type Cells = string[];

/** Fields past this many go into one last column, as JSON, so that a log with ever new names stays a table. */
const MAX_FIELD_COLUMNS: number = 1000;
const OVERFLOW_COLUMN: string = "fields";

// Spreadsheets look past leading spaces and quotes, and some accept the full-width signs.
const FORMULA: RegExp = /^(?:[\t\r]|[\s"]*[=+\-@＝＋－＠])/;
const HARMLESS: RegExp = /^[+-](?:\d+(?:\.\d+)?(?:e[+-]?\d+)?)?$/;
const TSV_ESCAPES: Readonly<Record<string, string>> = { "\t": "\\t", "\n": "\\n", "\r": "\\r", "\\": "\\\\" };

function cell(text: string, format: TableFormat): string {
  const safe = FORMULA.test(text) && !HARMLESS.test(text) ? `'${text}` : text;
  if (format === "tsv") return safe.replace(/[\t\n\r\\]/g, (character) => TSV_ESCAPES[character] as string);
  // A semicolon or a tab ends a cell in some locales and import settings.
  return /[",;\t\n\r]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

/** One line of a table, with formulas defused. */
export function tableRow(texts: readonly string[], format: TableFormat): string {
  const row = texts.map((text) => cell(text, format)).join(format === "csv" ? "," : "\t");
  // CSV readers skip an empty line.
  return row === "" && format === "csv" ? '""' : row;
}

function cellText(value: FieldValue | undefined): string {
  return value === undefined || value === null ? "" : toText(value);
}

/** Writes a record as a row of the given columns. */
export function rowFormatter(keys: readonly string[], format: TableFormat): (record: LogRecord) => string {
  const readers = keys.map(keyReader);
  return (record) =>
    tableRow(
      readers.map((read) => cellText(read(record))),
      format,
    );
}

let recordPairs: ReturnType<typeof pairReader> | undefined;

/**
 * A record's cells, for a table whose columns are not known yet.
 * @example
 * cellsOf(record); // ["level", "info", "message", "ready", "port", "80", "format", "logfmt", "line", "1"]
 */
export function cellsOf(record: LogRecord): Cells {
  recordPairs ??= pairReader(RECORD_KEYS);
  const cells: Cells = [];
  const taken = new Map<string, number>();
  for (const [name, value] of recordPairs(record)) {
    // `{"a.b": 1, "a": {"b": 2}}` flattens to one name twice.
    const times = (taken.get(name) ?? 0) + 1;
    taken.set(name, times);
    cells.push(times === 1 ? name : `${name}#${times}`, cellText(value));
  }
  return cells;
}

/** A table that first learns its columns from every row, and then writes them. */
export interface Table {
  learn(cells: Cells): void;
  header(): string;
  row(cells: Cells): string;
}

/**
 * Makes a table with a column for every field, however late it first appears. It keeps no rows.
 * @example
 * const table = createTable("csv");
 * const rows = records.map(cellsOf);
 * rows.forEach(table.learn);
 * [table.header(), ...rows.map(table.row)].join("\n");
 */
export function createTable(format: TableFormat, { terminal }: OutputOptions = {}): Table {
  const line = (texts: string[]): string =>
    terminal ? escapeControls(tableRow(texts, format)) : tableRow(texts, format);
  const own = new Set(["time", "level", "message", "format", "line"]);
  const fields = new Set<string>();
  let overflows = false;
  let places: Map<string, number> | undefined;

  function columns(): Map<string, number> {
    places ??= new Map(
      RECORD_KEYS.flatMap((key) => (key === "fields" ? [...fields] : own.has(key) ? [key] : []))
        .concat(overflows ? [OVERFLOW_COLUMN] : [])
        .map((name, place) => [name, place]),
    );
    return places;
  }

  return {
    learn(cells: Cells): void {
      places = undefined;
      for (let at = 0; at < cells.length; at += 2) {
        const name = cells[at] as string;
        if (isOwnKey(name)) own.add(name);
        else if (fields.size < MAX_FIELD_COLUMNS) fields.add(name);
        else if (!fields.has(name)) overflows = true;
      }
    },
    header: (): string => line([...columns().keys()]),
    row(cells: Cells): string {
      const known = columns();
      const texts = new Array<string>(known.size).fill("");
      const rest: [string, string][] = [];
      for (let at = 0; at < cells.length; at += 2) {
        const place = known.get(cells[at] as string);
        if (place === undefined) rest.push([cells[at] as string, cells[at + 1] as string]);
        else texts[place] = cells[at + 1] as string;
      }
      if (rest.length > 0) texts[known.size - 1] = toJson(Object.fromEntries(rest));
      return line(texts);
    },
  };
}
