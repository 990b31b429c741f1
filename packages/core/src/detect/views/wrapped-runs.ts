import { fromBase64, fromHex, longestText } from "./encodings.ts";
import type { Fragment, Line } from "./line.ts";

/** Where `xxd -p`, Ruby, PEM, MIME and `fold` break their lines. */
const WIDTHS: readonly number[] = [60, 64, 72, 76, 80];
/** LDIF folds the whole line, name and all, and starts each further one with a space. */
const FOLDED_LINE = /^[\w;-]{1,64}:: .{40,}$/;
const FOLDED_WIDTHS: readonly number[] = [76, 77, 78, 79];
/** What a list or a string puts around each line. */
const CLOSING = /^["']?[,\]}) ]{0,3}$/;
const JSON_START = /^(?:eyJ|7b22)/i;
const WORD = /^(?:[A-Za-z][a-z]*|[A-Z]{2,}|\d+)$/;
const BLANK = /^[\s"'>|]*$/;

/** A character of either alphabet of Base64. */
function isInRun(code: number): boolean {
  return (
    (code >= 97 && code <= 122) ||
    (code >= 65 && code <= 90) ||
    (code >= 47 && code <= 57) ||
    code === 43 ||
    code === 45 ||
    code === 95
  );
}

/** The run around an offset, with its padding. */
export function runAround(line: Line, at: number): Fragment {
  const { text } = line;
  let [start, end] = [at, at];
  while (isInRun(text.charCodeAt(start - 1))) start--;
  while (isInRun(text.charCodeAt(end))) end++;
  const padding = text.startsWith("==", end) ? 2 : Number(text[end] === "=");
  // In `name=value` it is no padding.
  return { line, start, end: isInRun(text.charCodeAt(end + padding)) ? end : end + padding };
}

/** A run, and the rest of it in the following lines if it is wrapped. */
export function unwrap(first: Fragment): Fragment[] {
  const fragments = [first];
  const isFolded = FOLDED_WIDTHS.includes(first.line.text.length) && FOLDED_LINE.test(first.line.text);
  const width = isFolded ? first.line.text.length - 1 : first.end - first.start;
  if (!(isFolded || WIDTHS.includes(width)) || !CLOSING.test(first.line.text.slice(first.end, first.end + 5)))
    return fragments;
  let above = textOf(first);
  for (let isFull = true; isFull && !above.endsWith("="); ) {
    const line = fragments.at(-1)?.line.lookAhead();
    const next = line && (isFolded ? foldedRest(line) : runUnder(first, line));
    if (next === undefined || next.end - next.start > width) break;
    isFull = next.end - next.start === width;
    if (!isFolded && (startsAnew(first, next) || !(isFull || isLastLine(above, textOf(next))))) break;
    fragments.push(next);
    above = textOf(next);
  }
  return fragments;
}

function foldedRest(line: Line): Fragment | undefined {
  return /^ [\w+/]*={0,2}$/.test(line.text) ? { line, start: 1, end: line.text.length } : undefined;
}

/** The run that ends a line, if it stands alone or under the first one, behind a log's head of the same length. */
function runUnder(first: Fragment, line: Line): Fragment | undefined {
  const { text } = line;
  let end = text.length;
  while (end > text.length - 6 && `"',]})= `.includes(text.charAt(end - 1)) && end > 0) end--;
  const run = runAround(line, end);
  const head = text.slice(0, run.start);
  const isUnder = run.start === first.start && /[\s"']$/.test(head.slice(-1));
  return run.start < end && (isUnder || BLANK.test(head)) ? run : undefined;
}

/** The lines of one logging call may each hold a run of their own. Those start alike. */
function startsAnew(first: Fragment, next: Fragment): boolean {
  const [above, below] = [textOf(first), textOf(next)];
  if (JSON_START.test(above) && JSON_START.test(below)) return true;
  return below.startsWith(above.slice(0, 8)) && !BLANK.test(next.line.text.slice(0, next.start));
}

/** A short word may happen to stand under a run. */
function isLastLine(above: string, next: string): boolean {
  const isHex = /^[\da-f]+$/i.test(above);
  if (isHex ? !/^(?:[\da-f]{2})+$/i.test(next) : next.length % 4 !== 0) return false;
  const bytes = isHex ? fromHex(next) : fromBase64(next);
  return next.endsWith("=") || longestText(bytes) === bytes.length || (next.length >= 8 && !WORD.test(next));
}

function textOf({ line, start, end }: Fragment): string {
  return line.text.slice(start, end);
}
