import { endAt, isAlphanumeric, matchAt, matchesAt, type Span, sticky } from "../../../detect/patterns.ts";
import { isEscaped } from "../../../detect/views/strings.ts";
import type { View } from "../../../detect/views/view.ts";

/** A value's content, without its quotes. */
export interface Value extends Span {
  /** The closing quote, or "" for a bare value. */
  readonly quote: string;
  /** The offset after the value and its quote. */
  readonly after: number;
  /** The content, cut to a length that is cheap to judge. */
  readonly text: string;
  /** Reading stopped before the value did. */
  readonly cut?: boolean;
}

/** No more of a value is read until it is known to be a secret, which keeps a line of near misses linear. */
export const JUDGED_LENGTH = 120;

const MOST_INNER_QUOTES = 4;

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

/** A string inside a string of SQL or YAML, which double its quotes. */
const IN_SQL_STRING = sticky(String.raw`''([^\s'",;:)\]}&|<>][^']{0,400})''`);

const PLAIN_RUN = sticky(String.raw`[^\s"'\x60&;,|?<>()[\]{}\u3000-\u303f\uff00-\uffef]{1,256}`);
const NEXT_PAIR = sticky(String.raw`[A-Za-z_$%][\w.%[\]-]{0,60}(?:=|:[ "'])|["'{\s]|$`);
/** Apache's forensic log has a request's headers on one line, with nothing but a bar between them. */
export const NEXT_HEADER: string = String.raw`\|(?:[A-Z][a-z]{0,20}(?:-[A-Za-z]{1,20}){1,4}|Host|Accept|Cookie|Authorization|Connection|Referer|Origin):`;
const AT_NEXT_HEADER = sticky(NEXT_HEADER);
const AFTER_BRACKET = sticky(String.raw`[\s,;:"'\])}>([{]|\.(?:\s|$)|$`);
const QUERY = sticky(String.raw`\?[a-z_]{1,30}=\w`);
const TAG = sticky(String.raw`</|<br\b|<[~*=-]{0,40}>`);

export function valueIn(text: string, start: number, end: number, quote = "", after = end): Value {
  return { start, end, quote, after, text: text.slice(start, Math.min(end, start + JUDGED_LENGTH)) };
}

/** The quoted string that starts here. One that is cut short runs to the end of what holds it. */
export function readQuoted(view: View, at: number): Value | undefined {
  const { text } = view;
  const open = Math.max(at, endAt(STRING_PREFIX, text, at));
  const quote = CLOSING_QUOTES[text.charAt(open)];
  if (quote === undefined) return undefined;
  // A typographic quote does not close itself, so a line may hold any number that stay open.
  const limit = Math.min(view.limit(open), quote === text[open] ? text.length : open + JUDGED_LENGTH);
  if (limit === open) return undefined;
  const long = quote.repeat(3);
  if (text.startsWith(long, open) && isAlphanumeric(text.charCodeAt(open + 3))) {
    const close = text.indexOf(long, open + 3);
    if (close > 0 && close < limit) return valueIn(text, open + 3, close, quote, close + 3);
  }
  const doubled = matchAt(IN_SQL_STRING, text, open)?.[1];
  const end = open + 2 + (doubled?.length ?? 0);
  if (doubled !== undefined && end < limit) return valueIn(text, open + 2, end, quote, end + 2);
  const rest = text.slice(0, limit);
  let passed = 0;
  for (let close = rest.indexOf(quote, open + 1); close >= 0; close = rest.indexOf(quote, close + 1)) {
    if (isEscaped(text, close)) continue;
    const following = passed++ < MOST_INNER_QUOTES ? text.charCodeAt(close + 1) : 0;
    if (close > open + 1 && following === quote.charCodeAt(0) && isAlphanumeric(text.charCodeAt(close + 2))) close++;
    // An apostrophe inside a value that nobody escaped.
    else if (quote !== "'" || close === open + 1 || !isAlphanumeric(following)) {
      return valueIn(text, open + 1, close, quote, close + 1);
    }
  }
  return valueIn(text, open + 1, limit, quote, limit);
}

/**
 * The unquoted value that starts here. Punctuation ends it only where the syntax around goes on, so `a&b;c` is one
 * value and `a&user=b` is not.
 */
export function readBare(view: View, start: number, reach = JUDGED_LENGTH): Value {
  const { text } = view;
  const limit = Math.min(view.limit(start), start + reach);
  let depth = 0;
  let at = start;
  for (; at < limit; at++) {
    for (let run = endAt(PLAIN_RUN, text, at); run >= 0; run = at < limit ? endAt(PLAIN_RUN, text, at) : -1) at = run;
    if (at >= limit) break;
    const mark = text.charAt(at);
    if ("([{".includes(mark)) depth++;
    else if (")]}".includes(mark) && depth > 0) depth--;
    else if (endsBareValue(text, at, mark)) break;
  }
  const value = valueIn(text, start, Math.min(at, limit));
  return at >= start + reach ? { ...value, cut: true } : value;
}

function endsBareValue(text: string, at: number, mark: string): boolean {
  if (")]}>".includes(mark)) return matchesAt(AFTER_BRACKET, text, at + 1);
  if (mark === "?") return matchesAt(QUERY, text, at);
  if (mark === "|" && matchesAt(AT_NEXT_HEADER, text, at)) return true;
  if ("&;,|".includes(mark)) return matchesAt(NEXT_PAIR, text, at + 1) || text.startsWith("&& ", at);
  if ("\"'`".includes(mark)) return !isAlphanumeric(text.charCodeAt(at + 1));
  return mark !== "<" || matchAt(TAG, text, at) !== null;
}

export function readValue(view: View, at: number): Value {
  return readQuoted(view, at) ?? readBare(view, at);
}

/** A value that was read only far enough to judge it, read to its end. */
export function whole(view: View, value: Value): Value {
  return value.cut ? readBare(view, value.start, view.text.length) : value;
}

/** Without the punctuation of the sentence that it ends. */
export function withoutFullStop(view: View, value: Value): Value {
  const stop = value.quote === "" && value.text.length < JUDGED_LENGTH && /[^.][.:]$/.test(value.text);
  return stop ? valueIn(view.text, value.start, value.end - 1) : value;
}
