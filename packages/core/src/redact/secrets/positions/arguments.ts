import { endAt, matchesAt, sticky } from "../../../detect/patterns.ts";
import type { View } from "../../../detect/views/view.ts";
import { readQuoted, type Value, valueIn } from "../values/read.ts";

/** One argument of a command. Its line may be a later one, after a `\` or in a list that is spread out. */
export interface Argument extends Value {
  readonly view: View;
}

const MOST_ARGUMENTS = 48;
/** Between arguments: a shell's spaces, a list's commas, auditd's `a1=`, or the key that a record keeps them under. */
const GAP = sticky(String.raw`,?[ \t]{0,40}(?:a\d{1,3}=|["']?(?:args|argv|arguments)["']?[:=] ?\[?)?`, "i");
const WORD = sticky(String.raw`(?:[^\s"'\\]|\\.|"[^\s"][^"]{0,200}"(?![\w:])|'[^\s'][^']{0,200}'(?!\w)){1,1024}`);
const COMMAND_END = sticky(String.raw`[|;\])}>#]|&&|\d>|$`);
const CONTINUED = sticky(String.raw`\\$|$`);

/** The arguments after a command's name, which ends at `from`. */
export function readArguments(first: View, from: number): Argument[] {
  const found: Argument[] = [];
  let view = first;
  const isList = /^["'](?:,| ["'a])/.test(view.text.slice(from, from + 3));
  let limit = isList ? view.limit(from + 1) : view.limit(from);
  let at = /["']/.test(view.text.charAt(from)) ? from + 1 : from;
  if (at > limit) limit = view.text.length;
  while (found.length < MOST_ARGUMENTS) {
    const start = endAt(GAP, view.text, at);
    if (matchesAt(CONTINUED, view.text, start) && (start < view.text.length || (isList && view.text[at] === ","))) {
      const next = view.next();
      if (!next || next.text.trim() === "") break;
      [view, at, limit] = [next, 0, next.text.length];
      continue;
    }
    if ((start === at && at > 0) || start >= limit || matchesAt(COMMAND_END, view.text, start)) break;
    const value = readQuoted(view, start) ?? readWord(view.text, start, limit);
    if (value.after <= start) break;
    found.push({ ...value, view });
    at = value.after;
  }
  return found;
}

/** A word, without what closes the message around the command. */
function readWord(text: string, start: number, limit: number): Value {
  let end = Math.min(limit, Math.max(start, endAt(WORD, text, start)));
  const word = text.slice(start, end);
  while (end > start + 1 && closesMessage(word, text.charAt(end - 1))) end--;
  return valueIn(text, start, end);
}

function closesMessage(word: string, last: string): boolean {
  const opener = "([".charAt(")]".indexOf(last));
  return ",;`".includes(last) || (opener !== "" && !word.includes(opener));
}

/** The part of an argument from `skip` on, without quotes of its own, as in `-p'…'`. */
export function partOf(argument: Argument, skip: number): Argument {
  const { view, start, end, after } = argument;
  const quoted = argument.quote === "" ? readQuoted(view, start + skip) : undefined;
  return { ...(quoted ?? valueIn(view.text, start + skip, end, argument.quote || " ", after)), view };
}
