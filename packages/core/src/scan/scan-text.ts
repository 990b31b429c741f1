import { TextCursor } from "../text/cursor.ts";
import { encodeText } from "../text/utf8.ts";
import { LINE_HEADER, OWNER_BITS, OWNER_MASK, type Scanner, WINDOW } from "./hits.ts";

/** In characters. */
export const LONGEST_KEYWORD: number = 200;
/** A character takes up to three bytes. */
const STEP: number = WINDOW / 4;

/** Reports each keyword in one line of text, of any length, from left to right. */
export function scanText(scanner: Scanner, text: string, report: (at: number, owner: number) => void): void {
  for (let from = 0; from < text.length; from += STEP) {
    const window = text.slice(from, from + STEP + LONGEST_KEYWORD);
    const bytes = encodeText(window);
    const { lines } = scanner(bytes);
    const cursor = bytes.length === window.length ? undefined : new TextCursor(bytes);
    for (let index = LINE_HEADER; index < lines.length; index++) {
      const hit = lines[index] as number;
      const at = cursor === undefined ? hit >> OWNER_BITS : cursor.unitAt(hit >> OWNER_BITS);
      if (at < STEP) report(from + at, hit & OWNER_MASK);
    }
  }
}
