import { matchAt, sticky } from "../patterns.ts";
import type { Fragment } from "./line.ts";
import { inEnvelope, RejoinedLine } from "./rejoined-line.ts";
import { isTaken, take } from "./taken.ts";
import type { View } from "./view.ts";

export const SPLIT_STRING_KEYWORDS: readonly string[] = [
  "\\n'",
  "' +",
  '\\n" +',
  "\\n` +",
  "': '",
  "': \"",
  "': b'",
  "(b'",
];

/** Node ends each piece with a plus. Python's pprint ends it with nothing, and breaks after a space, or in bytes anywhere. */
const PLUS_AT_END = /["'`] \+$/;
const BREAK_AT_END = /(?:\\n| )["']$/;
const IN_BRACKETS = /^\s|[{[(](?:b?'|")/;
const PIECE = sticky(String.raw`([ \t]{1,200}b?(["'\x60]))(?:(?!\2)[^\\]|\\.)*(?=\2)`);

/** Searches the whole of a string that is printed as one literal under another, if this line starts one. */
export function searchSplitString(view: View): void {
  const { text, line } = view;
  const ending = text.slice(-4);
  const hasPlus = PLUS_AT_END.test(ending);
  const mayGoOn = BREAK_AT_END.test(ending) || (text.endsWith("'") && /[ (]b'/.test(text));
  if (!(hasPlus || (mayGoOn && IN_BRACKETS.test(text))) || isTaken(view, 0, text.length)) return;
  const fragments: Fragment[] = [{ line, start: 0, end: text.length - (hasPlus ? 3 : 1) }];
  for (let next = line.lookAhead(); next !== undefined; next = next.lookAhead()) {
    const [piece, opening = ""] = matchAt(PIECE, next.text, 0) ?? [];
    // A literal before a colon is the next key.
    if (piece === undefined || next.text[piece.length + 1] === ":") break;
    fragments.push({ line: next, start: opening.length, end: piece.length });
    if (next.text.slice(piece.length + 1) !== (hasPlus ? " +" : "")) break;
  }
  if (fragments.length < 2) return;
  take(view, fragments);
  view.searchDecoded([new RejoinedLine(inEnvelope(fragments), { marksEachPart: true })], "split-string");
}
