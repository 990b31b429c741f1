import { labelOf, type Name } from "../../names/names.ts";
import { endAt, matchesAt, sticky } from "../../patterns.ts";
import { followsValueLabel } from "../../signals/context.ts";
import { nextPosition, positionAfter } from "../../values/position.ts";
import { byName, proposeValue } from "../../values/propose.ts";
import { readQuoted, readValue, type Value, valueIn } from "../../values/read.ts";
import type { View } from "../../views/view.ts";

const raw = String.raw;
/** How many words from the name a value may stand. */
const WORDS_AFTER = 14;
const WORDS_BEFORE = 9;
const REACH = 240;

/** A sign or a capital with a digit, as people put into passwords. */
const TELLING_WORD = raw`[!#$*@]\w|\w[!#$*]|[A-Z][a-z]{2,20}[-_.]?\d`;
const IS_TELLING = sticky(raw`(?=\S{0,64}\d)\S{0,64}?(?:${TELLING_WORD})`);
/** Without one of these no word nearby is proposed, which turns most lines away at once. */
const ANY_TELLING = sticky(
  raw`[^]{0,600}?(?:${TELLING_WORD}|["'\x60]\w|, \w{1,12}\d|(?:val|value|text|input|given|got)["']?[ :=])`,
);
const WORD = /[^\0- "'`,;:=()[\]{}<>|\\]+/g;
const GIVEN_BELOW = sticky(
  raw`[ \t][^\n]{0,200}?\b(?:input_value|input|got|given|received)(?:=|: | )(?=["'])|[ \t]{0,40}(?='[^']{1,200}'(?:;| [A-Z]{2}|$))`,
);
const VALUE_BELOW = sticky(raw`(?:new )?value ?[:=] {0,4}|(?:\w{1,20}\.)?(?:fill|type|sendKeys)\((?=["'])`, "i");
/** The name ends its line as a field's locator, or in the news of a reset. */
const EXPECTS_VALUE = sticky(raw`["'\])]{1,4}$|[^\n]{0,120}\b(?:reset|changed|generated)\.?$`);
const CLOSING_QUOTE = sticky(raw`(?:\\[rn]){0,2}["'\x60]`);
const IS_KEY = sticky(raw`["']?(?:=|:[^ ]|: ?["'{[])|\(`);
/** The name is part of a path, a stack frame or a test's title. */
const IN_CODE = sticky(raw`[(/[]|::|\.[a-z]`);
/** The name has its value, and that is no secret or no longer one. */
const ANSWERED = sticky(
  raw`["']? ?(?:=>|[:=]) ?(?:""|''|["'[<]?(?:null|nil|none|true|false|\*{3}|filtered|redacted))|[^=,;]{0,60}?["' [(>]REDACTED-`,
  "i",
);

/** The last resort, for syntax that nothing else knows: the words around a name that is sure to be a secret's. */
export function proposeNearby(view: View, name: Name): void {
  const { text } = view;
  const isQualified = name.strength === "likely" && name.entry !== "" && (!name.alone || name.rule === "credential");
  if (!(name.strength === "sure" || isQualified) || text[name.start - 1] === "/") return;
  if (name.end === text.length && name.strength === "sure") proposeQuotedBelow(view, name);
  if (name.rule === "password" && matchesAt(EXPECTS_VALUE, text, name.end)) proposeLabelledBelow(view, name);
  const from = Math.max(0, name.start - REACH);
  const around = text.slice(from, name.end + REACH);
  if (!matchesAt(ANY_TELLING, around, 0) || matchesAt(IN_CODE, text, name.end) || matchesAt(ANSWERED, text, name.end))
    return;
  const words = [...around.matchAll(WORD)];
  const own = words.findIndex(({ 0: word, index }) => from + index + word.length >= name.end);
  for (const { 0: written, index } of words.slice(Math.max(0, own - WORDS_BEFORE), own + 1 + WORDS_AFTER)) {
    const word = wordAt(text, from + index, written);
    if (word.end > name.start && word.start < name.end) continue;
    if (standsOut(text, word, name)) view.propose({ ...word, rule: name.rule, binding: "near", name });
  }
}

function wordAt(text: string, start: number, word: string): Value {
  const end = start + word.length - (word.length > 1 && word.endsWith(".") ? 1 : 0);
  const isQuoted = /["'`]/.test(text.charAt(start - 1)) && matchesAt(CLOSING_QUOTE, text, end);
  return valueIn(text, start, end, isQuoted ? text.charAt(start - 1) : "");
}

function standsOut(text: string, word: Value, name: Name): boolean {
  if (word.quote !== "" && followsValueLabel(text, word.start) && !matchesAt(IS_KEY, text, word.end)) return true;
  if (!/^(?!-)\P{L}*\p{L}/u.test(word.text) || matchesAt(IS_KEY, text, word.end)) return false;
  if (matchesAt(IS_TELLING, word.text, 0)) return true;
  if (!/\d/.test(word.text)) return false;
  return word.quote !== "" || word.start === name.end + 2 || followsValueLabel(text, word.start);
}

/** The name ends its line, and the next one quotes the value: a validator's message, or a wrapped SQL statement. */
function proposeQuotedBelow(view: View, name: Name): void {
  const next = view.next();
  const at = next ? endAt(GIVEN_BELOW, next.text, 0) : -1;
  const value = next && at >= 0 ? readQuoted(next, at) : undefined;
  if (next && value) proposeValue(next, value, byName(labelOf(name.written, name.rule), "loose"));
}

/** The next line calls something a value, or types it in. */
function proposeLabelledBelow(view: View, name: Name): void {
  const below = positionAfter(VALUE_BELOW, nextPosition(view));
  if (below)
    proposeValue(below.view, readValue(below.view, below.at), byName(labelOf(name.written, name.rule), "loose"));
}
