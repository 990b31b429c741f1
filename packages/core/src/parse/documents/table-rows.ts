import type { AnyFormat } from "../../formats/format.ts";
import type { Fields } from "../../records/record.ts";
import { splitUserTag } from "../../repair/user-tags.ts";
import { MAX_RECORD_BYTES } from "../../text/limits.ts";
import { cellText, readCells, rowTexts } from "../../text/table.ts";
import { isTime } from "../../time/parts.ts";
import type { Head, ReadContext } from "../syntax/head.ts";
import { addCommonNames, keyedLevel } from "../syntax/keys.ts";
import { setField } from "../syntax/values.ts";
import type { Cutter, Entry, TableDocument } from "./document.ts";
import { cellValue, serialTime } from "./spreadsheet.ts";

/** Cuts a table into rows, which may take several lines. */
export class RowCutter implements Cutter {
  private lines: string[] = [];
  private firstLine: number = 0;
  private size: number = 0;
  private open: number | undefined;

  constructor(
    private readonly table: TableDocument,
    private readonly format: AnyFormat,
    private readonly context: ReadContext,
    private readonly found: (entry: Entry) => void,
  ) {}

  get isOpen(): boolean {
    return this.open !== undefined;
  }

  add(line: string, number: number, piece: number): boolean {
    // A quote that a damaged row never closes must not swallow the rows below.
    if (this.isOpen && (piece > 0 || this.size > MAX_RECORD_BYTES || this.startsEntry(line))) this.close();
    if (piece > 0) return false;
    const { delimiter, headers } = this.table;
    if (!this.isOpen && headers.includes(line)) return true;
    const { cells, open } = readCells(line, delimiter, this.open);
    if (this.isOpen || open !== undefined) {
      if (!this.isOpen) this.firstLine = number;
      this.lines.push(line);
      this.size += line.length + 1;
      this.open = open;
      if (open === undefined) this.close();
      return true;
    }
    const texts = cells.map((cell) => cellText(line, cell).trim());
    if (texts.every((text) => text === "")) return true;
    const head = this.headOf(texts, line);
    if (head !== undefined) this.found({ firstLine: number, lastLine: number, text: line, head });
    return head !== undefined;
  }

  close(): void {
    const { lines, firstLine } = this;
    if (lines.length === 0) return;
    [this.lines, this.size, this.open] = [[], 0, undefined];
    const text = lines.join("\n");
    const texts = rowTexts(text, this.table.delimiter).map((each) => each.trim());
    this.found({ firstLine, lastLine: firstLine + lines.length - 1, text, head: this.headOf(texts, text) });
  }

  startsEntry(line: string): boolean {
    const { delimiter, names } = this.table;
    const texts = rowTexts(line, delimiter).map((each) => each.trim());
    return texts.length === names.length && isTime(this.timeIn(texts)) && !/^[^"]*"[^"]*$/.test(line);
  }

  private timeIn(texts: readonly string[]): string | undefined {
    const { time: timeAt, date: dateAt } = this.table;
    const time = (dateAt < 0 ? texts[timeAt] : `${texts[dateAt] ?? ""} ${texts[timeAt] ?? ""}`.trim()) || undefined;
    return time && (serialTime(time) ?? time);
  }

  private headOf(texts: string[], row: string): Head | undefined {
    const {
      names,
      delimiter,
      hasDecimalComma,
      time: timeAt,
      date: dateAt,
      level: levelAt,
      message: messageAt,
    } = this.table;
    const tag = splitUserTag(texts[0] as string);
    if (tag !== undefined) texts[0] = tag.rest;
    const time = this.timeIn(texts);
    while (texts.length > names.length && texts.at(-1) === "") texts.pop();
    if (texts.length !== names.length && !isTime(time)) return undefined;
    if (texts.length > names.length) {
      // Only a last column that holds the message shows which cell lacks its quotes.
      if (messageAt !== names.length - 1) return undefined;
      texts.length = names.length;
      texts[messageAt] = row.slice(readCells(row, delimiter).cells[messageAt]?.start).trim();
    }
    const level = keyedLevel(names[levelAt] ?? "", texts[levelAt], this.context, names);
    const fields: Fields = tag === undefined ? {} : { user: tag.name };
    for (let at = 0; this.context.fields && at < texts.length; at++) {
      const [name, text] = [names[at] as string, texts[at] as string];
      if (text === "" || at === timeAt || at === dateAt || at === messageAt || (at === levelAt && level)) continue;
      setField(fields, name, cellValue(name, text, hasDecimalComma));
    }
    addCommonNames(fields);
    const message = messageAt < 0 ? row : (texts[messageAt] ?? "");
    return { time, level: level ?? "unknown", message, fields, format: this.format, sure: true };
  }
}
