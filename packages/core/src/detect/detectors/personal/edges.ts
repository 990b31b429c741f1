import { isEscaped } from "../../../text/characters.ts";
import { endAt, type Pattern, sticky } from "../../patterns.ts";

// Where a value starts and ends. Views undo the escapes that they can be sure of. In plain text a lone `\n` or a `%20`
// may be one too, and a value must neither be missed behind it nor take in its letters.

const ESCAPE: string = String.raw`\\[nrt]|%(?:25)?[0-9A-Fa-f]{2}|\\x[0-7][0-9A-Fa-f]`;

/** Matches where no word goes on to the left, and never inside an escape. */
export const WORD_START: string = String.raw`(?:(?<![0-9A-Za-z])(?!(?<=\\)[nrt]|(?<=%)[0-9A-Fa-f]{2})|(?<=${ESCAPE}))`;

export const WORD_END: string = "(?![0-9A-Za-z])";

/** The ranges of a character class for letters beyond ASCII, in the scripts that put spaces between words. */
export const SPACED_LETTERS: string = String.raw`\u00c0-\u00d6\u00d8-\u00f6\u00f8-\u1fff`;

/** Those, and Chinese, Japanese and Korean. */
export const WIDE_LETTERS: string = String.raw`${SPACED_LETTERS}\u3040-\ud7ff`;

export const QUOTE: string = `["']`;

/** What stands between a field's name and its value, up to the value's opening quote. */
export const ASSIGNS: string = String.raw`${QUOTE}?\]?[ \t]{0,24}(?:=>|[=:]|>(?<!</[\w:]{1,40}>))[ \t]{0,24}`;

const ESCAPE_HERE = sticky(ESCAPE);

/** Where a word that seems to start at `start` really does: past the rest of an escape that began just before. */
export function pastEscape(text: string, start: number): number {
  const before = text.charCodeAt(start - 1);
  const mayBeInEscape = before === 37 || (before === 92 && isEscaped(text, start));
  return mayBeInEscape ? Math.max(start, endAt(ESCAPE_HERE, text, start - 1)) : start;
}

/** Calls `visit` on each match of a global pattern between two offsets. It may look at the text around them. */
export function eachMatch(
  pattern: Pattern,
  text: string,
  from: number,
  to: number,
  visit: (start: number, found: string) => void,
): void {
  const offset = Math.max(from - CONTEXT, 0);
  const around = text.slice(offset, to + CONTEXT);
  const regex = pattern();
  regex.lastIndex = Math.max(from, 0) - offset;
  for (let match = regex.exec(around); match && offset + match.index < to; match = regex.exec(around))
    visit(offset + match.index, match[0]);
}

/** How far a pattern of `eachMatch` may look to either side. */
const CONTEXT = 96;

/** A test for the characters of `members`. */
export function characterSet(members: string): (code: number) => boolean {
  const table = new Uint8Array(128);
  for (const member of members) table[member.charCodeAt(0)] = 1;
  return (code) => code < 128 && table[code] === 1;
}

export function runStart(text: string, at: number, isMember: (code: number) => boolean): number {
  let start = at;
  while (start > 0 && isMember(text.charCodeAt(start - 1))) start--;
  return start;
}

export function runEnd(text: string, at: number, isMember: (code: number) => boolean): number {
  let end = at;
  while (end < text.length && isMember(text.charCodeAt(end))) end++;
  return end;
}

export const HEX_DIGITS: string = "0123456789abcdefABCDEF";
