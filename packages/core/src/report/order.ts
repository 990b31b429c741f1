import type { FirstPlace } from "./types.ts";

/** By UTF-16 code units, so that no locale matters. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** By the file's name, and then by line. */
export function earlier(a: FirstPlace, b: FirstPlace): FirstPlace {
  return (compareText(a.file, b.file) || a.line - b.line) <= 0 ? a : b;
}
