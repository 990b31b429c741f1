export { isAlphanumeric, isDigit, isLetter } from "../text/characters.ts";

/** Builds a value on first use, so that a run pays only for the rules whose keywords it meets. */
export function lazy<T>(build: () => T): () => T {
  let value: T | undefined;
  return (): T => {
    value ??= build();
    return value;
  };
}

/** A regex that is compiled on first use. */
export type Pattern = () => RegExp;

/** A pattern that matches only at the offset given to `matchAt`. */
export function sticky(source: string, flags = ""): Pattern {
  return lazy(() => new RegExp(source, `y${flags}`));
}

export function matchAt(pattern: Pattern, text: string, at: number): RegExpExecArray | null {
  const regex = pattern();
  regex.lastIndex = at;
  return regex.exec(text);
}

/** Where a sticky pattern's match at `at` ends, or -1. */
export function endAt(pattern: Pattern, text: string, at: number): number {
  const regex = pattern();
  regex.lastIndex = at;
  return regex.test(text) ? regex.lastIndex : -1;
}

export function matchesAt(pattern: Pattern, text: string, at: number): boolean {
  return endAt(pattern, text, at) >= 0;
}

/** A pattern for `matchesAt` that tests the text just before the offset. */
export function before(source: string, flags = ""): Pattern {
  return sticky(`(?<=${source})`, flags);
}

/** Tables are written as words between spaces, which is compact and costs nothing until it is split. */
export function words(list: string): string[] {
  return list.trim().split(/\s+/);
}

export function wordSet(list: string): () => ReadonlySet<string> {
  return lazy(() => new Set(words(list)));
}

export function escapeRegex(literal: string): string {
  return literal.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}

export function skipSpaces(text: string, from: number): number {
  let at = from;
  while (text[at] === " " || text[at] === "\t") at++;
  return at;
}

/** Half-open offsets into a line. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Every text of `shape` with each `X` as a hex digit. In a keyword, `0` stands for all ten digits. */
export function hexKeywords(shape: string): string[] {
  if (!shape.includes("X")) return [shape];
  return [..."0abcdef"].flatMap((digit) => hexKeywords(shape.replace("X", digit)));
}
