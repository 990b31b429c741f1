import type { Fields } from "../../records/record.ts";
import { closingQuote } from "./json-text.ts";
import { namedValue, setField } from "./values.ts";

const KEY = /[ \t\x1d]*([^\s="'\x1d]{1,200})(=)?/y;
const BARE_VALUE = /[^ \t\x1d]*/y;
const ESCAPES: Readonly<Record<string, string>> = { n: "\n", r: "\r", t: "\t", '"': '"', "\\": "\\", "=": "=" };

/** Undoes backslash escapes. An unknown one stays as it is, as in a Windows path. */
export function unescaped(text: string): string {
  if (!text.includes("\\")) return text;
  return text.replace(/\\(?:u([\da-fA-F]{4})|(.))/g, (whole: string, hex?: string, letter?: string): string =>
    hex ? String.fromCharCode(Number.parseInt(hex, 16)) : (ESCAPES[letter as string] ?? whole),
  );
}

/** What `readPairs` passed. */
export interface PairCount {
  readonly pairs: number;
  /** The text that was no pair, word by word. */
  readonly words: readonly string[];
}

/** Adds each `name=value` of a text to the fields. A value may be empty, or quoted. */
export function readPairs(text: string, fields: Fields): PairCount {
  const words: string[] = [];
  let pairs = 0;
  let at = 0;
  // Once a quote is found not to close, none after it can, and looking again would take quadratic time.
  let openQuotes = "";
  while (at < text.length) {
    KEY.lastIndex = at;
    const key = KEY.exec(text);
    if (key === null || key[2] === undefined) {
      while (text.charCodeAt(at) <= 32) at++;
      const end = bareEnd(text, at);
      if (end > at) words.push(text.slice(at, end));
      at = end + 1;
      continue;
    }
    const name = key[1] as string;
    const start = KEY.lastIndex;
    const quote = text.charAt(start);
    const quoted = (quote === '"' || quote === "'") && !openQuotes.includes(quote);
    const close = quoted ? closingQuote(text, start) : -1;
    if (quoted && close < 0) openQuotes += quote;
    at = close < 0 ? bareEnd(text, start) : close + 1;
    setField(
      fields,
      name,
      close < 0 ? namedValue(name, text.slice(start, at)) : unescaped(text.slice(start + 1, close)),
    );
    pairs++;
  }
  return { pairs, words };
}

function bareEnd(text: string, start: number): number {
  BARE_VALUE.lastIndex = start;
  return BARE_VALUE.test(text) ? BARE_VALUE.lastIndex : text.length;
}
