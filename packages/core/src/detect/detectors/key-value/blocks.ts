import { before, endAt, matchAt, matchesAt, sticky } from "../../patterns.ts";
import { textStart } from "../../values/position.ts";
import { proposeValue } from "../../values/propose.ts";
import { readQuoted, readValue, type Value, valueIn } from "../../values/read.ts";
import type { View } from "../../views/view.ts";
import { proposeSingle } from "./assigned.ts";
import { type Block, proposeMember, proposeMembers } from "./objects.ts";

export type { Block };

const raw = String.raw;
const ITEM_START = sticky(raw`- |(?:\[\d{1,4}\]|\d{1,4}) ?=> ?`);
const KEY = sticky(raw`(?:"([^"]{1,200})"|'([^']{1,200})'|([\w./-]{1,200}))(?::(?: {1,40}|$)| ?=> ?| = )`);
const ONLY_SYNTAX = sticky(raw`(?:[[\]{}()]{1,8},?|[|>][+-]?)?[ \t]{0,8}$`);
const AFTER_INDENT = before(raw`\t| {2}|- `);
const ITEM_END = sticky(raw`,?[ \t]{0,8}$| {1,40}#`);
/** Before its first line, a block may have this many that are empty, or only open it. */
const MOST_EMPTY = 2;

/** Reads one more line of the block under a name. */
export function resumeBlock(view: View, block: Block): Block | undefined {
  const { text } = view;
  const { name, indent, lines } = block;
  const at = textStart(block.head, text);
  if (lines <= 0 && /^\(?$/.test(text.slice(at, at + 2)))
    return lines > -MOST_EMPTY ? { ...block, lines: lines - 1 } : undefined;
  if (at === text.length) return block;
  const isInside = at > indent || (at === indent && text.startsWith("- ", at));
  const further: Block = { ...block, lines: Math.max(lines, 0) + 1 };
  if (block.isText) {
    // A private key has a detector of its own, which keeps its first and last lines.
    if (!isInside || text.startsWith("-----", at)) return undefined;
    const whole = valueIn(text, at, text.trimEnd().length);
    proposeValue(view, whole, {
      rule: name.rule,
      binding: "firm",
      name: { ...name, strength: "none" },
      continued: lines > 0,
    });
    return further;
  }
  const start = Math.max(at, endAt(ITEM_START, text, at));
  const member = matchAt(KEY, text, start);
  if (!isInside) return lines <= 0 && !member && proposeAlone(view, start, block) && start > at ? block : undefined;
  const key = member ? ((member[1] ?? member[2] ?? member[3]) as string) : block.key;
  const from = start + (member?.[0].length ?? 0);
  if (matchesAt(ONLY_SYNTAX, text, from)) return { ...further, key };
  if ("{[".includes(text.charAt(from))) proposeMembers(view, from, name);
  else if (member) proposeMember(view, key, readQuoted(view, from) ?? restOfLine(text, from), name);
  else if (block.key !== "") {
    // An item of a list, or a line of a text, under an inner key. Anything else is source code.
    const value = readValue(view, from);
    if (!matchesAt(ITEM_END, text, value.after)) return undefined;
    proposeMember(view, key, value, name);
  } else if (!proposeAlone(view, from, block)) return undefined;
  return { ...further, key };
}

/** Proposes a value that has its line to itself. False if there is none. */
function proposeAlone(view: View, at: number, { name }: Block): boolean {
  const value = readValue(view, at);
  if (name.rule !== "authorization" && !matchesAt(ITEM_END, view.text, value.after)) return false;
  const isIndented = name.strength === "sure" && matchesAt(AFTER_INDENT, view.text, at);
  proposeSingle(view, value, name, value.quote !== "" ? "firm" : isIndented ? "loose" : "faint");
  return true;
}

function restOfLine(text: string, start: number): Value {
  const comment = text.indexOf(" #", start);
  const rest = text.slice(start, comment < 0 ? undefined : comment).trimEnd();
  return valueIn(text, start, start + rest.length - Number(rest.endsWith(",")));
}
