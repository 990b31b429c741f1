import type { FieldValue, LogRecord } from "../parse/record.ts";
import { keyReader } from "../query/keys.ts";

const NEEDS_ESCAPE: RegExp = /["\\\x00-\x1f\ud800-\udfff]/;

/** A string as it stands between JSON's quotes. Most need no escape, and testing is cheaper than `JSON.stringify`. */
function escaped(text: string): string {
  return NEEDS_ESCAPE.test(text) ? JSON.stringify(text).slice(1, -1) : text;
}

const MAX_LABELS: number = 2000;
const MAX_LABEL_LENGTH: number = 64;
let labels: Map<string, string> | undefined;

/** `"name":`, remembered because the same few names come on every line. */
function label(name: string): string {
  labels ??= new Map();
  let known = labels.get(name);
  if (known === undefined) {
    known = `${JSON.stringify(name)}:`;
    if (labels.size >= MAX_LABELS) labels.clear();
    if (name.length <= MAX_LABEL_LENGTH) labels.set(name, known);
  }
  return known;
}

/** A value as JSON, with a `bigint` as bare digits. */
export function toJson(value: FieldValue): string {
  if (typeof value === "string") return `"${escaped(value)}"`;
  if (typeof value === "number") return Number.isFinite(value) ? `${value}` : "null";
  if (typeof value !== "object" || value === null) return `${value}`;
  if (Array.isArray(value)) return `[${value.map(toJson).join(",")}]`;
  let json = "";
  for (const name of Object.keys(value)) {
    const member = value[name];
    if (member !== undefined) json += (json === "" ? "{" : ",") + label(name) + toJson(member);
  }
  return json === "" ? "{}" : `${json}}`;
}

/** A value as plain text: a string as it is, anything else as JSON. */
export function toText(value: FieldValue): string {
  return typeof value === "string" ? value : toJson(value);
}

function wholeRecord(): (record: LogRecord) => string {
  let format: string | undefined;
  let file: string | undefined;
  let origin = "";
  return (record) => {
    if (record.format !== format || record.file !== file) {
      ({ format, file } = record);
      origin = `,"format":${toJson(format)}${file === undefined ? "" : `,"file":${toJson(file)}`},"line":`;
    }
    let json = record.time === undefined ? '{"level":"' : `{"time":"${record.time}","level":"`;
    json += `${record.level}","message":"${escaped(record.message)}","fields":${toJson(record.fields)}${origin}${record.line}`;
    if (record.template !== undefined) json += `,"template":${record.template}`;
    if (record.raw !== undefined) json += `,"raw":${toJson(record.raw)}`;
    return `${json}}`;
  };
}

function chosenKeys(keys: readonly string[]): (record: LogRecord) => string {
  const columns = keys.map((key) => ({
    read: keyReader(key),
    first: `{${label(key)}`,
    later: `,${label(key)}`,
    neverEscaped: key === "time" || key === "level",
  }));
  return (record) => {
    let json = "";
    for (const column of columns) {
      const value = column.read(record);
      if (value === undefined) continue;
      json += (json === "" ? column.first : column.later) + (column.neverEscaped ? `"${value}"` : toJson(value));
    }
    return json === "" ? "{}" : `${json}}`;
  };
}

/** Writes a record as one JSON object: whole, or only the keys that it has of those chosen. */
export function jsonFormatter(keys: readonly string[] | undefined): (record: LogRecord) => string {
  return keys ? chosenKeys(keys) : wholeRecord();
}
