import { LogrinseError } from "../errors/logrinse-error.ts";
import { LEVELS } from "../levels/levels.ts";
import { convertToShortLog } from "../lines/members.ts";
import type { LogRecord } from "../records/record.ts";
import { escapeControls, escapeControlsInJson } from "./controls.ts";
import { jsonFormatter } from "./json.ts";
import { logfmtFormatter } from "./logfmt.ts";
import type { OutputFormat, OutputOptions } from "./options.ts";
import { otlpFormatter } from "./otlp.ts";
import { rowFormatter } from "./table.ts";
import { textFormatter } from "./text.ts";

/** Writes one record, with no line end. */
export type Formatter = (record: LogRecord) => string;

/** Without keys, a lone row has these columns, with its fields as JSON. */
const ROW_KEYS: readonly string[] = ["time", "level", "message", "fields", "format", "file", "line"];

const FORMATTERS: Readonly<Record<OutputFormat, (options: OutputOptions) => Formatter>> = {
  text: textFormatter,
  jsonl: ({ keys }) => jsonFormatter(keys),
  json: ({ keys }) => jsonFormatter(keys),
  csv: ({ keys }) => rowFormatter(keys ?? ROW_KEYS, "csv"),
  tsv: ({ keys }) => rowFormatter(keys ?? ROW_KEYS, "tsv"),
  logfmt: ({ keys }) => logfmtFormatter(keys),
  short: () => (record) => convertToShortLog(LEVELS[record.level].value, record.message),
  reformat: () => (record) => `${record.message} (${record.level})`,
  raw: () => (record) => record.raw ?? record.message,
  otlp: ({ keys }) => otlpFormatter(keys),
};

/**
 * Prepares `formatRecord` for many records.
 * @example
 * const format = createFormatter("logfmt", { keys: ["level", "message"] });
 * parse("[INFO] ready").map(format); // ["level=info message=ready"]
 */
export function createFormatter(format: OutputFormat, options: OutputOptions = {}): Formatter {
  if (!Object.hasOwn(FORMATTERS, format)) {
    throw new LogrinseError(`unknown output format "${format}"; use one of ${Object.keys(FORMATTERS).join(", ")}`);
  }
  const write = FORMATTERS[format]({ ...options, keys: options.keys && [...new Set(options.keys)] });
  if (!options.terminal || format === "text") return write;
  const escaped = format.startsWith("json") || format === "otlp" ? escapeControlsInJson : escapeControls;
  return (record) => escaped(write(record));
}

/**
 * Writes one record, with no line end: one row of `csv`, one object of `json`, one log record of `otlp`. A `bigint` is
 * written as bare digits. `raw` needs records parsed with `raw: true`, and is otherwise the message.
 * @example
 * formatRecord(parse("[WARNING]: Tape low")[0], "reformat"); // "Tape low (warning)"
 */
export function formatRecord(record: LogRecord, format: OutputFormat = "jsonl", options?: OutputOptions): string {
  return createFormatter(format, options)(record);
}
