import type { Name } from "../../../detect/names/names.ts";
import { before, endAt, matchAt, matchesAt, sticky, wordSet } from "../../../detect/patterns.ts";
import { isChosen, isGenerated, isUnusual, looksLikePassword } from "../../../detect/signals/shapes.ts";
import type { View } from "../../../detect/views/view.ts";
import { hidePositioned, hideValue } from "../values/hide.ts";
import { isNonValue } from "../values/non-values.ts";
import { readQuoted, readValue, type Value, valueIn } from "../values/read.ts";
import { nextPlace, placeAfter } from "./tie.ts";

/** How many words from the name a value may stand. */
const WORDS_AFTER = 14;
const WORDS_BEFORE = 9;
const REACH = 240;

/** Without one of these, no word nearby can look like a password. It turns most lines away at once. */
const TELLING = /[!#$*@]\w|\w[!#$*]|[A-Z][a-z]{4,20}\d|["' ][\w+/-]{20}|(?:val|value|text|input|given|got)["']?[ :=]/;
const WORD = /[^\s"'`,;:=()[\]{}<>|\\]+/g;
const LABEL = before(String.raw`([A-Za-z][\w.-]{0,40})["']? ?(=>|[:=])? {0,4}[bN]?["'[(]{0,2}`);
const HOLDS_VALUE = /(?:value|val|text|input|content|data|typed|keys|given|got|actual|expected)$/i;
const GIVEN_BELOW = sticky(
  String.raw`[ \t][^\n]{0,200}?\b(?:input_value|input|got|given|received)(?:=|: | )(?=["'])|[ \t]{0,40}(?='[^']{1,200}'(?:;| [A-Z]{2}|$))`,
);
const VALUE_BELOW = sticky(String.raw`(?:new )?value ?[:=] {0,4}|(?:\w{1,20}\.)?(?:fill|type|sendKeys)\((?=["'])`, "i");
const CLOSING_QUOTE = sticky(String.raw`(?:\\[rn]){0,2}["'\x60]`);
/** The name is part of a path, a stack frame or a test's title. */
const IN_CODE = sticky(String.raw`[(/[]|::|\.[a-z]`);
/** The name has its value, and that is no secret. */
const ANSWERED = sticky(
  String.raw`["']? ?(?:=>|[:=]) ?(?:""|''|["'[<]?(?:null|nil|none|true|false|\*{3}|filtered|redacted))`,
  "i",
);
/** After one of these stands a person, a place or a thing. */
const namesOther = wordSet(`user username login account for from by on in at of host server database db schema realm
  domain tenant client role group project table column field class type method algorithm version id name label file
  key policy provider app application service device ssid network`);

/**
 * The last resort, for syntax that no tie knows: a word that looks like a password, a few words from a name that is
 * sure to be a secret's.
 */
export function hideNearby(view: View, name: Name): void {
  const { text } = view;
  const isQualified = name.strength === "likely" && name.entry !== "" && (!name.alone || name.rule === "credential");
  if (!(name.strength === "sure" || isQualified) || text[name.start - 1] === "/") return;
  if (name.end === text.length && name.strength === "sure") hideQuotedBelow(view, name);
  if (matchesAt(ANSWERED, text, name.end)) return;
  if (name.rule === "password" && text.length - name.end < REACH) hideLabelledBelow(view, name);
  const from = Math.max(0, name.start - REACH);
  const around = text.slice(from, name.end + REACH);
  if (!TELLING.test(around) || matchesAt(IN_CODE, text, name.end)) return;
  const words = [...around.matchAll(WORD)].map(({ 0: word, index }) => wordAt(text, from + index, word));
  const own = words.findIndex((word) => word.end >= name.end);
  const near = words.slice(Math.max(0, own - WORDS_BEFORE), own + 1 + WORDS_AFTER);
  // The name has its value already.
  if (near.some((word) => word.text.includes("REDACTED-"))) return;
  for (const word of near) {
    const isApart = word.end <= name.start || word.start >= name.end;
    if (isApart && standsForSecret(text, word, name)) hideValue(view, word, name.rule);
  }
}

/** The name ends its line, and the next one quotes the value: a validator's message, or a wrapped SQL statement. */
function hideQuotedBelow(view: View, name: Name): void {
  const next = view.next();
  const at = next ? endAt(GIVEN_BELOW, next.text, 0) : -1;
  const value = next && at >= 0 ? readQuoted(next, at) : undefined;
  if (next && value && isUnusual(value.text, true)) hidePositioned(next, value, name.rule);
}

/** The next line calls something a value, or types it in, and it looks like a password. */
function hideLabelledBelow(view: View, name: Name): void {
  const place = placeAfter(VALUE_BELOW, nextPlace(view));
  if (!place) return;
  const value = readValue(place.view, place.at);
  if (looksLikePassword(value.text) || isChosen(value.text)) hidePositioned(place.view, value, name.rule);
}

function wordAt(text: string, start: number, word: string): Value {
  const end = start + word.length - (word.length > 1 && word.endsWith(".") ? 1 : 0);
  const isQuoted = /["'`]/.test(text.charAt(start - 1)) && matchesAt(CLOSING_QUOTE, text, end);
  return valueIn(text, start, end, isQuoted ? text.charAt(start - 1) : "");
}

function standsForSecret(text: string, word: Value, name: Name): boolean {
  if (word.text.length < 6 || word.text.startsWith("-")) return false;
  const look = looksLikePassword(word.text);
  if (!look && word.quote === "" && word.text.length < 24) return false;
  const [, label = "", operator] = matchAt(LABEL, text, word.start) ?? [];
  if (isNonValue(word.text) || /^["']?(?:=|:[^ ]|: ?["'{[])|^\(/.test(text.slice(word.end, word.end + 4))) return false;
  if (look === "surely") return true;
  const isValue = HOLDS_VALUE.test(label);
  if (!isValue && (operator !== undefined || namesOther().has(label.toLowerCase()))) return false;
  if (look === "perhaps") return name.rule === "password" || isValue;
  const isNext = name.strength === "sure" && text.slice(name.end, word.start) === ", ";
  if (isGenerated(word.text)) return isValue || ((isNext || word.quote !== "") && !/^[\da-f-]{36}$/.test(word.text));
  return isValue && word.quote !== "" && name.rule !== "token" && isUnusual(word.text, true);
}
