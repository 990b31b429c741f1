import { labelOf, type Name } from "../../names/names.ts";
import { matchAt, matchesAt, sticky } from "../../patterns.ts";
import { byName, proposeValue } from "../../values/propose.ts";
import { readItems, valueIn } from "../../values/read.ts";
import type { View } from "../../views/view.ts";
import { proposeAssigned, proposeSingle } from "./assigned.ts";

const BARE_ARGUMENT = sticky(String.raw`\(([^\s()"',:]{5,120})\)`);
/** Mainframes write every parameter so. */
const IN_CAPITALS = sticky(String.raw`[A-Z]{3,20}\(`);
const LOOKS_UP = /^(?:get|read|load|fetch|find|has|require|delete|describe|create|lookup|resolve)|^secret$/i;
/** The password comes before its hash in these. Elsewhere it comes after its user. */
const PASSWORD_FIRST = /^(?:password_?(?:verify|hash)|(?:hash|verify|compare)_?password|check_?pw)/i;

/** `setPassword("…")`, `checkPassword("ann", "…")`. */
export function inCall(view: View, name: Name): number {
  const { text } = view;
  if (text[name.end] !== "(") return 0;
  if (name.rule === "credential") return proposeAssigned(view, name.end, name, "faint");
  const bare = name.strength === "sure" ? matchAt(BARE_ARGUMENT, text, name.end)?.[1] : undefined;
  if (bare !== undefined) {
    const value = valueIn(text, name.end + 1, name.end + 1 + bare.length);
    const isParameter = matchesAt(IN_CAPITALS, text, name.start);
    if (isParameter) return proposeValue(view, value, byName(name, "faint"));
    // Elsewhere it is a variable, unless it looks like a password or a key.
    const asPassword = proposeValue(view, value, byName(labelOf(name.written, name.rule), "faint"));
    return asPassword || proposeValue(view, value, byName({ ...name, strength: "weak" }, "faint"));
  }
  const method = name.written.split(".").at(-1) as string;
  if (LOOKS_UP.test(method) && method !== "Secret") return 0;
  const all = readItems(view, name.end + 1, 6);
  const [first, ...later] = all;
  if (all.length === 1)
    return first?.quote && text[first.after] === ")" ? proposeSingle(view, first, name, "loose") : 0;
  if (name.rule !== "password" || !/pass|pwd?/i.test(method)) return 0;
  const strings = (PASSWORD_FIRST.test(method) ? all.slice(0, 1) : later).filter(({ quote }) => quote !== "");
  for (const [index, value] of strings.entries()) {
    // The method's name is no name of the value's.
    proposeValue(view, value, {
      rule: "call-password",
      binding: index === 0 || /change|update/i.test(method) ? "loose" : "faint",
    });
  }
  return name.end;
}
