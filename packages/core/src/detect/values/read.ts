import { isEscaped } from "../../text/characters.ts";
import { before, endAt, isAlphanumeric, matchAt, matchesAt, type Span, sticky } from "../patterns.ts";
import type { View } from "../views/view.ts";

/** A value's content, without its quotes. */
export interface Value extends Span {
  /** What closes it, or "" for a bare value. */
  readonly quote: string;
  /** The offset after the value and its quote. */
  readonly after: number;
  /** The content as it is written. */
  readonly text: string;
}

const MOST_INNER_QUOTES = 16;
const LONG = 200;

const CLOSING_QUOTES: Readonly<Record<string, string>> = {
  '"': '"',
  "'": "'",
  "`": "`",
  "“": "”",
  "„": "“",
  "‘": "’",
  "«": "»",
  "「": "」",
};

/** What languages put before a string: `b'`, `N'`, `<<"`, `string(7) "`, `s:7:"`, `Some("`, `(string) (len=7) "`, gdb's `0x40 "`. */
const STRING_PREFIX = sticky(
  [
    String.raw`[bruNEL@$]|0x[\da-f]{4,16} (?:<\w{1,40}> )?|<<|~c|_utf8(?:mb4)?|<!\[CDATA\[(?=.)`,
    String.raw`string ?(?:\(\d{1,9}\) )?|s:\d{1,9}:|\(string\) (?:\(len=\d{1,9}\) )?|\(\*?string\) ?\(?`,
    String.raw`(?:Some|Ok|String|Secret|SecretStr|Optional|Just|Text|bytearray|\[\]byte)[( ]b?`,
  ]
    .map((prefix) => `(?:${prefix})(?=["'])`)
    .join("|"),
);

/** A string inside a string of SQL or YAML, which double its quotes, and PostgreSQL's `$tag$…$tag$`. */
const SQL_STRING = sticky(
  String.raw`('')([^\s'",;:)\]}&|<>][^']{0,400})''|(\$[a-z]{0,12}\$)(.{1,400}?)\3(?=[\s;,)]|$)`,
);

const PLAIN_RUN = sticky(String.raw`[^\s"'\x60&;,|?<>()[\]{}\0\u3000-\u303f\uff00-\uffef]{1,256}`);
const NEXT_PAIR = sticky(String.raw`\+?[A-Za-z_$%][\w.%[\]-]{0,60}(?:=|:[ "'])|["'{\s]|$`);
/** Apache's forensic log has a request's headers on one line, with nothing but a bar between them. */
export const NEXT_HEADER: string = String.raw`\|(?:[A-Z][a-z]{0,20}(?:-[A-Za-z]{1,20}){1,4}|Host|Accept|Cookie|Authorization|Connection|Referer|Origin):`;
const AT_NEXT_HEADER = sticky(NEXT_HEADER);
const AFTER_BRACKET = sticky(String.raw`[\s,;:"'\])}>([{]|\.(?:\s|$)|$`);
const QUERY = sticky(String.raw`\?[a-z_]{1,30}=\w`);
const TAG = sticky(String.raw`</|<br\b|<[~*=-]{0,40}>`);

export function valueIn(text: string, start: number, end: number, quote: string = "", after: number = end): Value {
  return { start, end, quote, after, text: text.slice(start, end) };
}

/** The quoted string that starts here. One that is cut short runs to the end of what holds it. */
export function readQuoted(view: View, at: number): Value | undefined {
  const { text } = view;
  const open = Math.max(at, endAt(STRING_PREFIX, text, at));
  const quote = CLOSING_QUOTES[text.charAt(open)];
  if (quote === undefined) return text[open] === "$" ? readSqlString(view, open) : undefined;
  // A typographic quote does not close itself, so a line may hold any number that stay open.
  const limit = Math.min(view.limit(open), quote === text[open] ? text.length : open + LONG);
  if (limit === open) return undefined;
  const long = quote.repeat(3);
  if (text.startsWith(long, open) && isAlphanumeric(text.charCodeAt(open + 3))) {
    const close = text.indexOf(long, open + 3);
    if (close > 0 && close < limit) return valueIn(text, open + 3, close, quote, close + 3);
  }
  const doubled = text[open + 1] === "'" ? readSqlString(view, open) : undefined;
  if (doubled) return doubled;
  const close = closingQuote(text.slice(0, limit), open, quote);
  return close < 0 ? valueIn(text, open + 1, limit, quote, limit) : valueIn(text, open + 1, close, quote, close + 1);
}

function readSqlString(view: View, open: number): Value | undefined {
  const found = matchAt(SQL_STRING, view.text, open);
  const after = open + (found?.[0].length ?? 0);
  if (!found || after > view.limit(open)) return undefined;
  const { length } = (found[1] ?? found[3]) as string;
  return valueIn(view.text, open + length, after - length, view.text.charAt(open), after);
}

const AFTER_STRING = sticky(String.raw`[,;)\]}]{0,4}(?:\s|$)`);
const OPENING_QUOTE = before(String.raw`[\s=:,([{]`);

/** Where the string that opens here closes, or -1. Writers differ in how they escape a quote, and some do not. */
function closingQuote(text: string, open: number, quote: string): number {
  // In `'tulip\', 'ok'` the backslash may be the value's own, which shows when the next quote opens a string.
  let afterBackslash = -1;
  let passed = 0;
  for (let close = text.indexOf(quote, open + 1); close >= 0; close = text.indexOf(quote, close + 1)) {
    if (isEscaped(text, close)) {
      afterBackslash = matchesAt(AFTER_STRING, text, close + 1) ? close : -1;
      continue;
    }
    const following = passed++ < MOST_INNER_QUOTES ? text.charCodeAt(close + 1) : 0;
    if (afterBackslash >= 0 && isAlphanumeric(following) && matchesAt(OPENING_QUOTE, text, close)) break;
    const isDoubled = following === quote.charCodeAt(0) && !matchesAt(AFTER_STRING, text, close + 2);
    const isApostrophe = quote === "'" && close > open + 1 && isAlphanumeric(following);
    if (isDoubled) close++;
    else if (!isApostrophe) return close;
  }
  return afterBackslash;
}

/** A line of names inside one long value would otherwise read it again for each. */
const lastLongValue: WeakMap<View, Span> = new WeakMap();

/**
 * The unquoted value that starts here. Punctuation ends it only where the syntax around goes on, so `a&b;c` is one
 * value and `a&user=b` is not.
 */
export function readBare(view: View, start: number): Value {
  const { text } = view;
  const limit = view.limit(start);
  let depth = 0;
  let at = start;
  for (let isLong = false; at < limit; ) {
    if (!isLong && at - start > LONG) {
      isLong = true;
      const known = lastLongValue.get(view);
      if (known && known.start < start && at < known.end) return valueIn(text, start, Math.min(known.end, limit));
    }
    const run = endAt(PLAIN_RUN, text, at);
    const sign = text.charAt(at);
    if (run >= 0) at = run - 1;
    else if ("([{".includes(sign)) depth++;
    else if (")]}".includes(sign) && depth > 0) depth--;
    else if (endsBareValue(text, at, sign)) break;
    at++;
  }
  if (at - start > LONG) lastLongValue.set(view, { start, end: at });
  return valueIn(text, start, Math.min(at, limit));
}

function endsBareValue(text: string, at: number, sign: string): boolean {
  if (")]}>".includes(sign)) return matchesAt(AFTER_BRACKET, text, at + 1);
  if (sign === "?") return matchesAt(QUERY, text, at);
  if (sign === "|" && matchesAt(AT_NEXT_HEADER, text, at)) return true;
  if ("&;,|".includes(sign)) return matchesAt(NEXT_PAIR, text, at + 1) || text.startsWith("&& ", at);
  if ("\"'`".includes(sign)) return !isAlphanumeric(text.charCodeAt(at + 1));
  return sign !== "<" || matchesAt(TAG, text, at);
}

export function readValue(view: View, at: number): Value {
  return readQuoted(view, at) ?? readBare(view, at);
}

/** How a shell writes an apostrophe between single quotes: `'it'"'"'s'`, `'it'\''s'`. */
export const SHELL_APOSTROPHE: RegExp = /'"'"'|'\\''/g;
const SINGLE_QUOTED = sticky(String.raw`'(?:[^']|'"'"'|'\\'')*'(?=[\s;|&)]|$)`);

/** An argument of a command. Between a shell's single quotes, a backslash escapes nothing. */
export function readArgument(view: View, at: number): Value | undefined {
  const after = view.text[at] === "'" ? endAt(SINGLE_QUOTED, view.text, at) : -1;
  const fits = after >= 0 && after <= view.limit(at);
  return fits ? valueIn(view.text, at + 1, after - 1, "'", after) : readQuoted(view, at);
}

/** Without the punctuation of the sentence that it ends. */
export function withoutFullStop(view: View, value: Value): Value {
  const stop = value.quote === "" && /^[^.][.:]$/.test(value.text.slice(-2));
  return stop ? valueIn(view.text, value.start, value.end - 1) : value;
}

const BARE_ITEM = sticky(String.raw`(?:[^,()[\]'"]|\((?:[^()]|\([^()]{0,200}\)){0,200}\)){1,200}`);
const KEYWORD_ARGUMENT = sticky(String.raw`\w{1,20}(?:=|: )(?=[bu]?["'])`);
const ITEM_GAP = sticky(String.raw`(?:::\w{1,20}|\.toCharArray\(\))? ?, ?|(?<=') (?=')`);

/** The items of a row of SQL, or the arguments of a call, from after its opening bracket. One with a keyword counts as bare. */
export function readItems(view: View, from: number, most: number): Value[] {
  const { text } = view;
  const items: Value[] = [];
  for (let at = text[from] === " " ? from + 1 : from; at >= 0 && items.length < most; ) {
    const start = Math.max(at, endAt(KEYWORD_ARGUMENT, text, at));
    const item = readQuoted(view, start) ?? valueIn(text, at, Math.max(at, endAt(BARE_ITEM, text, at)));
    items.push(start > at ? valueIn(text, at, item.after) : item);
    at = endAt(ITEM_GAP, text, item.after);
  }
  return items;
}
