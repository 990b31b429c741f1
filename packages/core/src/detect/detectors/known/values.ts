import { encodeText } from "../../../text/utf8.ts";
import type { Detector } from "../../detector.ts";
import { Dictionary } from "../../literals/dictionary.ts";
import { literalsOf } from "../../literals/spellings.ts";
import { matchesAt, type Span, sticky } from "../../patterns.ts";
import { runShows, searchRun } from "../../views/encoded-runs.ts";
import { unescapingsOf } from "../../views/unescapings.ts";
import type { View } from "../../views/view.ts";
import { runAround } from "../../views/wrapped-runs.ts";
import { cutsEscape, isWordInPath, standsApart, touchesStandIn } from "./edges.ts";
import { type Entry, entriesOf, type Sought } from "./entries.ts";

const ELLIPSIS = sticky(String.raw`["']?(?:\.\.\.|…)`);

/** Finds exact secrets, in any escaping or encoding. The work for a line does not depend on how many there are. */
export function valuesDetector(about: Pick<Detector, "name" | "description">, values: readonly Sought[]): Detector {
  const dictionary = new Dictionary(entriesOf(values));
  const { texts } = dictionary;
  const mayBeEscaped = texts.some((text) => /[^A-Za-z\d]/.test(text));

  function find(view: View): number {
    // Decoded text has lost one level of escapes already.
    const all = unescapingsOf(view.text, !mayBeEscaped ? 0 : view.decoded.at(-1) === "json" ? 1 : 2);
    const found = new Set<string>();
    let runEnd = 0;
    for (const { text, spanOf } of all) {
      dictionary.search(text, (start, matched, entry) => {
        if (entry.isEncoded) {
          if (text === view.text && start >= runEnd) runEnd = proposeRun(view, start, entry.sought);
          return false;
        }
        const end = entry.isStart ? endOfCutCopy(text, start, entry.sought.value) : matched;
        if (end === undefined || !isCopy(text, start, end, entry.sought) || !isBorneOut(view, entry)) return false;
        const span = spanOf(start, end);
        const key = `${span.start} ${span.end}`;
        if (!found.has(key)) proposeCopy(view, span, entry);
        found.add(key);
        return true;
      });
    }
    return view.text.length;
  }

  return { ...about, kind: "secret", keywords: [], literals: texts.flatMap(literalsOf), readsEscaped: true, find };
}

/** Where a copy ends that was cut short, as `strace` and stack traces cut a long string. */
function endOfCutCopy(text: string, start: number, value: string): number | undefined {
  let end = start;
  while (end < text.length && text[end] === value[end - start]) end++;
  return matchesAt(ELLIPSIS, text, end) ? end : undefined;
}

function isCopy(text: string, start: number, end: number, { known }: Sought): boolean {
  if (!standsApart(text, start, end) || cutsEscape(text, start) || touchesStandIn(text, start, end)) return false;
  // The user has asked for a known value to go wherever it stands.
  return known !== undefined || !isWordInPath(text, start, end);
}

/** A first line that says little by itself counts only above the second. */
function isBorneOut(view: View, { piece }: Entry): boolean {
  if (piece === undefined || piece.isTelling) return true;
  const second = piece.lines[1];
  return second === undefined || view.lookAhead()?.text.includes(second) === true;
}

function proposeCopy(view: View, span: Span, { sought, piece }: Entry): void {
  const proposal = { ...sought, binding: "shape" } as const;
  view.propose({ ...proposal, ...span });
  let below: View | undefined = view;
  for (const line of piece?.lines.slice(piece.index + 1) ?? []) {
    below = below.next();
    if (below?.text.trim() === "") below = below.next();
    const start = below?.text.lastIndexOf(line) ?? -1;
    if (below === undefined || start < 0) return;
    below.propose({ ...proposal, start, end: start + line.length, continued: true });
  }
}

/** A run that decodes is searched like any text. One with too little text for that goes whole. Returns its end. */
function proposeRun(view: View, at: number, sought: Sought): number {
  const { start, end } = runAround(view.line, at);
  if (view.layers.at(at) !== undefined) return end;
  if (runShows(view.text.slice(start, end), encodeText(sought.value))) searchRun(view, at);
  else view.propose({ ...sought, start, end, binding: "shape" });
  return end;
}
