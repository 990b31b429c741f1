import { matchAt, type Span, sticky } from "../patterns.ts";
import { Strings } from "./strings.ts";

/**
 * A record that wraps one line of some other text, which goes on in the next such record. It gives the place of that
 * line, if the record is of its kind.
 */
export type Envelope = (record: string) => Span | undefined;

const DOCKER_START = '{"log":"';
const WIRE_START = /(?:>>|<<) "/;
const BYTES_AT_END = sticky(String.raw`([^']{0,200}\bb')(?:[^'\\]|\\.)*\\n'$`);

/** Docker's json-file driver. */
export function dockerRecord(record: string): Span | undefined {
  return record.startsWith(DOCKER_START) ? new Strings(record).around(DOCKER_START.length) : undefined;
}

/** Apache HttpClient's wire log, which does not escape the quotes inside its quotes. */
export function wireRecord(record: string): Span | undefined {
  const at = record.endsWith('"') ? record.search(WIRE_START) : -1;
  const isOwn = at >= 0 && at + 4 < record.length && record.indexOf('"') === at + 3;
  return isOwn ? { start: at + 4, end: record.length - 1 } : undefined;
}

/** A Python server that logs each line that it reads: `readline: b'...\r\n'`. */
export function bytesRecord(record: string): Span | undefined {
  const head = record.endsWith("\\n'") ? matchAt(BYTES_AT_END, record, 0)?.[1] : undefined;
  return head === undefined ? undefined : { start: head.length, end: record.length - 1 };
}
