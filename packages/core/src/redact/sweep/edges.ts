export { isDigit, isEscaped } from "../../text/characters.ts";

// Where a value starts and ends, when its neighbours may be escapes or JSON.

/** An escape that ends in a letter or digit, and so hides a word's edge: `\n`, `%20`, `\u003c` or rsyslog's `#011`. */
export const ESCAPE: string = String.raw`\\[nrt]|%(?:25)?[0-9A-Fa-f]{2}|\\u00[0-7][0-9A-Fa-f]|\\x[0-7][0-9A-Fa-f]|#01[0-5]`;

/** Matches where no word goes on to the left, and never inside an escape. */
export const WORD_START: string = String.raw`(?:(?<![0-9A-Za-z])(?!(?<=\\)[nrtbfu]|(?<=%)[0-9A-Fa-f]{2})|(?<=${ESCAPE}))`;

/** The ranges of a character class for letters beyond ASCII, in the scripts that put spaces between words. */
export const SPACED_LETTERS: string = String.raw`\u00c0-\u00d6\u00d8-\u00f6\u00f8-\u1fff`;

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
