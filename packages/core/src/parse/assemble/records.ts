import type { LogRecord } from "../../records/record.ts";
import type { TimeReader } from "../../time/reader.ts";
import { plainLine } from "../lines.ts";
import type { Unwrapped } from "../syntax/envelopes.ts";
import type { Head } from "../syntax/head.ts";
import { holdsBigInt, setField, withoutBigInts } from "../syntax/values.ts";

/** The readers of a log's own times, and of its envelopes'. */
export interface Clocks {
  readonly inner: TimeReader;
  readonly outer: TimeReader;
}

/** A head for a line that has none. */
export function bareHead(line: string, format: string): Head {
  return {
    time: undefined,
    level: "unknown",
    message: line,
    fields: {},
    format: { name: format, pattern: "" },
    sure: false,
  };
}

function timeOf(head: Head, clocks: Clocks, envelope: Unwrapped | undefined): string | undefined {
  const time = head.time === undefined ? undefined : clocks.inner.read(head.time);
  // What cannot be placed in the calendar, such as a time of day alone, is still worth having.
  if (time === undefined && head.time !== undefined) head.fields.time ??= head.time;
  if (envelope?.time === undefined || (time !== undefined && !clocks.inner.yearless)) return time;
  return clocks.outer.read(envelope.time) ?? time;
}

/** The record that a head starts. */
export function recordOf(
  head: Head,
  line: number,
  file: string | undefined,
  clocks: Clocks,
  envelope?: Unwrapped,
): LogRecord {
  const time = timeOf(head, clocks, envelope);
  const { level, fields } = head;
  const format = head.format.name;
  const message = head.format.syntax || head.format.document ? plainLine(head.message) : head.message;
  if (envelope !== undefined) {
    for (const [name, value] of Object.entries(envelope.fields))
      if (!Object.hasOwn(fields, name)) setField(fields, name, value);
  }
  if (file === undefined) {
    return time === undefined
      ? { level, message, fields, format, line }
      : { time, level, message, fields, format, line };
  }
  return time === undefined
    ? { level, message, fields, format, file, line }
    : { time, level, message, fields, format, file, line };
}

function toJSON(this: LogRecord): unknown {
  return withoutBigInts(this);
}

/** Makes sure that `JSON.stringify` accepts a record. */
export function guardBigInts(record: LogRecord): void {
  if (holdsBigInt(record.fields)) Object.defineProperty(record, "toJSON", { value: toJSON, configurable: true });
}
