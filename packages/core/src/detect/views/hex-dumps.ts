import type { Redaction } from "../../redact/redaction.ts";
import { hexKeywords, lazy } from "../patterns.ts";
import { countBelow } from "./decoded.ts";
import { bytesAt, type HexRow, hexRow, LONGEST_HEAD, ROW_BYTES } from "./hex-rows.ts";
import type { Fragment, Line } from "./line.ts";
import type { Dump } from "./rejoined-line.ts";
import { type DecodedText, firstLineOf } from "./text-lines.ts";

/** A longer dump is judged in parts of this size, each of which starts at an offset that ends in four zeros. */
const PART_BYTES: number = 1 << 16;
const FIRST_OFFSET: RegExp = /(?<![\dA-Za-wyz.:+-])[\da-fA-F]{0,4}0000(?=[:|\] ])/g;
/** In a packet, a field of 10 or 13 bytes has LF or CR as its length. That ends no line, so this stands for it. */
export const UNKNOWN_LENGTH = "\x7f";
const LENGTH_LIKE_LINE_END = lazy(() => /(?<=[\0\x04\x12\x80])[\r\n]/g);
const RELAY_HEADER: RegExp = / length=\d{1,9} from=\d{1,15} to=\d{1,15}$/;

/** A 0 stands for any digit, so the short ones go on to the first byte: `[1234] ` alone is in every other log. */
export function hexDumpKeywords(): string[] {
  const short = ["0000] ", "0000: ", "0000:  ", "0000 - ", "0000  ", "0000   "];
  const long = ["00000000: ", "0x0000:  ", "00000000| ", "00000000  "];
  return [" from=0", ...long, ...short.flatMap((offset: string): string[] => hexKeywords(`${offset}0X `))];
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
    return dumpOf(rows);
  }
  return RELAY_HEADER.test(first.text) ? rowsUnder(first) : undefined;
}

/** socat writes no offsets, and starts a new row after each line end. */
function rowsUnder(header: Line): Dump | undefined {
  const rows: HexRow[] = [];
  for (let line = header.lookAhead(); line !== undefined; line = line.lookAhead()) {
    const row = line.text.startsWith(" ") ? bytesAt(line, 1) : undefined;
    if (row?.shown === undefined) break;
    rows.push(row);
  }
  return rows.length > 0 ? dumpOf(rows) : undefined;
}

function dumpOf(rows: readonly HexRow[]): Dump {
  return { first: firstLineOf(new HexDump(rows)) as Line, rows: rows.filter(({ shown }) => shown !== undefined) };
}

/** The text that a dump spells. What is hidden in it becomes asterisks in both columns, so it is still a dump. */
class HexDump implements DecodedText {
  readonly text: string = "";
  /** Where each row starts in the text. */
  private readonly starts: number[] = [];
  private readonly asterisk: string;

  constructor(private readonly rows: readonly HexRow[]) {
    for (const { bytes } of rows) {
      this.starts.push(this.text.length);
      this.text += bytes;
    }
    this.text = this.text.replace(LENGTH_LIKE_LINE_END(), UNKNOWN_LENGTH);
    const hasCapitals = ({ line, digits }: HexRow): boolean =>
      /[A-F]/.test(line.text.slice(digits[0], (digits.at(-1) as number) + 2));
    this.asterisk = rows.some(hasCapitals) ? "2A" : "2a";
  }

  locate(start: number, end: number): Fragment {
    const index = this.rowAt(start);
    const { line, digits } = this.rows[index] as HexRow;
    const first = start - (this.starts[index] as number);
    const last = Math.min(digits.length, first + end - start) - 1;
    return line.locate(digits[first] as number, (digits[last] as number) + 2);
  }

  hide(start: number, end: number, whole: Redaction): void {
    const hidden = this.text.slice(start, end);
    if (/^\**$/.test(hidden)) return;
    const redaction = { ...whole, quote: undefined, encoded: undefined, continued: true };
    for (let index = this.rowAt(start); (this.starts[index] ?? end) < end; index++) {
      const { line, digits, shown } = this.rows[index] as HexRow;
      const at = Math.max(start, this.starts[index] as number);
      const first = at - (this.starts[index] as number);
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

  private rowAt(offset: number): number {
    return countBelow(this.starts, this.starts.length, offset + 1) - 1;
  }
}
