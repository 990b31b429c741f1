import type { Name } from "../../names/names.ts";
import { before, endAt, matchAt, matchesAt, sticky } from "../../patterns.ts";
import { isCommonWord } from "../../signals/english.ts";
import { readBare, type Value, valueIn } from "../../values/read.ts";
import type { View } from "../../views/view.ts";

// Where an unquoted value may hold spaces.

const raw = String.raw;
/** A build log puts a time before each line, and Compose a service's name. */
const LINE_START = raw`^(?:\d{4}-[\d:.T-]{14,30}Z |\[[\d:.TZ -]{8,30}\] |[\w.-]{1,40} {1,20}\| )?[ \t]{0,40}`;
const FIRST_ON_LINE = before(raw`${LINE_START}(?:- |export |[[:])?`);
const EQUALS = sticky(raw`[ \t]{1,40}=[ \t]{1,40}|=(?!\s)`);
/** A whole string, or the start of a list or an object, which have readers of their own. */
const STRUCTURED = sticky(
  raw`[A-Za-z@$]{0,2}(?:"(?:[^"\\]|\\.){0,8192}"|'(?:[^'\\]|\\.|''){0,8192}')[,;)]{0,3}(?:\s|$)|["'][\w+/=-]{0,8192}$|[[({] ?(?:["'][^"']{0,400}["'][,:\])}]|\w{1,40} ?[:=] |$)|[|>][+-]?$`,
);
const ONLY_COMMENT = sticky("(?<= )# [A-Za-z ,.]{0,200}$");
/** A comment, or what shows that the line is a command or has more fields. */
const NOT_THE_VALUE = / {1,8}(?:[#;] |[\w.-]{1,60}=|--?[a-z]|&&|\|{1,2} |\\$)/;
/** A connection string, a form or a job card that starts with its password. */
const NEXT_FIELD = /[;,&][A-Z]?[a-z_]{3,30}(?: ?[A-Z][a-z]{1,20}){0,2}=/;
const NEXT_FIELD_IN_CAPITALS = /[;,&][A-Z_]{3,30}=[\w.-]{1,80}(?:[;,&]|$)/;

/** The value of an INI or environment line. It runs to the line's end, whatever it holds. */
export function readSetting(view: View, name: Name): Value | undefined {
  const { text } = view;
  const start = endAt(EQUALS, text, name.end);
  const isStrong = name.strength === "sure" || name.strength === "likely";
  if (start < 0 || !isStrong || !matchesAt(FIRST_ON_LINE, text, name.start)) return undefined;
  if (start === text.length || matchesAt(ONLY_COMMENT, text, start) || matchesAt(STRUCTURED, text, start))
    return undefined;
  const isSpaced = start > name.end + 1;
  const isInCapitals = name.written === name.written.toUpperCase();
  const whole = text.slice(start).trimEnd();
  const line = isSpaced ? whole : (whole.split(isInCapitals ? NEXT_FIELD_IN_CAPITALS : NEXT_FIELD, 1)[0] as string);
  const stop = line.search(NOT_THE_VALUE);
  let rest = stop < 0 ? line : line.slice(0, stop);
  // `PGPASSWORD=… psql shop -h db`
  if (stop >= 0 && /^ +[^#; ]/.test(line.slice(stop, stop + 9))) rest = rest.split(" ", 1)[0] as string;
  // An indented line of a dump ends with its separator.
  if (/^\s/.test(text) && /[,;]$/.test(rest)) rest = rest.slice(0, -1);
  // `password=Tulip77 was refused`
  const [first = "", ...more] = rest.split(" ", 12);
  if (!isSpaced && !isInCapitals && more.length > 0 && /\P{L}/u.test(first) && more.every(isCommonWord))
    return undefined;
  return rest === "" ? undefined : valueIn(text, start, start + rest.length);
}

const INDENTED = before(raw`^(?:\d{4}-[\d:.T-]{14,30}Z )? {2,40}(?:- )?`);
const WORDS_OF_ENTRY = sticky(
  raw`: {1,40}(?=[^\s"'[{(<|>])((?:[^\s,;=|]{1,80} ){1,40}?[^\s,;=|#][^\s,;=|]{0,80})(?= {0,8}$| #)`,
);

/** The value of an indented YAML entry, if it has several words. Whichever they are, they are all its own. */
export function readEntry(view: View, name: Name): Value | undefined {
  const { text } = view;
  const isEntry = name.strength === "sure" && matchesAt(INDENTED, text, name.start) && /^[a-z]|_/.test(name.written);
  const [whole, words] = (isEntry && matchAt(WORDS_OF_ENTRY, text, name.end)) || [];
  if (whole === undefined || words === undefined || words.includes(": ")) return undefined;
  return valueIn(text, name.end + whole.length - words.length, name.end + whole.length);
}

/** The rest of a YAML entry: words that start no comment and no further field. */
const REST_OF_ENTRY = sticky(raw`(?:[^\s,;]{0,200}(?: (?!#|[\w.-]{1,60}[=:])[^\s,;]{1,80}){0,40})(?= {0,8}$| #)`);
const REST_OF_FIELD = sticky(raw`(?: [^\s=;"']{1,40}){1,8}(?=;)`);
const NEXT_WORD = sticky(raw` (\p{Ll}{2,20})(?![\p{L}\d_=:/@-]|\.\w)`, "u");

/** A bare value with the further words that belong to it, as a passphrase's do. */
export function readWords(view: View, at: number, name: Name): Value {
  const { text } = view;
  const first = readBare(view, at);
  if (
    !/^(?: |["'`][^\s"'`)\]}])/.test(text.slice(first.end, first.end + 2)) ||
    name.strength !== "sure" ||
    !/^[\p{L}\d]/u.test(first.text)
  )
    return first;
  let end = -1;
  if (text[name.start - 1] === ";") end = endAt(REST_OF_FIELD, text, first.end);
  else if (matchesAt(FIRST_ON_LINE, text, name.start)) end = endAt(REST_OF_ENTRY, text, first.end);
  const rest = text.slice(first.end, Math.max(end, first.end)).split(" ").slice(1);
  if (end < 0 || (text[end] !== ";" && (rest.some(isCommonWord) || rest[0]?.startsWith("(")))) {
    end = endOfWords(text, first, /phrase|mnemonic|answer/.test(name.entry));
  }
  return valueIn(text, at, Math.min(end, view.limit(at)));
}

/** Three or more words in a row that a log's sentence would not use. A passphrase may have some that it would. */
function endOfWords(text: string, first: Value, isPhrase: boolean): number {
  if (!/^\p{L}+$/u.test(first.text)) return first.end;
  let common = isCommonWord(first.text) ? 1 : 0;
  let end = first.end;
  let at = first.end;
  for (let count = 2; count <= 24; count++) {
    const word = matchAt(NEXT_WORD, text, at)?.[1];
    if (word === undefined) break;
    at += word.length + 1;
    if (isCommonWord(word)) common++;
    else if (count >= 3 && common * 2 < count) end = at;
    if (common > 0 && !isPhrase) break;
  }
  return end;
}
