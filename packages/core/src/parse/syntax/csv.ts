import type { LogRecord } from "../record.ts";
import { setField, typedValue } from "./values.ts";

const CELL_END: RegExp = /[,\n]|$/g;

/** The cell that starts at `at`. A quote that is never closed holds the rest. */
function cellAt(row: string, at: number): { text: string; quoted: boolean; end: number } {
  if (row[at] !== '"') {
    CELL_END.lastIndex = at;
    const end = (CELL_END.exec(row) as RegExpExecArray).index;
    return { text: row.slice(at, end), quoted: false, end };
  }
  let close = row.indexOf('"', at + 1);
  while (close >= 0 && row[close + 1] === '"') close = row.indexOf('"', close + 2);
  if (close < 0) close = row.length;
  return { text: row.slice(at + 1, close).replaceAll('""', '"'), quoted: true, end: close + 1 };
}

/** Reads a record's message as the rest of a row of CSV: the message itself, and then these columns. */
export function readRestOfRow(record: LogRecord, columns: readonly string[]): void {
  const row = record.message;
  const message = cellAt(row, 0);
  let at = message.end;
  for (const name of columns) {
    if (row[at] !== ",") break;
    const { text, quoted, end } = cellAt(row, at + 1);
    if (text !== "") setField(record.fields, name, quoted ? text : typedValue(text));
    at = end;
  }
  // What no column explains, such as a garbled line under the row, stays in sight.
  record.message = message.text + row.slice(at);
}
