import type { Name } from "../../../detect/names/names.ts";
import { endAt, matchAt, matchesAt, skipSpaces, sticky } from "../../../detect/patterns.ts";
import { isChosen, isGenerated, isUnusual } from "../../../detect/signals/shapes.ts";
import type { View } from "../../../detect/views/view.ts";
import { hideValue } from "../values/hide.ts";
import { type Bond, isSecret } from "../values/judge.ts";
import { isNonValue } from "../values/non-values.ts";
import { readBare, readQuoted, readValue, type Value, valueIn, withoutFullStop } from "../values/read.ts";
import { withSpaces } from "../values/spaces.ts";
import { hideCookies, hideCredentials } from "./headers.ts";
import { hideMembers } from "./objects.ts";
import { isAtLineEnd, nextPlace } from "./tie.ts";

const LIST_START = sticky(
  String.raw`(?:\[\]string\{|\[\]interface \{\}\{|Optional\[|Some\(|List\(|array ?\(|[[(<])(?![[(])`,
);
const BRACED = sticky(String.raw`\{((?:[^{}"':=]|\}\}){1,120})\}(?=[;\s"',]|$)`);
const OBJECT_START = sticky(String.raw`(?:[A-Z]\w{0,30} ?|\[)?\{|[A-Z]\w{0,30}\(`);
const NEXT_ITEM = sticky(String.raw` {0,4}, {0,4}| (?=\S)`);
const BLOCK_SCALAR = sticky(String.raw`(?:[|>][+-]?|\[|Array|array ?\()[ \t]{0,8}$`);
const ITEM_MARK = sticky(String.raw`- |(?:\[\d{1,4}\]|\d{1,4}) ?=> ?|value: `);
const BECOMES = sticky(` (?:->|=>|→) | (?:to|but (?:got|was)) (?=["'])`, "i");
const NEXT_IN_LIST = sticky(", ");
const USER_AND_PASSWORD = /^[\w.@\\-]{1,64}[:/](?=[^/\s]{4})/;
const LONGEST_BLOCK = 100;

/** Hides what stands at `at` as the name's value, whatever form it has. Returns the offset after it, or 0. */
export function hideAssigned(view: View, at: number, name: Name, bond: Bond): number {
  const { text } = view;
  if (isAtLineEnd(view, at) || matchesAt(BLOCK_SCALAR, text, at)) return hideBelow(view, at, name);
  if (matchesAt(OBJECT_START, text, at) && (hideMembers(view, at, name) || text[at] === "[")) return 0;
  if (text[at] === "{") return hideBraced(view, at, name);
  const list = readQuoted(view, at) ? -1 : endAt(LIST_START, text, at);
  if (list >= 0) return hideItems(view, list, name, bond);
  return hideSingle(view, withSpaces(view, readValue(view, at), name), name, bond);
}

export function hideSingle(view: View, read: Value, name: Name, bond: Bond): number {
  const value = bond === "firm" ? read : withoutFullStop(view, read);
  const isHeader = name.rule === "cookie" && (bond !== "faint" || !/^\w=/.test(value.text));
  const inHeader = isHeader ? hideCookies(view, value) : hideCredentials(view, value, name);
  if (inHeader !== undefined) return inHeader;
  const user = /^(?:cred|auth$|authuser|userpwd)/.test(name.entry)
    ? USER_AND_PASSWORD.exec(value.text)?.[0]
    : undefined;
  if (user !== undefined && !isNonValue(value.text) && (user.endsWith(":") || user.length < 12)) {
    const password = valueIn(view.text, value.start + user.length, value.end, value.quote, value.after);
    if (!isNonValue(password.text) && isUnusual(password.text, true)) return hideValue(view, password, "password");
  }
  if (!isSecret(view, value, name, bond)) return hideFirstOfList(view, value, name, bond);
  return hideFurther(view, hideValue(view, value, name.rule), name);
}

/** In `auth-token …,peer-id 4` nothing but its look says that the value ends at the comma. */
function hideFirstOfList(view: View, list: Value, name: Name, bond: Bond): number {
  const length = list.quote === "" ? list.text.indexOf(",") : -1;
  if (length < 0) return 0;
  const first = valueIn(view.text, list.start, list.start + length);
  return isGenerated(first.text) && isSecret(view, first, name, bond) ? hideValue(view, first, name.rule) : 0;
}

/** The new value of a change, `"old" -> "new"`, and the rest of a list that a plural names. */
function hideFurther(view: View, from: number, name: Name): number {
  const link = /[^s]s$/.test(name.entry) ? NEXT_IN_LIST : BECOMES;
  let end = from;
  for (let count = 0; count < LONGEST_BLOCK; count++) {
    const at = endAt(link, view.text, end);
    const value = at < 0 ? undefined : withoutFullStop(view, readValue(view, at));
    if (!value || /^ ?[:=]/.test(view.text.slice(value.after, value.after + 2))) break;
    if (!isSecret(view, value, name, value.quote !== "" && link === BECOMES ? "firm" : "faint")) break;
    end = hideValue(view, value, name.rule);
  }
  return end;
}

/** `["a", "b"]`, Go's `[a b]`, and a value that a message puts in brackets. */
function hideItems(view: View, from: number, name: Name, outer: Bond): number {
  const { text } = view;
  let end = 0;
  // A tuple under `auth` is a user and a password.
  const isLogin = /^(?:auth|cred)/.test(name.entry) && name.rule !== "authorization";
  for (let at = skipSpaces(text, from), index = 0; at >= 0; index++) {
    const item = readValue(view, at);
    if (item.after === at || (item.quote === "" && "{[".includes(text.charAt(at)))) break;
    const isLast = !matchesAt(NEXT_ITEM, text, item.after) || /^ [\])]/.test(text.slice(item.after, item.after + 2));
    const isPassword = isLogin && index === 1 && isLast && (item.quote !== "" || isChosen(item.text));
    const meant: Name = isPassword ? { ...name, rule: "password", strength: "sure", entry: "password" } : name;
    const bond = outer === "faint" ? outer : item.quote !== "" ? "firm" : text[from - 1] === "[" ? "loose" : "faint";
    const hidden = isLogin && index === 0 && !isLast ? 0 : hideSingle(view, item, meant, bond);
    if (hidden === 0 && ((item.quote === "" && !isLogin) || index > 8) && !item.text.startsWith("REDACTED-")) break;
    end = hidden || end;
    at = endAt(NEXT_ITEM, text, Math.max(hidden, item.after));
    if (item.quote === "" && text[item.after] === " " && name.strength !== "code") break;
  }
  return end;
}

/** ODBC's `PWD={a;b}`, and Spring's `{noop}…`. */
function hideBraced(view: View, from: number, name: Name): number {
  const { text } = view;
  const content = matchAt(BRACED, text, from)?.[1];
  if (content === undefined)
    return /\w/.test(text.charAt(from + 1)) ? hideSingle(view, readBare(view, from), name, "loose") : 0;
  const value = valueIn(text, from + 1, from + 1 + content.length, "}", from + 2 + content.length);
  return isUnusual(content, true) && !/^[a-z_]+$/.test(content) ? hideSingle(view, value, name, "firm") : 0;
}

/** A value on the lines below: PHP's `var_dump`, a YAML block or list, a JSON array that is spread out. */
function hideBelow(view: View, from: number, name: Name): number {
  const isText = "|>".includes(view.text[from] ?? "x");
  const indent = view.text.slice(0, name.start).search(/[ \t"'-]{0,80}$/);
  let line = view;
  for (let count = 0, hidden = 0; count < LONGEST_BLOCK; count++) {
    const place = nextPlace(line);
    if (!place) break;
    line = place.view;
    if (hidden === 0 && count < 2 && /^\(?$/.test(line.text.slice(place.at, place.at + 2))) continue;
    if (isText) {
      if (place.at <= Math.max(indent, name.start) || line.text.startsWith("-----", place.at)) break;
      const value = valueIn(line.text, place.at, line.text.trimEnd().length);
      if (name.strength === "weak" || isNonValue(value.text)) break;
      line.hide(value, { rule: name.rule, continued: hidden++ > 0 });
      continue;
    }
    const value = readValue(line, Math.max(place.at, endAt(ITEM_MARK, line.text, place.at)));
    const isAlone = /^,?\s*$/.test(line.text.slice(value.after, value.after + 8)) || value.end - value.start >= 120;
    const isHeader = name.rule === "authorization";
    if (!(isAlone || isHeader) || hideSingle(line, value, name, value.quote === "" ? "faint" : "firm") === 0) break;
    if (value.start === place.at && value.quote === "") break;
    hidden++;
  }
  return 0;
}
