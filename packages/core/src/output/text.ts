import type { FieldValue, LogRecord } from "../records/record.ts";
import { grouped } from "../text/quantities.ts";
import { escapeControls, onOneLine } from "./controls.ts";
import { toText } from "./json.ts";
import { logfmtName, logfmtValue } from "./logfmt.ts";
import type { OutputOptions } from "./options.ts";
import { type Pair, pairReader } from "./pairs.ts";
import { DIM, LEVEL_STYLES, NAME, ORIGIN, type Paint, painter } from "./styles.ts";

const TIME_WIDTH: number = "2025-03-04 10:00:00.120".length;
const LEVEL_WIDTH: number = "WARNING".length;
/** Fields start in one column after all but long messages. */
const MESSAGE_WIDTH: number = 40;
const LONGEST_FIELD: number = 1000;
const SHOWN_OF_FIELD: number = 200;
const TRACE_INDENT: string = "\n    ";

type Column = (record: LogRecord) => string;

function clock(time: string): string {
  return `${time.slice(0, 10)} ${time.slice(11, 19)}.${time.slice(20, -1).padEnd(3, "0").slice(0, 3)}`;
}

/** The end of a path says the most. */
function fitted(name: string, width: number): string {
  return name.length > width ? `…${name.slice(name.length - width + 1)}` : name.padEnd(width);
}

/** A field that was not asked for by name must not fill the screen. */
function shortened(value: FieldValue, paint: Paint): string {
  const text = toText(value);
  if (text.length <= LONGEST_FIELD) return escapeControls(logfmtValue(value));
  const start = text.slice(0, SHOWN_OF_FIELD).replace(/[\ud800-\udbff]$/, "");
  return escapeControls(logfmtValue(start)) + paint(DIM, `… (${grouped(text.length - start.length)} more characters)`);
}

function pairsColumn(key: string, paint: Paint): Column {
  const pairsOf = pairReader([key]);
  const pair = ([name, value]: Pair): string =>
    paint(NAME, `${onOneLine(logfmtName(name))}=`) +
    (name === key ? escapeControls(logfmtValue(value)) : shortened(value, paint));
  return (record) => pairsOf(record).map(pair).join(" ");
}

function columnFor(key: string, later: readonly string[], { color, fileWidth }: OutputOptions): Column {
  const paint = painter(color);
  if (key === "time") {
    // A log that has no times at all needs no room for them.
    const blank = (record: LogRecord): string =>
      fileWidth || record.format === "unparsed" ? " ".repeat(TIME_WIDTH) : "";
    return (record) => (record.time === undefined ? blank(record) : paint(DIM, clock(record.time)));
  }
  if (key === "level") {
    const width = later.length > 0 ? LEVEL_WIDTH : 0;
    return ({ level }) => paint(LEVEL_STYLES[level], (level === "unknown" ? "-" : level.toUpperCase()).padEnd(width));
  }
  if (key === "file") {
    return ({ file = "" }) => paint(ORIGIN, fileWidth ? fitted(onOneLine(file), fileWidth) : onOneLine(file));
  }
  if (key === "raw") return ({ raw = "" }) => escapeControls(raw).replaceAll("\n", TRACE_INDENT);
  if (key !== "message") return pairsColumn(key, paint);
  return (record) => {
    const line = escapeControls(record.message.split("\n", 1)[0] as string);
    return later.length > 0 ? line.padEnd(MESSAGE_WIDTH) : line;
  };
}

/** Writes a record for people: aligned columns, with the message's further lines indented beneath. */
export function textFormatter(options: OutputOptions): (record: LogRecord) => string {
  const keys = options.keys ?? [
    "time",
    "level",
    ...(options.fileWidth ? ["file"] : []),
    "message",
    "fields",
    "template",
  ];
  const columns = keys.map((key, at) => columnFor(key, keys.slice(at + 1), options));
  const withMessage = keys.includes("message");
  return (record) => {
    let line = "";
    for (const column of columns) {
      const cell = column(record);
      if (cell !== "") line += line === "" ? cell : ` ${cell}`;
    }
    const rest = withMessage ? record.message.indexOf("\n") : -1;
    if (rest < 0) return line.trimEnd();
    return line.trimEnd() + escapeControls(record.message.slice(rest)).replaceAll("\n", TRACE_INDENT);
  };
}
