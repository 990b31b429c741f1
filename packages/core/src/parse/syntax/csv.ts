import type { LogRecord } from "../../records/record.ts";
import { cellText, readCells } from "../../text/table.ts";
import { setField, typedValue } from "./values.ts";

/** Reads a record's message as the rest of a row of CSV: the message itself, and then these columns. */
export function readRestOfRow(record: LogRecord, columns: readonly string[]): void {
  const lines = record.message.split("\n");
  let open = readCells(lines[0] as string, ",").open;
  let height = 1;
  while (open !== undefined && height < lines.length) open = readCells(lines[height++] as string, ",", open).open;
  const row = lines.slice(0, height).join("\n");
  let message = "";
  for (const cell of readCells(row, ",").cells) {
    const text = cellText(row, cell);
    const name = columns[cell.column - 1];
    // What no column explains, such as a garbled line under the row, stays in sight.
    if (name === undefined) message += cell.column === 0 ? text : `,${text}`;
    else if (text !== "") setField(record.fields, name, cell.quoted ? text : typedValue(text));
  }
  record.message = [message, ...lines.slice(height)].join("\n");
}
