import type { Name } from "../../names/names.ts";
import { before, endAt, matchesAt, sticky } from "../../patterns.ts";
import { NOT_ARGUMENTS } from "../../signals/arguments.ts";
import { nextPosition, type Position, positionAfter } from "../../values/position.ts";
import { byName, proposeValue } from "../../values/propose.ts";
import { readArgument, readBare, type Value, valueIn } from "../../values/read.ts";
import type { View } from "../../views/view.ts";
import { proposeCookies, proposeCredentials } from "./headers.ts";

const AFTER_FLAG = sticky(String.raw`["']?(?:,[ \t]{0,4}| {1,4}(?:a\d{1,3}=)?|\0)`);
const ARGUMENTS_GO_ON = sticky(String.raw`(?:["'],| \\) {0,4}$`);
const NEXT_ARGUMENT = sticky(String.raw`(?![\]})]|"[^"]{1,80}": )`);
const AFTER_ITEM_START = before(`- ["']?`);
const NEXT_ITEM = sticky("- ");
const REST_OF_WORD = sticky(String.raw`[\w@%+=:,./-]{1,200}(?=\s|$)(?<!,)`);
const SWITCH = /^-+(?:no|skip|with|ask|prompt|show|use|reset|generate)-| /;

/** `--password value`, in a shell's line or a list of arguments. */
export function afterFlag(view: View, flag: Name): number {
  if (flag.written[0] !== "-" || SWITCH.test(flag.written)) return 0;
  const position = argumentBelow(view, flag) ?? positionAfter(AFTER_FLAG, { view, at: flag.end });
  if (!position) return 0;
  const name: Name = flag.entry === "pass" || flag.entry === "pw" ? { ...flag, strength: "sure" } : flag;
  const line = position.view;
  const value = readArgument(line, position.at) ?? readWord(line, position.at);
  // In `["--password", password]` the flag is a string, so an unquoted word is a variable.
  if (value.quote === "" && /^["'],/.test(view.text.slice(flag.end, flag.end + 2)) && !/^\d/.test(value.text))
    return name.end;
  const inHeader = name.rule === "cookie" ? proposeCookies(line, value) : proposeCredentials(line, value, name);
  const end = inHeader ?? proposeValue(line, value, byName(name, "firm", NOT_ARGUMENTS));
  return (line === view && end) || name.end;
}

/** In a shell's line a comma or an equals sign ends nothing. */
function readWord(view: View, at: number): Value {
  const bare = readBare(view, at);
  const end = view.text[bare.end] === "," ? Math.min(endAt(REST_OF_WORD, view.text, bare.end), view.limit(at)) : -1;
  return end < 0 ? bare : valueIn(view.text, at, end);
}

/** A list of arguments with one a line, and a command that goes on after a backslash. */
function argumentBelow(view: View, name: Name): Position | undefined {
  const isItem = name.end + 1 >= view.text.length && matchesAt(AFTER_ITEM_START, view.text, name.start);
  const isAlone = name.start === 0 && name.end === view.text.length;
  if (!(isItem || isAlone || endAt(ARGUMENTS_GO_ON, view.text, name.end) >= 0)) return undefined;
  return positionAfter(isItem ? NEXT_ITEM : NEXT_ARGUMENT, nextPosition(view));
}
