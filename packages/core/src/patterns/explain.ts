import { builtInMatcher, ownMatcher } from "./matcher.ts";

/** How far a pattern got in a line that it does not match. */
export interface Mismatch {
  /** The first character that does not fit, from 1, in code points. */
  readonly column: number;
  /** The piece of the pattern that failed there. It holds no log text. */
  readonly expected: string;
}

/** A named group's text, and its place in the line in UTF-16 units, as `slice` takes them. */
export interface PatternGroup {
  readonly name: string;
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

/** What a pattern makes of one line. */
export type PatternResult =
  { readonly matched: true; readonly groups: readonly PatternGroup[] } | ({ readonly matched: false } & Mismatch);

const TOKEN =
  /%\{[A-Za-z][^{}]*\}|\\[pPx]\{\w+\}|\\x[\da-fA-F]{2}|\\.|\[(?:\\.|\[:\w{1,12}:\]|[^\]\\])*\]?|(?:[*+?]|\{\d+(?:,\d*)?\})\??|./gsu;
const QUANTIFIER = /^(?:[*+?]|\{\d)/;
const LONGEST_EXPECTED = 40;

/** A pattern's outermost pieces, each with its quantifier. An outermost choice is one piece. */
function piecesOf(pattern: string): string[] {
  const pieces: string[] = [];
  let depth = 0;
  for (const token of pattern.match(TOKEN) ?? []) {
    if (token === "|" && depth === 0) return [pattern];
    if (pieces.length > 0 && (depth > 0 || QUANTIFIER.test(token))) pieces[pieces.length - 1] += token;
    else pieces.push(token);
    if (token === "(") depth++;
    if (token === ")") depth--;
  }
  return pieces;
}

function describe(piece: string): string {
  if (piece === "$") return "the end of the line";
  if (/^(?:\\\W|[^\\.])$/u.test(piece)) return JSON.stringify(piece.replace(/^\\/, ""));
  if (piece.length <= LONGEST_EXPECTED) return piece;
  const name = /\(\?P?<(\w+)>/.exec(piece)?.[1];
  return name === undefined ? `${piece.slice(0, LONGEST_EXPECTED)}...` : `the ${name}`;
}

/** Finds the longest start of a pattern that matches a line, and so the piece that fails. */
export function findMismatch(pattern: string, line: string, own: boolean): Mismatch {
  const pieces = piecesOf(pattern);
  const compile = own ? ownMatcher : builtInMatcher;
  // If a start of the pattern fails then so does every longer one, which allows a binary search.
  let good = 0;
  let bad = pieces.length;
  let matched = "";
  while (bad - good > 1) {
    const middle = (good + bad) >> 1;
    const text = compile(pieces.slice(0, middle).join("")).exec(line)?.[0];
    if (text === undefined) bad = middle;
    else [good, matched] = [middle, text];
  }
  return { column: [...matched.slice(0, 100_000)].length + 1, expected: describe(pieces[good] ?? "$") };
}
