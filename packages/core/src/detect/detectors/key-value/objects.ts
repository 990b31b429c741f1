import { type Name, onOtherLine, roleOfKey } from "../../names/names.ts";
import { before, matchesAt } from "../../patterns.ts";
import { readMembers } from "../../values/members.ts";
import { headOf } from "../../values/position.ts";
import { byName, proposeValue } from "../../values/propose.ts";
import type { Value } from "../../values/read.ts";
import type { View } from "../../views/view.ts";

/** The lines below a name that ends its own: a YAML block, list or mapping, indented JSON, or the answer to a prompt. */
export interface Block {
  readonly kind: "block";
  readonly name: Name;
  /** What its line has before the name. Lines that are indented further than that belong to the block. */
  readonly head: string;
  readonly indent: number;
  /** YAML's `|` or `>`: every line is a part of one value. */
  readonly isText: boolean;
  /** The last key inside it, which a list or a text below that key belongs to. */
  readonly key: string;
  /** How many lines with content it has had, or minus the number of empty ones before the first. */
  readonly lines: number;
}

const IN_STATEMENT = before(String.raw`^[ \t]{0,80}(?:class|(?:async )?def|if|elif|while|for|with) [^\n]{0,200}`);

export function followBlock(view: View, at: number, name: Name): 0 {
  if (matchesAt(IN_STATEMENT, view.text, name.start)) return 0;
  const isText = "|>".includes(view.text[at] ?? "x");
  let indent = name.start;
  while (indent > 0 && name.start - indent < 4 && "\"'[:".includes(view.text.charAt(indent - 1))) indent--;
  const block: Block = {
    kind: "block",
    name: onOtherLine(name),
    head: headOf(view, indent),
    indent,
    isText,
    key: "",
    lines: 0,
  };
  if (!isText || name.strength !== "weak") view.follow(block);
  return 0;
}

const HOLDS_MANY = /^(?:passwords|passphrases|secrets|apikeys|cookies?|credentials?|creds)$/;

/** The name as it applies to a member of an object under it. Undefined if the member only describes the secret. */
function nameOfMember(name: Name, key: string): Name | undefined {
  const role = key === "" ? "secret" : roleOfKey(key);
  if (role === "secret") return name;
  // In a map of passwords, the key says whose each one is.
  const isMap = /^(?:passwords|passphrases|secrets|apikeys)$/.test(name.entry);
  if (role === "remark" || (role === "owner" && !isMap)) return undefined;
  if (name.strength === "sure") return HOLDS_MANY.test(name.entry) ? name : { ...name, strength: "likely" };
  if (HOLDS_MANY.test(name.entry)) return { ...name, strength: "likely", alone: false };
  // A session or a key is an object with much else in it.
  return name.strength === "likely" || /^(?:auth|tokens)$/.test(name.entry) ? { ...name, strength: "weak" } : undefined;
}

export function proposeMember(view: View, key: string, value: Value, owner: Name): void {
  const name = nameOfMember(owner, key);
  if (name) proposeValue(view, value, byName(name, "firm"));
}

/** An object under one secret's name may hold further such names, and is read once. */
const lastRead: WeakMap<View, { readonly end: number; readonly depth: number }> = new WeakMap();
const MOST_NESTED = 4;

/** `"password": {"old": "…", "new": "…"}` and `"credentials": {"billing": "…"}`, at any depth. */
export function proposeMembers(view: View, at: number, name: Name): 0 {
  const outer = lastRead.get(view);
  const depth = outer && at < outer.end ? outer.depth + 1 : 0;
  if (depth > MOST_NESTED) return 0;
  const end = readMembers(view, at, ({ key, value }) => proposeMember(view, key, value, name));
  lastRead.set(view, { end, depth });
  // The members' own keys may be secrets' names too, so the search goes on inside.
  return 0;
}
