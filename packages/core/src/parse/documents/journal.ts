import type { AnyFormat } from "../../formats/format.ts";
import type { Fields } from "../../records/record.ts";
import { MAX_RECORD_BYTES } from "../../text/limits.ts";
import type { ReadContext } from "../syntax/head.ts";
import { objectHead } from "../syntax/object.ts";
import { addValue } from "../syntax/values.ts";
import type { Cutter, Entry } from "./document.ts";

/** `NAME=value`, or a name alone above a value that holds line ends or control characters. */
const FIELD: RegExp = /^([A-Z_][A-Z\d_]{0,63})(=|$)/;

/** Such a value follows its length, of which `LineSplitter` has left a byte or two and perhaps a space for the NULs. */
const LENGTH: RegExp = /^(?:\n(?![\x01-\x1f] )|.[\x01-\x1f]? |.)/s;

function fieldsOf(lines: readonly string[]): Fields {
  const fields: Fields = {};
  for (let at = 0; at < lines.length; ) {
    const line = lines[at++] as string;
    const [start = "", name = "", equals] = FIELD.exec(line) ?? [];
    const below = at;
    if (!equals) at++;
    while (at < lines.length && !FIELD.test(lines[at] as string)) at++;
    const more = lines.slice(below, at);
    addValue(
      fields,
      name,
      equals ? [line.slice(start.length), ...more].join("\n") : more.join("\n").replace(LENGTH, ""),
    );
  }
  return fields;
}

/** Cuts the output of `journalctl -o export` into its entries, which blank lines part. */
export class JournalCutter implements Cutter {
  private lines: string[] = [];
  private firstLine: number = 0;
  private size: number = 0;
  /** In a value of several lines, a blank line ends nothing. */
  private inLongValue: boolean = false;

  constructor(
    private readonly format: AnyFormat,
    private readonly context: ReadContext,
    private readonly found: (entry: Entry) => void,
  ) {}

  get isOpen(): boolean {
    return this.lines.length > 0;
  }

  startsEntry(line: string): boolean {
    return line.startsWith("__CURSOR=");
  }

  add(line: string, number: number, piece: number): boolean {
    const isEnd = line === "" ? !this.inLongValue : this.lines.at(-1) === "" && line.startsWith("__");
    if (isEnd || piece > 0 || this.size > MAX_RECORD_BYTES || this.startsEntry(line)) this.close();
    const field = FIELD.exec(line);
    if (piece > 0 || (!this.isOpen && field === null)) return false;
    if (!this.isOpen) this.firstLine = number;
    if (field !== null) this.inLongValue = field[2] === "";
    this.lines.push(line);
    this.size += line.length + 1;
    return true;
  }

  close(): void {
    const { lines, firstLine } = this;
    [this.lines, this.size, this.inLongValue] = [[], 0, false];
    while (lines.at(-1) === "") lines.pop();
    if (lines.length === 0) return;
    const head = objectHead(fieldsOf(lines), this.format, this.context);
    this.found({ firstLine, lastLine: firstLine + lines.length - 1, text: lines.join("\n"), head });
  }
}
