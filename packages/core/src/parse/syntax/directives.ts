import { readTime } from "../../time/reader.ts";
import { undoEscapes } from "./escapes.ts";

/** What the header lines of a W3C or Zeek log have said so far. Plain data. */
export interface Directives {
  /** The name of the format whose `columns` these are. */
  readonly format?: string;
  readonly columns?: readonly string[];
  readonly types?: readonly string[];
  readonly delimiter?: string;
  /** The time of the last `#Date`, for rows that have only a time of day. */
  readonly started?: string | undefined;
  readonly isLocal?: boolean;
  /** The zone of local times, such as `-0800`. */
  readonly offset?: string | undefined;
}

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

/** The names that the date and the time may have, the surest first. */
const TIME_COLUMNS: Readonly<Record<string, readonly string[]>> = {
  date: ["date", "date-local"],
  time: ["time", "time-local", "date-time", "datetime", "timestamp"],
};

function w3cColumns(list: string): Directives {
  const delimiter = /^[^ \t]+,/.test(list) ? "," : " ";
  const names = list.split(delimiter === "," ? /, */ : /[ \t]+/);
  const keys = names.map((name) => name.toLowerCase());
  const columns = keys.map((key, at) => (Object.hasOwn(COMMON_NAMES, key) ? COMMON_NAMES[key] : names[at]) as string);
  for (const [part, choices] of Object.entries(TIME_COLUMNS)) {
    const at = keys.indexOf(choices.find((choice) => keys.includes(choice)) ?? "\n");
    if (at >= 0) columns[at] = part;
  }
  return { format: "w3c", columns, delimiter, isLocal: keys[columns.indexOf("time")] === "time-local" };
}

/** The directives after one more header line. */
export function withDirective(known: Directives | undefined, line: string): Directives | undefined {
  const [, name, rest = ""] = /^#([\w-]+):?(.*)/.exec(line) ?? [];
  const value = rest.trim();
  const list = (): string[] => rest.slice(1).split(known?.delimiter ?? "\t");
  switch (name) {
    case "Fields":
      return { ...known, ...w3cColumns(value) };
    case "Date":
    case "Start-Date":
      return { ...known, started: readTime(value) };
    case "GMT-Offset":
      return { ...known, offset: /^[+-]\d\d:?\d\d$/.exec(value)?.[0] };
    case "separator":
      return { delimiter: value === "\\x09" ? "\t" : undoEscapes(value) || "\t" };
    case "fields":
      return { ...known, format: "zeek", columns: list() };
    case "types":
      return { ...known, types: list() };
    default:
      return known;
  }
}
