/** The ways to write records. */
export type OutputFormat = "text" | "jsonl" | "json" | "csv" | "tsv" | "logfmt" | "short" | "reformat" | "raw" | "otlp";

/** How to write records. */
export interface OutputOptions {
  /** Write only these: parts of the record (`time`), fields (`status`) or dotted paths (`http.method`). */
  readonly keys?: readonly string[];
  /** Colours `text`. */
  readonly color?: boolean;
  /** Gives `text` a column of this width for the file's name. */
  readonly fileWidth?: number;
  /** Escapes control characters in every format, as `text` always does. */
  readonly terminal?: boolean;
}
