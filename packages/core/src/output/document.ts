import type { LogRecord } from "../records/record.ts";
import { createFormatter } from "./formatter.ts";
import type { OutputFormat, OutputOptions } from "./options.ts";
import { OTLP_CLOSE, OTLP_OPEN } from "./otlp.ts";
import { cellsOf, createTable, tableRow } from "./table.ts";

/** What stands around formatted records. A document is `open`, the records with `between` them, and `close`. */
export interface Frame {
  readonly open: string;
  readonly between: string;
  readonly close: string;
  /** The whole document, where there are no records. */
  readonly empty: string;
}

/**
 * The frame of a format, for writing records as they come. It is undefined for a table with no keys, whose columns must
 * be learned first: see `createTable`.
 * @example
 * frameOf("json"); // { open: "[\n", between: ",\n", close: "\n]\n", empty: "[]\n" }
 */
export function frameOf(format: OutputFormat, { keys }: OutputOptions = {}): Frame | undefined {
  if (format === "json") return { open: "[\n", between: ",\n", close: "\n]\n", empty: "[]\n" };
  if (format === "otlp")
    return { open: OTLP_OPEN, between: ",", close: `${OTLP_CLOSE}\n`, empty: `${OTLP_OPEN}${OTLP_CLOSE}\n` };
  if (format !== "csv" && format !== "tsv") return { open: "", between: "\n", close: "\n", empty: "" };
  if (!keys) return undefined;
  const header = `${tableRow([...new Set(keys)], format)}\n`;
  return { open: header, between: "\n", close: "\n", empty: header };
}

/**
 * Writes records as a whole document, as `logrinse parse` does.
 * @example
 * formatRecords(parse("[INFO] ready"), "csv", { keys: ["level", "message"] }); // "level,message\ninfo,ready\n"
 */
export function formatRecords(
  records: readonly LogRecord[],
  format: OutputFormat,
  options: OutputOptions = {},
): string {
  const frame = frameOf(format, options);
  if (frame) {
    const texts = records.map(createFormatter(format, options));
    return texts.length === 0 ? frame.empty : frame.open + texts.join(frame.between) + frame.close;
  }
  const table = createTable(format as "csv" | "tsv", options);
  const rows = records.map(cellsOf);
  rows.forEach(table.learn);
  return `${[table.header(), ...rows.map(table.row)].join("\n")}\n`;
}
