import type { AnyFormat } from "../../formats/format.ts";
import type { Fields, FieldValue } from "../../records/record.ts";
import { cellText, readCells } from "../../text/table.ts";
import { MINUTES_PER_DAY, MS_PER_MINUTE } from "../../time/calendar.ts";
import type { Directives } from "./directives.ts";
import { undoEscapes } from "./escapes.ts";
import type { Head, HeadReader, ReadContext } from "./head.ts";
import { namedValue, setField } from "./values.ts";

const HASH: number = 35;

function splitValues(line: string, { columns = [], delimiter }: Directives): string[] {
  const parting = line.includes("\t") ? "\t" : delimiter === "," ? "," : " ";
  const row = parting === " " ? line.trimEnd() : line;
  const plain = row.split(parting);
  if (!row.includes('"')) return plain;
  const { cells, open } = readCells(row, parting);
  // IIS quotes nothing, so a client's own quote may start a value.
  const isStray = plain.length === columns.length && (open !== undefined || cells.length !== columns.length);
  return isStray ? plain : cells.map((cell) => cellText(row, cell));
}

/** The day of a time of day: that of the `#Date` above it, or the next once the clock has gone round. */
function dayOf(clock: string, started: string): string {
  const hoursBack = Number(started.slice(11, 13)) - Number.parseInt(clock, 10);
  const day = started.slice(0, 10);
  return hoursBack > 1 ? new Date(Date.parse(day) + MINUTES_PER_DAY * MS_PER_MINUTE).toISOString().slice(0, 10) : day;
}

function timeOf(date: string | undefined, clock: string | undefined, directives: Directives): string | undefined {
  const { started, isLocal, offset = "" } = directives;
  if (clock === undefined || !/^\d\d?:[\d:.]+$/.test(clock)) return clock ?? date;
  const day = date ?? (started && dayOf(clock, started));
  // The standard has times in UTC, unless their columns say that they are local.
  return day === undefined ? clock : `${day} ${clock}${isLocal ? offset : "Z"}`;
}

function rowReader(
  format: AnyFormat,
  read: (values: string[], line: string, directives: Directives) => Head,
): HeadReader {
  const start = new RegExp(`^(?:${format.pattern})`);
  return (line: string, { directives }: ReadContext): Head | undefined => {
    const first = line.charCodeAt(0);
    if (directives?.columns === undefined || directives.format !== format.name || first <= 32 || first === HASH)
      return undefined;
    const values = format.syntax === "zeek" ? line.split(directives.delimiter ?? "\t") : splitValues(line, directives);
    return values.length === directives.columns.length || start.test(line) ? read(values, line, directives) : undefined;
  };
}

export function w3cReader(format: AnyFormat): HeadReader {
  return rowReader(format, (values, line, directives) => {
    const fields: Fields = {};
    let date: string | undefined;
    let clock: string | undefined;
    for (let at = 0; at < values.length; at++) {
      const name = directives.columns?.[at] ?? `column${at + 1}`;
      const value = values[at] as string;
      if (value === "-") continue;
      if (name === "date") date = value;
      else if (name === "time") clock = value;
      else setField(fields, name, namedValue(name, value));
    }
    const { method, path, query } = fields;
    const request = `${method ?? ""} ${path ?? ""}${query === undefined ? "" : `?${query}`}`.trim();
    const time = timeOf(date, clock, directives);
    return { time, level: "unknown", message: request || line, fields, format, sure: true };
  });
}

function zeekValue(name: string, text: string, type: string = ""): FieldValue {
  const inner = /^(?:set|vector|table)\[(.*)\]$/.exec(type)?.[1];
  if (inner !== undefined) return text === "(empty)" ? [] : text.split(",").map((item) => zeekValue(name, item, inner));
  if (type === "bool") return text === "T";
  if (type === "interval" || type === "double") return Number.isFinite(Number(text)) ? Number(text) : text;
  return text === "(empty)" ? "" : type === "string" ? undoEscapes(text) : namedValue(name, text);
}

export function zeekReader(format: AnyFormat): HeadReader {
  return rowReader(format, (values, line, { columns = [], types = [] }) => {
    const fields: Fields = {};
    let time: string | undefined;
    for (const [at, value] of values.entries()) {
      const name = columns[at] ?? `column${at + 1}`;
      if (name === "ts") time = value;
      else if (value !== "-") setField(fields, name, zeekValue(name, value, types[at]));
    }
    if (fields["id.orig_h"] !== undefined) fields.client ??= fields["id.orig_h"];
    if (fields.status_code !== undefined) fields.status ??= fields.status_code;
    const message =
      typeof fields.msg === "string" ? fields.msg : line.slice(line.startsWith(`${time}\t`) ? `${time}\t`.length : 0);
    return { time, level: "unknown", message, fields, format, sure: true };
  });
}
