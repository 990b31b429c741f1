import type { Fragment, Line } from "./line.ts";

/** A row of a hex dump: an offset, up to 16 bytes in hex and, mostly, the same bytes as text. */
export interface HexRow extends Fragment {
  /** One character a byte. */
  readonly bytes: string;
  /** Where each byte's two digits start. */
  readonly digits: readonly number[];
  /** Where each byte starts and ends in the text column, if the row has one that agrees with its digits. */
  readonly shown: readonly (readonly [start: number, end: number])[] | undefined;
}

export const ROW_BYTES: number = 16;

/** The most that a log's head and an envelope put before a row. */
export const LONGEST_HEAD: number = 300;
/** A short last row is padded to its text column. */
const WIDEST_PADDING: number = 60;
const AFTER_OFFSET: RegExp = /[:|\]] {1,2}| - | {2,3}/y;
const BYTE: RegExp = /[ -]?([\da-f]{2})/iy;
/** Many layouts leave a wider gap in the middle of a row. */
const MIDDLE_BYTE: RegExp = /[ -]{0,3}([\da-f]{2})/iy;

/** The row that starts with this offset, which is written in lower case. */
export function hexRow(line: Line, offset: string): HexRow | undefined {
  const head = line.text.slice(0, LONGEST_HEAD).replace(/[A-F]/g, (digit: string): string => digit.toLowerCase());
  for (let at = head.indexOf(offset); at >= 0; at = head.indexOf(offset, at + 1)) {
    AFTER_OFFSET.lastIndex = at + offset.length;
    const row = AFTER_OFFSET.test(line.text) ? bytesAt(line, AFTER_OFFSET.lastIndex) : undefined;
    if (row !== undefined) return row;
  }
  return undefined;
}

/** The row whose first byte is written at `start`. */
export function bytesAt(line: Line, start: number): HexRow | undefined {
  const digits: number[] = [];
  let bytes = "";
  let end = start;
  while (bytes.length < ROW_BYTES) {
    const byte = bytes.length === ROW_BYTES / 2 ? MIDDLE_BYTE : BYTE;
    byte.lastIndex = end;
    const pair = byte.exec(line.text)?.[1];
    if (pair === undefined) break;
    end = byte.lastIndex;
    digits.push(end - 2);
    bytes += String.fromCharCode(Number.parseInt(pair, 16));
  }
  if (bytes === "") return undefined;
  let shown: HexRow["shown"];
  for (let at = end + 1; shown === undefined && at < Math.min(line.text.length, end + WIDEST_PADDING); at++) {
    shown = textColumn(line.text, at, bytes, false) ?? textColumn(line.text, at, bytes, true);
  }
  return { line, start, end: shown?.at(-1)?.[1] ?? end, bytes, digits, shown };
}

/** Some layouts put a space between the halves of this column too. */
function textColumn(text: string, from: number, bytes: string, hasGap: boolean): HexRow["shown"] {
  const shown: [number, number][] = [];
  for (let at = from; shown.length < bytes.length; ) {
    const byte = bytes.charAt(shown.length);
    const start = hasGap && shown.length === ROW_BYTES / 2 && text[at] === " " ? at + 1 : at;
    const length = lengthAt(text, start, byte);
    if (length < 0) return undefined;
    at = start + length;
    shown.push([start, at]);
  }
  return shown;
}

/** A byte is shown as itself, as a dot, or with the escape of a JSON envelope. Spaces at the end may be trimmed. */
function lengthAt(text: string, at: number, byte: string): number {
  if (text[at] === "\\") {
    const coded = `\\u${byte.charCodeAt(0).toString(16).padStart(4, "0")}`;
    const escaped = [`\\${byte}`, coded].find((each: string): boolean => text.startsWith(each, at));
    if (escaped !== undefined) return escaped.length;
  }
  if (text[at] === byte || text[at] === ".") return 1;
  return at === text.length && byte === " " ? 0 : -1;
}
