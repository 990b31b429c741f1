import type { Name } from "../../../detect/names/names.ts";
import { before, endAt, matchAt, matchesAt, sticky } from "../../../detect/patterns.ts";
import { isCommonWord } from "../../../detect/signals/english.ts";
import { isGenerated, looksLikePassword } from "../../../detect/signals/shapes.ts";
import type { View } from "../../../detect/views/view.ts";
import { hideValue } from "../values/hide.ts";
import { readQuoted, readValue, valueIn } from "../values/read.ts";
import { hideAssigned, hideSingle } from "./assigned.ts";
import { nextPlace, type Place, placeAfter } from "./tie.ts";

/** What may close a name: quotes, `user[password]`, Erlang's `">>`, PHP's `:protected]`, Markdown's stars. */
const NAME_END = String.raw`(?:["'\x60]?:(?:"?[\w\\]{1,80}"?:)?(?:protected|private))?(?:["'\x60\]*】]|\)(?==\()|>>|%5[Dd]){0,4}(?:\[\d{0,3}\](?!:))?`;
const NOTE = String.raw`(?: ?\([\w ,'-]{1,30}\)|: ?(?:str|[Ss]tring|&str)(?= =))?`;
const OPERATOR = `=>|->|:=|::(?= )|={1,3}|:(?!:|//)|[：＝→]`;
const ASSIGNMENT = sticky(String.raw`${NAME_END}${NOTE}([ \t.]{0,80})(${OPERATOR})(?:\*\*(?= ))?([ \t]{0,80})`);
/** PHP's `serialize`. */
const SERIALIZED = sticky(String.raw`";(?=s:\d)`);
const IN_PATH = before(String.raw`(?:^|[\s"'=(])/[\w./-]{0,80}|pam_\w{1,20}\(|arn:aws[\w:-]{1,60}:`);
const IN_SOURCE = before(String.raw`^ {4}[^\n]{0,160}[(,] ?`);
/** The quote closes a prompt, as in `read -p 'Password: ' reply`. */
const END_OF_PROMPT = sticky(String.raw`'(?<=(?:^|[\s(=])'[^']{1,80}')(?:[ ),]|$)`);
const VARIABLE = sticky(`[a-z_.]{0,30}(?:pass|pwd|secret|token|key)[a-z_]{0,20}[,)]`);

/** `name=value`, `name: value`, `name => value` and their kin, under any quoting. */
export function byOperator(view: View, name: Name): number {
  const { text } = view;
  const serialized = endAt(SERIALIZED, text, name.end);
  if (serialized >= 0) return hideAssigned(view, serialized, name, "firm");
  const [tie, gapBefore, operator, gapAfter] = matchAt(ASSIGNMENT, text, name.end) ?? [];
  if (tie === undefined) return 0;
  const at = name.end + tie.length;
  const isColon = operator === ":" || operator === "：";
  if (isColon && tie[0] === ":" && matchesAt(IN_PATH, text, name.start)) return name.end;
  // A traceback's line of source code passes a variable.
  if (matchesAt(VARIABLE, text, at) && matchesAt(IN_SOURCE, text, name.start)) return name.end;
  if (operator === "->" && gapAfter === "" && !readQuoted(view, at)) return name.end;
  // Ruby's traces name a setter so: `password='.
  if (text.startsWith("':", at) || (isColon && matchesAt(END_OF_PROMPT, text, at))) return name.end;
  // In `password= user=ann` the value is empty.
  const isEmpty = operator === "=" && gapBefore === "" && gapAfter !== "";
  const isQuoted = readQuoted(view, at) !== undefined;
  const isFirm = isQuoted || operator === "=>" || (!isColon && gapAfter === "") || /^["']/.test(tie);
  const bond = isFirm ? "firm" : isEmpty || operator === "==" ? "faint" : "loose";
  return hideAssigned(view, at, name, bond) || name.end;
}

const AFTER_FLAG = sticky(String.raw`["']?(?:,[ \t]{0,4}| {1,4}(?:a\d{1,3}=)?)(?!["']?-)`);
const ARGUMENTS_GO_ON = sticky(String.raw`(?:["'],| \\) {0,4}$`);
const NEXT_ARGUMENT = sticky(String.raw`(?!["']?-|[\]})]|"[^"]{1,80}": )`);
const AFTER_ITEM_MARK = before(`- ["']?`);
const NEXT_ITEM = sticky(`- (?!["']?-)`);
const NAMES_SECRET = /^[a-z]{1,20}(?:Password|Secret|Token|Key)$/;
const SWITCH = /^-+(?:no|skip|with|ask|prompt|show|use|reset|generate)-/;

/** `--password value`, in a shell's line or a list of arguments. */
export function byFlag(view: View, name: Name): number {
  const { text } = view;
  if (text[name.start] !== "-" || text.slice(name.start, name.end).includes(" ")) return 0;
  if (SWITCH.test(text.slice(name.start, name.end))) return 0;
  const below = argumentBelow(view, name);
  if (below) {
    hideArgument(below.view, below.at, name);
    return name.end;
  }
  const at = endAt(AFTER_FLAG, text, name.end);
  return at < 0 ? 0 : hideArgument(view, at, name);
}

/** A list of arguments with one a line, and a command that goes on after a backslash. */
function argumentBelow(view: View, name: Name): Place | undefined {
  const isItem = name.end + 1 >= view.text.length && matchesAt(AFTER_ITEM_MARK, view.text, name.start);
  const isAlone = name.start === 0 && name.end === view.text.length;
  if (!(isItem || isAlone || matchesAt(ARGUMENTS_GO_ON, view.text, name.end))) return undefined;
  return placeAfter(isItem ? NEXT_ITEM : NEXT_ARGUMENT, nextPlace(view));
}

function hideArgument(view: View, at: number, name: Name): number {
  const { text } = view;
  const value = readValue(view, at);
  // OpenSSL's arguments say where the password comes from.
  if (/^(?:pass|env|file|fd):|^stdin$|^id=/.test(value.text)) return name.end;
  // The flag is a switch, or takes a name that has the secret after it.
  if (value.quote === "" && NAMES_SECRET.test(value.text) && /^[ =]/.test(text.slice(value.end, value.end + 1)))
    return name.end;
  const meant: Name = name.entry === "pass" || name.entry === "pw" ? { ...name, strength: "sure" } : name;
  const isWord = value.quote === "" && /^[a-z]+\.?$/.test(value.text) && isCommonWord(value.text.replace(".", ""));
  const isPlaceholder = value.quote === "" && /^[A-Z_]+$/.test(value.text) && isCommonWord(value.text);
  if ((isWord && !/^(?:secret|password|admin|root|test)$/.test(value.text)) || isPlaceholder) return name.end;
  return hideSingle(view, value, meant, "firm") || name.end;
}

const CALL = sticky(String.raw`\((?=[bu]?["'])`);
const BARE_ARGUMENT = sticky(String.raw`\(([^\s()"',:]{5,120})\)`);
/** Mainframes write every parameter so. */
const IN_CAPITALS = sticky(String.raw`[A-Z]{3,20}\(`);
const LOOKS_UP = /^(?:get|read|load|fetch|find|has|require|delete|describe|create|lookup|resolve)|^secret$/i;

/** `setPassword("value")`. */
export function byCall(view: View, name: Name): number {
  if (view.text[name.end] === "(" && name.rule === "credential") return hideAssigned(view, name.end, name, "faint");
  const [, bare] = (name.strength === "sure" && matchAt(BARE_ARGUMENT, view.text, name.end)) || [];
  if (
    bare !== undefined &&
    (looksLikePassword(bare) || isGenerated(bare) || matchesAt(IN_CAPITALS, view.text, name.start))
  )
    return hideSingle(view, valueIn(view.text, name.end + 1, name.end + 1 + bare.length), name, "faint");
  const at = endAt(CALL, view.text, name.end);
  const value = at < 0 ? undefined : readQuoted(view, at);
  const method = view.text.slice(name.start, name.end).split(".").at(-1) as string;
  if (!value || view.text[value.after] !== ")" || (LOOKS_UP.test(method) && method !== "Secret")) return 0;
  return hideSingle(view, value, name, "loose");
}

const PATH_STEP = sticky(String.raw`(?:/(?:reset|confirm|verify|edit))?/(?=[\w-]{20})(?![\da-f]{8}-)`);
const STEP = sticky(String.raw`[\w=-]{1,1024}`);
const IN_URL_PATH = before(String.raw`/[\w-]{0,30}`);

/** `/reset-password/…` in a link. A UUID there is a record's id. */
export function byPath(view: View, name: Name): number {
  const at = endAt(PATH_STEP, view.text, name.end);
  if (at < 0 || name.strength === "weak" || !matchesAt(IN_URL_PATH, view.text, name.start)) return 0;
  const step = valueIn(view.text, at, endAt(STEP, view.text, at));
  return isGenerated(step.text) && view.text[step.end] !== "." ? hideValue(view, step, "token") : 0;
}
