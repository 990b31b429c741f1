import { cached } from "../../text/bounded-cache.ts";
import type { Span } from "../patterns.ts";
import { searchEncoded } from "./encoded-text.ts";
import {
  base64Like,
  binaryOf,
  fromBase64,
  fromHex,
  hexLike,
  longestText,
  readable,
  SHORTEST_TEXT,
} from "./encodings.ts";
import type { Fragment } from "./line.ts";
import { RejoinedLine } from "./rejoined-line.ts";
import { isTaken, take } from "./taken.ts";
import type { View } from "./view.ts";
import { runAround, unwrap } from "./wrapped-runs.ts";

/** A part of a run that decodes. */
interface Part extends Span {
  readonly bytes: Uint8Array;
  readonly isHex?: true;
}

const HEX_DIGITS = /[\da-f]{18,}/gi;
const SEPARATORS = /[/_+-]/g;
/** How many words a path or a prefix before a run may have. */
const MOST_WORDS = 16;
/** Names and paths come again and again, and some spell text by chance. */
const cachedPartsOf = cached(partsOf);

/** Decodes and searches the run of Base64 or hex around an offset, once. */
export function searchRun(view: View, at: number): void {
  const first = runAround(view.line, at);
  if (isTaken(view, first.start, first.end)) return;
  const fragments = unwrap(first);
  const { text } = new RejoinedLine(fragments);
  const parts = cachedPartsOf(text);
  if (parts.length > 0 || fragments.length > 1) take(view, fragments);
  for (const { start, end, bytes, isHex } of parts) {
    const run = new RejoinedLine(cut(fragments, start, text.length - end));
    searchEncoded(view, run, bytes, isHex ? hexLike(run.text) : base64Like(run.text, text[start - 1] === "/"));
  }
}

/** Whether `searchRun` would come upon these bytes in a run. */
export function runShows(run: string, wanted: Uint8Array): boolean {
  return partsOf(run).some(({ bytes }) => binaryOf(readable(bytes)).includes(binaryOf(wanted)));
}

/** A run may have more in it than what was encoded: `/api/eyJ1c2Vy.../items`, `v2_eyJ1c2Vy...`, `0x7b2275...`. */
function partsOf(run: string): Part[] {
  const hex = [...run.matchAll(HEX_DIGITS)].flatMap(({ 0: digits, index }) => {
    const best = mostText([0, 1].map((skipped) => ({ start: index + skipped, bytes: fromHex(digits.slice(skipped)) })));
    return best ? [{ ...best, end: best.start + best.bytes.length * 2, isHex: true as const }] : [];
  });
  if (hex.length > 0) return hex;
  const end = textAtEnd(run, 0);
  // If what stands before it holds text too, that is no prefix.
  if (end && longestText(fromBase64(run.slice(end.start % 4, end.start))) < SHORTEST_TEXT) return [end];
  // Otherwise it is text amid binary data, a run whose start is lost, or a path.
  const best = mostText([0, 1, 2, 3].map((start) => ({ start, bytes: fromBase64(run.slice(start)) })));
  if (best === undefined) return [];
  const segments = /[+=]/.test(run) ? [] : [...run.matchAll(/[^/]{12,}/g)];
  const inPath = segments.flatMap(({ 0: segment, index }) => textAtEnd(segment, index) ?? []);
  const longest = longestText(best.bytes);
  return inPath.some(({ bytes }) => bytes.length + SHORTEST_TEXT > longest) ? inPath : [{ ...best, end: run.length }];
}

/** The longest end of a run that starts at a word and is nothing but text. */
function textAtEnd(run: string, offset: number): Part | undefined {
  const separators = [...run.slice(0, 512).matchAll(SEPARATORS)].slice(0, MOST_WORDS);
  for (const start of [0, ...separators.map(({ index }) => index + 1)]) {
    if (!isText(fromBase64(run.slice(start, start + 12)), SHORTEST_TEXT)) continue;
    const bytes = fromBase64(run.slice(start));
    if (isText(bytes, bytes.length)) return { start: offset + start, end: offset + run.length, bytes };
  }
  return undefined;
}

/** The last character may be cut in two. */
function isText(bytes: Uint8Array, length: number): boolean {
  return longestText(bytes) >= length - ((bytes.at(-1) ?? 0) > 127 ? 2 : 0);
}

function mostText(readings: readonly Omit<Part, "end">[]): Omit<Part, "end"> | undefined {
  const withText = readings.filter(({ bytes }) => longestText(bytes) >= SHORTEST_TEXT);
  // A byte that is repeated, as in padding, spells one character over and over at a wrong offset.
  const lengths = withText.map(({ bytes }) => longestText(bytes.filter((byte, at) => byte !== bytes[at - 1])));
  return withText[lengths.indexOf(Math.max(...lengths))];
}

/** The fragments without so many characters at their start and at their end. */
function cut(fragments: readonly Fragment[], head: number, tail: number): Fragment[] {
  let before = 0;
  let after = fragments.reduce((sum, { start, end }) => sum + end - start, 0);
  return fragments.flatMap(({ line, start, end }) => {
    after -= end - start;
    const kept = { line, start: start + Math.max(0, head - before), end: end - Math.max(0, tail - after) };
    before += end - start;
    return kept.start < kept.end ? [kept] : [];
  });
}
