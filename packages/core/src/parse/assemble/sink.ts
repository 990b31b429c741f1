import type { LogRecord } from "../../records/record.ts";

/** What a line is to its log. A garbled line is none of the other four. */
export type LineKind = "head" | "continuation" | "header" | "blank" | "garbled";

/** Where a log's records or lines go. With no `record`, no text is kept. */
export interface Sink {
  readonly record?: (record: LogRecord) => void;
  /** Is told of every line once, in order, with the record that it is in so far. */
  readonly line?: (number: number, kind: LineKind, record: LogRecord | undefined) => void;
}
