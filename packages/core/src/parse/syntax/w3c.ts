import type { AnyFormat } from "../../formats/format.ts";
import type { Fields } from "../../records/record.ts";
import type { Head, HeadReader, ReadContext } from "./head.ts";
import { namedValue, setField } from "./values.ts";

const FIELDS_HEADER = "#Fields:";
const COMMON_NAMES: Readonly<Record<string, string>> = {
  "c-ip": "client",
  "cs-username": "user",
  "s-computername": "host",
  "cs-method": "method",
  "cs-uri-stem": "path",
  "cs-uri": "path",
  "cs-uri-query": "query",
  "cs-version": "protocol",
  "sc-status": "status",
  "sc-bytes": "bytes",
  "cs(referer)": "referer",
  "cs(user-agent)": "agent",
};

/** The field names that a `#Fields:` line gives, or nothing for any other line. */
export function columnsIn(line: string): string[] | undefined {
  if (!line.startsWith(FIELDS_HEADER)) return undefined;
  const names = line
    .slice(FIELDS_HEADER.length)
    .trim()
    .split(/[ \t]+/);
  return names.map((name: string): string => {
    const key = name.toLowerCase();
    return Object.hasOwn(COMMON_NAMES, key) ? (COMMON_NAMES[key] as string) : name;
  });
}

function splitValues(line: string): string[] {
  if (line.includes("\t")) return line.split("\t");
  if (!line.includes(' "')) return line.trimEnd().split(" ");
  const values = line.match(/"[^"]{0,8192}"(?= |$)|[^ ]+/g) ?? [];
  return values.map((value: string): string => (/^".*"$/.test(value) ? value.slice(1, -1) : value));
}

export function w3cReader(format: AnyFormat): HeadReader {
  const start = new RegExp(`^(?:${format.pattern})`);
  return (line: string, { columns }: ReadContext): Head | undefined => {
    if (columns === undefined || line.charCodeAt(0) <= 35) return undefined;
    const values = splitValues(line);
    if (values.length !== columns.length && !start.test(line)) return undefined;
    const fields: Fields = {};
    let date: string | undefined;
    let clock: string | undefined;
    for (let at = 0; at < values.length; at++) {
      const name = columns[at] ?? `column${at + 1}`;
      const value = values[at] as string;
      if (name === "date") date = value;
      else if (name === "time") clock = value;
      else if (value !== "-") setField(fields, name, namedValue(name, value));
    }
    const { method, path, query } = fields;
    const request = `${method ?? ""} ${path ?? ""}${query === undefined ? "" : `?${query}`}`.trim();
    // The standard has these times in UTC.
    const time = date !== undefined && clock !== undefined ? `${date} ${clock}Z` : (date ?? clock);
    return { time, level: "unknown", message: request || line, fields, format, sure: true };
  };
}
