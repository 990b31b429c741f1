import { TextCursor } from "../text/cursor.ts";
import { encodeText } from "../text/utf8.ts";
import type { KeywordTable } from "./keyword-table.ts";
import { LineScanner, OWNER_BITS, OWNER_MASK } from "./line-scanner.ts";

/** A long line is scanned in windows, so that its hits need little memory. */
const WINDOW: number = 1 << 15;

/** Reports each keyword in one line of text, left to right. */
export function scanText(table: KeywordTable, text: string, report: (at: number, owner: number) => void): void {
  for (let from = 0; from < text.length; from += WINDOW) {
    const window = text.slice(from, from + WINDOW + table.longest);
    const bytes = encodeText(window);
    const scanner = new LineScanner(table, bytes, false);
    const cursor = bytes.length === window.length ? undefined : new TextCursor(bytes);
    while (scanner.next()) {
      for (let index = 0; index < scanner.count; index++) {
        const hit = scanner.hits[index] as number;
        const offset = scanner.start + (hit >> OWNER_BITS);
        const at = cursor === undefined ? offset : cursor.unitAt(offset);
        if (at < WINDOW) report(from + at, hit & OWNER_MASK);
      }
    }
  }
}
