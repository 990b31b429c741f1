import type { Name } from "../../names/names.ts";
import { matchesAt, sticky } from "../../patterns.ts";
import { readQuoted } from "../../values/read.ts";
import type { View } from "../../views/view.ts";
import { proposeSingle } from "./assigned.ts";

const AFTER_VARIABLE = sticky(String.raw`[,.)\]}]|$|:$| (?:[=!]=|[+%]|if|and|or|in) `);

/**
 * Python's Loguru and better-exceptions draw a line from each variable in a traceback down to its value:
 *
 *     connect(password, user)
 *             │         └ 'ann'
 *             └ 'Tulip7'
 */
export function proposeAnnotation(view: View, name: Name): void {
  const { text } = view;
  if (!text.startsWith("    ") || text[4] === " " || !matchesAt(AFTER_VARIABLE, text, name.end)) return;
  // In `self.password`, each part has a line of its own.
  const column = name.start + name.written.lastIndexOf(".") + 1;
  let below = view.next();
  while (below?.text[column] === "│") below = below.next();
  const value = below?.text[column] === "└" ? readQuoted(below, column + 2) : undefined;
  if (below && value) proposeSingle(below, value, { ...name, start: column, end: column }, "firm");
}
