import type { Binding } from "../../candidate.ts";
import { labelOf, type Name } from "../../names/names.ts";
import { endAt, matchAt, matchesAt, skipSpaces, sticky } from "../../patterns.ts";
import { isAtLineEnd } from "../../values/position.ts";
import { byName, proposeValue } from "../../values/propose.ts";
import { readBare, readQuoted, readValue, type Value, valueIn, withoutFullStop } from "../../values/read.ts";
import type { View } from "../../views/view.ts";
import { proposeCookies, proposeCredentials } from "./headers.ts";
import { followBlock, proposeMembers } from "./objects.ts";
import { readWords } from "./settings.ts";

const raw = String.raw;
const BLOCK_START = sticky(raw`(?:[|>][+-]?|[[{]|Array|array ?\()[ \t]{0,8}$`);
const OBJECT_START = sticky(
  raw`(?:(?:[A-Z]\w{0,30} ?|\[ ?)?\{ ?|[A-Z]\w{0,30}\(|map\[)(?:["']|:?[\w.-]{1,60} ?(?:=>|[:=])|\})`,
);
/** A bracket opens a list only if a string follows, or if it closes where a word ends. */
const LIST_START = sticky(
  raw`(?:\[\]string\{|\[\]interface \{\}\{|Optional\[|Some\(|List\(|array ?\(|[[(<])(?![[(])(?= ?\w{0,2}["']|[^[(<)\]>]{0,2000}[)\]>}](?:[\s,;:"'\])}>&]|\.?$))`,
);
const BRACED = sticky(raw`\{((?:[^{}]|\}\}){1,200})\}(?=[;\s"',]|$)`);
const NEXT_ITEM = sticky(raw` {0,4}, {0,4}| (?=\S)`);
const BECOMES = sticky(` (?:->|=>|→) | (?:to|but (?:got|was)) (?=["'])`, "i");
const NEXT_IN_LIST = sticky(", ");
const USER_AND_PASSWORD = /^(?:[\w.@\\-]{1,64}:|[\w.@\\-]{1,10}\/)(?=[^/\s]{4})/;

/** Proposes what stands at `at` as the name's value, whatever form it has. Returns the offset after it, or 0. */
export function proposeAssigned(view: View, at: number, name: Name, binding: Binding): number {
  const { text } = view;
  const quoted = readQuoted(view, at);
  if (quoted) return proposeSingle(view, quoted, name, binding);
  if (isAtLineEnd(view, at) || matchesAt(BLOCK_START, text, at)) return followBlock(view, at, name);
  if (matchesAt(OBJECT_START, text, at)) return proposeMembers(view, at, name);
  // ODBC's `PWD={a;b}`. The braces of `{password}` are a template's.
  const braced = matchAt(BRACED, text, at)?.[1];
  if (braced !== undefined && !/^[A-Za-z_.]*$|^\d\d?$|^\{/.test(braced)) {
    return proposeSingle(
      view,
      valueIn(text, at + 1, at + 1 + braced.length, "}", at + 2 + braced.length),
      name,
      binding,
    );
  }
  const list = endAt(LIST_START, text, at);
  return list >= 0
    ? proposeItems(view, list, name, binding)
    : proposeSingle(view, readWords(view, at, name), name, binding);
}

/** Proposes one value, or the parts of it that are secret: a header's credentials, each cookie, a login's password. */
export function proposeSingle(view: View, read: Value, name: Name, binding: Binding): number {
  const value = binding === "firm" ? read : withoutFullStop(view, read);
  const isCookies = name.rule === "cookie" && (binding !== "faint" || !/^\w=/.test(value.text));
  const inHeader = isCookies ? proposeCookies(view, value) : proposeCredentials(view, value, name);
  if (inHeader !== undefined) return inHeader;
  const end = proposePasswordOfLogin(view, value, name) || proposeValue(view, value, byName(name, binding));
  return end > 0 ? proposeFurther(view, end, name) : proposeFirstOfList(view, value, name, binding);
}

function proposePasswordOfLogin(view: View, value: Value, name: Name): number {
  const user = /^(?:cred|auth$|authuser|userpwd)/.test(name.entry)
    ? USER_AND_PASSWORD.exec(value.text)?.[0]
    : undefined;
  if (user === undefined || /^(?:env|file|vault|ssm|arn|classpath|secret)[:/]/i.test(user)) return 0;
  const password = valueIn(view.text, value.start + user.length, value.end, value.quote, value.after);
  return proposeValue(view, password, byName(labelOf(name.written, "password"), "loose"));
}

/** In `auth-token …,peer-id 4` nothing but its look says that the value ends at the comma. */
function proposeFirstOfList(view: View, list: Value, name: Name, binding: Binding): number {
  const first = list.quote === "" ? /^[^,]{12,400}(?=,)/.exec(list.text)?.[0] : undefined;
  if (first === undefined) return 0;
  const value = valueIn(view.text, list.start, list.start + first.length);
  return proposeValue(view, value, byName({ ...name, strength: "weak" }, binding));
}

/** The new value of a change, `"old" -> "new"`, and the rest of a list that a plural names. */
function proposeFurther(view: View, from: number, name: Name): number {
  const link = /[^s]s$/.test(name.entry) ? NEXT_IN_LIST : BECOMES;
  let end = from;
  for (let at = endAt(link, view.text, end); at >= 0; at = endAt(link, view.text, end)) {
    const value = withoutFullStop(view, readValue(view, at));
    const isNextKey = /^ ?[:=]/.test(view.text.slice(value.after, value.after + 2));
    const binding = value.quote !== "" && link === BECOMES ? "firm" : "faint";
    if (isNextKey || proposeValue(view, value, byName(name, binding)) === 0) break;
    end = value.after;
  }
  return end;
}

/** `["a", "b"]`, Go's `[a b]`, and a value that a message puts in brackets. */
function proposeItems(view: View, from: number, name: Name, outer: Binding): number {
  const { text } = view;
  const isBareInBrackets = (item: Value): boolean => item.quote === "" && text[from - 1] === "[";
  // A tuple under `auth` is a user and a password.
  const isLogin = /^(?:auth|cred)/.test(name.entry) && name.rule !== "authorization";
  let end = 0;
  for (let at = skipSpaces(text, from), index = 0, kept = 0; at >= 0 && kept < 8; index++) {
    const item = readQuoted(view, at) ?? readBare(view, at);
    if (item.after === at || (item.quote === "" && "{[".includes(text.charAt(at)))) break;
    const isLast = !matchesAt(NEXT_ITEM, text, item.after) || /^ [\])]/.test(text.slice(item.after, item.after + 2));
    const isPassword = isLogin && index === 1 && isLast;
    const meant: Name = isPassword ? { ...name, rule: "password", strength: "sure", entry: "password" } : name;
    const binding = outer === "faint" ? outer : item.quote !== "" ? "firm" : isBareInBrackets(item) ? "loose" : "faint";
    const hidden = isLogin && index === 0 && !isLast ? 0 : proposeSingle(view, item, meant, binding);
    if (hidden === 0 && item.quote === "" && !isLogin && !item.text.startsWith("REDACTED-")) break;
    if (item.quote === "" && text[item.after] === " " && name.strength !== "code") return hidden || end;
    kept = hidden === 0 ? kept + 1 : 0;
    end = hidden || end;
    at = endAt(NEXT_ITEM, text, Math.max(hidden, item.after));
  }
  return end;
}
