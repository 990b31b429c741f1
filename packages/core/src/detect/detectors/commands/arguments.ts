import { endAt, matchesAt, sticky } from "../../patterns.ts";
import { readArgument, type Value, valueIn } from "../../values/read.ts";
import type { View } from "../../views/view.ts";

/** One argument of a command. Its line may be a later one, after a `\` or in a list that is spread out. */
export interface Argument extends Value {
  readonly view: View;
}

/** From here on, the program's own name starts its next run. That keeps a line of nothing else linear. */
const MANY_ARGUMENTS = 24;
/** Between arguments: a shell's spaces, a list's commas, auditd's `a1=`, or the key that a record keeps them under. */
const GAP = sticky(String.raw`,?[ \t\0]{0,40}(?:a\d{1,3}=|["']?(?:args|argv|arguments)["']?[:=] ?\[?)?`, "i");
const WORD_PART = sticky(String.raw`[^\s"'\\\0]{1,1024}|\\.|"[^\s"][^"]{0,4096}"(?![\w:])|'[^\s'][^']{0,4096}'(?!\w)`);
const COMMAND_END = sticky(String.raw`[|;\])}>]|#(?: |$)|&&|\d>|$`);
const CONTINUED = sticky(String.raw`\\$|$`);

/** The arguments after a program's name, which ends at `from`. */
export function readArguments(first: View, from: number, program: string): Argument[] {
  const found: Argument[] = [];
  let view = first;
  const isList = /^["'](?:,| ["'a])/.test(view.text.slice(from, from + 3));
  let limit = isList ? view.limit(from + 1) : view.limit(from);
  let at = /["']/.test(view.text.charAt(from)) ? from + 1 : from;
  if (at > limit) limit = view.text.length;
  while (found.length < MANY_ARGUMENTS || !startsProgram(found.at(-1) as Argument, program)) {
    const start = endAt(GAP, view.text, at);
    if (matchesAt(CONTINUED, view.text, start) && (start < view.text.length || (isList && view.text[at] === ","))) {
      const next = view.next();
      if (!next || next.text.trim() === "") break;
      [view, at, limit] = [next, 0, next.text.length];
      continue;
    }
    if ((start === at && at > 0) || start >= limit || matchesAt(COMMAND_END, view.text, start)) break;
    const value = readArgument(view, start) ?? readWord(view.text, start, limit);
    if (value.after <= start) break;
    found.push({ ...value, view });
    at = value.after;
  }
  return found;
}

function startsProgram({ text }: Argument, program: string): boolean {
  return text.endsWith(program) || text.includes(`${program} `);
}

/** A word, without what closes the message around the command. */
function readWord(text: string, start: number, limit: number): Value {
  let end = start;
  for (let part = start; part >= 0 && end < limit; part = endAt(WORD_PART, text, end)) end = Math.min(part, limit);
  const word = text.slice(start, end);
  const closers = ",;`".concat(word.includes("(") ? "" : ")", word.includes("[") ? "" : "]");
  while (end > start + 1 && closers.includes(text.charAt(end - 1))) end--;
  return valueIn(text, start, end);
}

/** The part of an argument from `skip` on, without quotes of its own, as in `-p'…'`. */
export function partOf(argument: Argument, skip: number): Argument {
  const { view, start, end, after } = argument;
  const quoted = argument.quote === "" ? readArgument(view, start + skip) : undefined;
  return { ...(quoted ?? valueIn(view.text, start + skip, end, argument.quote || " ", after)), view };
}
