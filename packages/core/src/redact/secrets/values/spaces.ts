import type { Name } from "../../../detect/names/names.ts";
import { before, endAt, matchAt, matchesAt, sticky } from "../../../detect/patterns.ts";
import { isCommonWord } from "../../../detect/signals/english.ts";
import type { View } from "../../../detect/views/view.ts";
import { isNonValue } from "./non-values.ts";
import { type Value, valueIn } from "./read.ts";

const FIRST_ON_LINE = before(String.raw`^[ \t]{0,40}(?:- |export |\[)?`);
const REST_OF_SETTING = sticky(String.raw`(?: [^\s=:#"',;]{1,40}){1,24}(?= {0,8}$| #)`);
const REST_OF_FIELD = sticky(String.raw`(?: [^\s=;"']{1,40}){1,8}(?=;)`);
const NEXT_WORD = sticky(String.raw` (\p{Ll}{2,20})(?![\p{L}\d_=:/@-]|\.\w)`, "u");
const PHRASES = /phrase|mnemonic|answer/;

/** An unquoted value with the further words that belong to it, as a passphrase's do. */
export function withSpaces(view: View, value: Value, name: Name): Value {
  const { text } = view;
  if (value.quote !== "" || text[value.end] !== " " || name.strength !== "sure" || isNonValue(value.text)) return value;
  let end = -1;
  if (text[name.start - 1] === ";") end = endAt(REST_OF_FIELD, text, value.end);
  else if (matchesAt(FIRST_ON_LINE, text, name.start)) end = endAt(REST_OF_SETTING, text, value.end);
  const rest = text.slice(value.end + 1, Math.max(end, value.end)).split(" ");
  if (end < 0 || (text[end] !== ";" && (rest.some(isCommonWord) || rest[0]?.startsWith("(")))) {
    end = endOfWords(text, value, PHRASES.test(name.entry));
  }
  return valueIn(text, value.start, Math.min(end, view.limit(value.start)));
}

/** Three or more words in a row that a log's sentence would not use. A passphrase may have some that it would. */
function endOfWords(text: string, value: Value, isPhrase: boolean): number {
  if (!/^\p{L}+$/u.test(value.text)) return value.end;
  let common = isCommonWord(value.text) ? 1 : 0;
  let end = value.end;
  let at = value.end;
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
