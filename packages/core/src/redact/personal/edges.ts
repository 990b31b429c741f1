import { isEscaped } from "../../text/characters.ts";

export { isAlphanumeric, isDigit, isEscaped, isLetter } from "../../text/characters.ts";

// Where a value starts and ends, when its neighbours may be escapes or JSON.

/** An escape that ends in a letter or digit, and so hides a word's edge: `\n`, `%20`, `\u003c` or rsyslog's `#011`. */
export const ESCAPE: string = String.raw`\\[nrt]|%(?:25)?[0-9A-Fa-f]{2}|\\u00[0-7][0-9A-Fa-f]|\\x[0-7][0-9A-Fa-f]|#01[0-5]`;

/** Matches where no word goes on to the left, and never inside an escape. */
export const WORD_START: string = String.raw`(?:(?<![0-9A-Za-z])(?!(?<=\\)[nrtbfu]|(?<=%)[0-9A-Fa-f]{2})|(?<=${ESCAPE}))`;

export const WORD_END: string = "(?![0-9A-Za-z])";

/** The ranges of a character class for letters beyond ASCII, in the scripts that put spaces between words. */
export const SPACED_LETTERS: string = String.raw`\u00c0-\u00d6\u00d8-\u00f6\u00f8-\u1fff`;

/** Those, and Chinese, Japanese and Korean. */
export const WIDE_LETTERS: string = String.raw`${SPACED_LETTERS}\u3040-\ud7ff`;

/** A quote mark, escaped to any usual depth. */
export const QUOTE: string = String.raw`(?:\\{0,7}["']|\\{1,4}(?:u00|x)2[27]|&quot;|%2[27])`;

/** What ties a field's name to its value, up to the value's opening quote. */
export const TIE: string = String.raw`${QUOTE}?\]?[ \t]{0,24}(?:=>|[=:]|>(?<!</[\w:]{1,40}>)|%3[ADad])(?:[ \t]|\\t|#011){0,24}`;

/** Builds a regex on first use, so that loading a rule costs nothing. */
export function lazyRegex(source: string, flags: string): () => RegExp {
  let regex: RegExp | undefined;
  return (): RegExp => {
    regex ??= new RegExp(source, flags);
    return regex;
  };
}

/** Tests a sticky regex at one place. */
export function matchesAt(regex: RegExp, text: string, at: number): boolean {
  regex.lastIndex = at;
  return regex.test(text);
}

const escapeHere: () => RegExp = lazyRegex(String.raw`\\u[0-9A-Fa-f]{4}|\\[bf]|${ESCAPE}`, "y");

/** Where a word that seems to start at `start` really does: past the rest of an escape that began just before. */
export function pastEscape(text: string, start: number): number {
  const before = text.charCodeAt(start - 1);
  if (before !== 92 && before !== 37 && before !== 35) return start;
  if (before === 92 && !isEscaped(text, start, jsonDepth(text))) return start;
  return matchesAt(escapeHere(), text, start - 1) ? escapeHere().lastIndex : start;
}

const jsonSign: () => RegExp = lazyRegex(String.raw`^\s{0,16}(?:"|[{[]\s{0,16}["{])|" ?: ?["[{\d]`, "");
let judged: { readonly text: string; readonly depth: number } | undefined;

/** 0 for plain text, 1 where a line holds JSON, and 2 where that holds JSON in a string. A long line is read once. */
export function jsonDepth(text: string): number {
  if (judged?.text !== text) judged = { text, depth: text.includes('\\":') ? 2 : Number(jsonSign().test(text)) };
  return judged.depth;
}

const bareValue: () => RegExp = lazyRegex(String.raw`(?<=[\w\]](\\{0,7}") ?: ?(?:\[ ?(?:\d{1,20}, ?){0,16})?)`, "y");
const valueEnd: () => RegExp = lazyRegex(String.raw`[ \t]{0,8}(?:[,}\]]|$)`, "y");

/** The quote that a replacement needs if this span is a bare JSON number. */
export function quoteFor(text: string, start: number, end: number): string | undefined {
  bareValue().lastIndex = start;
  const quote = bareValue().exec(text)?.[1];
  return quote && matchesAt(valueEnd(), text, end) ? quote : undefined;
}

/** Every text of `shape` with each `X` as a hex digit. In a keyword, `0` stands for all ten digits. */
export function hexKeywords(shape: string): string[] {
  if (!shape.includes("X")) return [shape];
  return [..."0abcdef"].flatMap((digit: string): string[] => hexKeywords(shape.replace("X", digit)));
}

/** Calls `visit` on each match of a global regex from `from` on, and gives the line's end, as `Rule.find` should. */
export function eachMatch(regex: RegExp, text: string, from: number, visit: (match: RegExpExecArray) => void): number {
  regex.lastIndex = Math.max(from, 0);
  for (let match = regex.exec(text); match; match = regex.exec(text)) visit(match);
  return text.length;
}
