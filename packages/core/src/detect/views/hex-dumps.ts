import type { Redaction } from "../../redact/redaction.ts";
import { hexKeywords } from "../patterns.ts";
import { type HexRow, hexRow, LONGEST_HEAD, ROW_BYTES } from "./hex-rows.ts";
import type { Fragment, Line } from "./line.ts";
import type { Dump } from "./rejoined-line.ts";

/** A longer dump is judged in parts of this size, each of which starts at an offset that ends in four zeros. */
const PART_BYTES: number = 1 << 16;
const FIRST_OFFSET: RegExp = /(?<![\dA-Za-wyz.:+-])[\da-fA-F]{0,4}0000(?=[:|\] ])/g;

/** A 0 stands for any digit, so the short ones go on to the first byte: `[1234] ` alone is in every other log. */
export function hexDumpKeywords(): string[] {
  const short = ["0000] ", "0000: ", "0000:  ", "0000 - ", "0000  ", "0000   "];
  const long = ["00000000: ", "0x0000:  ", "00000000| ", "00000000  "];
  return [...long, ...short.flatMap((offset: string): string[] => hexKeywords(`${offset}0X `))];
}

/** The dump whose first row is this line, as `hexdump -C`, xxd, tcpdump, curl, OpenSSL, Netty and others write one. */
export function hexDumpAt(first: Line): Dump | undefined {
  for (const [written] of first.text.slice(0, LONGEST_HEAD).matchAll(FIRST_OFFSET)) {
    let row = hexRow(first, written.toLowerCase());
    if (row === undefined) continue;
    const rows = [row];
    while (row.bytes.length === ROW_BYTES && rows.length * ROW_BYTES < PART_BYTES) {
      const offset = (Number.parseInt(written, 16) + rows.length * ROW_BYTES).toString(16);
      const next: Line | undefined = row.line.lookAhead();
      row = next && hexRow(next, offset.padStart(written.length, "0"));
      if (row === undefined) break;
      rows.push(row);
    }
    const shown = rows.filter((each: HexRow): boolean => each.shown !== undefined);
    return { first: new HexDump(rows).lineAt(0) as Line, rows: shown };
  }
  return undefined;
}

/** The text that a dump spells. What is hidden in it becomes asterisks in both columns, so it is still a dump. */
class HexDump {
  private readonly text: string;
  private readonly asterisk: string;

  constructor(private readonly rows: readonly HexRow[]) {
    this.text = rows.map((row: HexRow): string => row.bytes).join("");
    const hasCapitals = ({ line, digits }: HexRow): boolean =>
      /[A-F]/.test(line.text.slice(digits[0], (digits.at(-1) as number) + 2));
    this.asterisk = rows.some(hasCapitals) ? "2A" : "2a";
  }

  /** The line of that text which starts at `from`. */
  lineAt(from: number): Line | undefined {
    if (from >= this.text.length) return undefined;
    const length = this.text.slice(from).search(/[\r\n]|$/);
    const after = from + length + (this.text.startsWith("\r\n", from + length) ? 2 : 1);
    const next = (): Line | undefined => this.lineAt(after);
    const hide = (start: number, end: number, redaction: Redaction): void =>
      this.hide(from + start, from + end, redaction);
    const locate = (start: number, end: number): Fragment => this.locate(from + start, from + end);
    return { text: this.text.slice(from, from + length), next, lookAhead: next, hide, locate };
  }

  private locate(start: number, end: number): Fragment {
    const { line, digits } = this.rows[Math.floor(start / ROW_BYTES)] as HexRow;
    const first = start % ROW_BYTES;
    const last = Math.min(digits.length, first + end - start) - 1;
    return line.locate(digits[first] as number, (digits[last] as number) + 2);
  }

  private hide(start: number, end: number, whole: Redaction): void {
    const hidden = this.text.slice(start, end);
    if (/^\**$/.test(hidden)) return;
    const redaction = { ...whole, quote: undefined, continued: true };
    for (let at = start; at < Math.min(end, this.text.length); at += ROW_BYTES - (at % ROW_BYTES)) {
      const { line, digits, shown } = this.rows[Math.floor(at / ROW_BYTES)] as HexRow;
      const first = at % ROW_BYTES;
      const last = Math.min(digits.length, first + end - at) - 1;
      const [from, to] = [digits[first] as number, (digits[last] as number) + 2];
      const replacement = line.text.slice(from, to).replace(/\w\w/g, this.asterisk);
      line.hide(from, to, { ...redaction, replacement, continued: at > start || whole.continued === true });
      const cells = shown?.slice(first, last + 1) ?? [];
      const [left, right] = [cells[0]?.[0], cells.at(-1)?.[1]];
      if (left === undefined || right === undefined) continue;
      const stars = cells.map(([cell], index: number): string => (cell > (cells[index - 1]?.[1] ?? cell) ? " *" : "*"));
      line.hide(left, right, { ...redaction, replacement: stars.join("") });
    }
  }
}
