import type { Span } from "./cleaned-lines.ts";
import { looksRandom } from "./looks.ts";

const PART: RegExp = /[\w+~%-]+/g;
const UUID: RegExp = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i;
const ORDINARY_PART: RegExp = /^(?:[A-Z]?[a-z_-]{2,15}\d{0,2}|v?\d{1,12})$/;
/** Hex has no slashes or dots of its own. */
const HEX_PART: RegExp = /^[\da-f-]{16,}$/;

/**
 * The random stretches of a word that may be a path or a dotted name. A stretch grows over its neighbours until one of
 * them is an ordinary part of a path: `/reset/Zk3v9Qw1Lr8T/b5+Xn/confirm` gives `Zk3v9Qw1Lr8T/b5+Xn`.
 */
export function randomSpans(word: string): Span[] {
  if (word.length < 12) return [];
  if (isBase64(word)) return looksRandom(word) ? [{ start: 0, end: word.length }] : [];
  const stretches: Span[] = [];
  let isOpen = false;
  for (const { 0: part, index } of word.matchAll(PART)) {
    const [isOrdinary, standsAlone] = [ORDINARY_PART.test(part), HEX_PART.test(part)];
    const start = isOpen && !isOrdinary && !standsAlone ? (stretches.pop() as Span).start : index;
    if (!isOrdinary) stretches.push({ start, end: index + part.length });
    isOpen = !isOrdinary && !standsAlone;
  }
  return stretches.filter(({ start, end }) => looksRandom(word.slice(start, end)) || UUID.test(word.slice(start, end)));
}

/** Its slashes are digits, and no path's. */
function isBase64(word: string): boolean {
  const isPath =
    /(?:^|\/)[a-z]{3,15}\//.test(word) && (word.length < 40 || /^\/?[a-z]{1,15}\d?\/|\/[a-z]{6,15}\//.test(word));
  return word.length >= 16 && /^[A-Za-z\d+/]+$/.test(word) && /[A-Z]/.test(word) && !isPath && !/^\/[^/+]*$/.test(word);
}
