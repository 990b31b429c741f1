/** How far text reads as one JSON value. */
export interface JsonSpan {
  /** The end of the value, or where it stopped being JSON. */
  readonly end: number;
  readonly whole: boolean;
}

const BARE: string = " \t,:+-.0123456789Eaeflnrstu";

/** Follows the object, array or string that opens at `start`. It checks quotes and brackets, which tells a whole record from a cut one. */
export function jsonSpan(text: string, start: number): JsonSpan {
  let depth = 0;
  for (let at = start; at < text.length; at++) {
    const character = text[at] as string;
    if (character === '"') {
      at = closingQuote(text, at + 1);
      if (at >= text.length) break;
      let after = at + 1;
      while (text[after] === " " || text[after] === "\t") after++;
      if (after < text.length && !",:}]".includes(text[after] as string)) return { end: at, whole: false };
      // A line of indented JSON holds a name and its value.
      if (depth === 0 && text[after] !== ":") return { end: at + 1, whole: true };
    } else if (character === "{" || character === "[") depth++;
    else if (character === "}" || character === "]") {
      if (--depth <= 0) return { end: at + 1, whole: true };
    } else if (!BARE.includes(character)) return { end: at, whole: false };
  }
  return { end: text.length, whole: false };
}

function closingQuote(text: string, from: number): number {
  let at = from;
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === 34) break;
    if (code === 92) at++;
  }
  return at;
}

/** The value of a line that is one JSON object, array or string. */
export function parseJson(line: string): unknown {
  if (!/^\s*["[{]/.test(line) || !/["\]}]/.test(line.trimEnd().slice(-1))) return undefined;
  try {
    return JSON.parse(line);
  } catch {
    return undefined;
  }
}
