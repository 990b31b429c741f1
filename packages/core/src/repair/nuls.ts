// A run of NULs at the edge of a record is padding. One between words separates them, as in /proc/PID/cmdline, and stays.
import { SEPARATOR } from "../lines/repairs.ts";
import type { Split } from "./splits.ts";

/** Empty arguments make short runs. A longer one is where a crash lost the rest of a record. */
const LONGEST_IN_COMMAND: number = 4;
const VARIABLE: RegExp = /^[A-Za-z_][\w.]{0,127}=/;
const NAMED: RegExp = /^[\w.-]{1,128}=/;
const FLAG: RegExp = /^-[\w.-]{1,128}$/;

/** Where a line's padding is. The last NUL of `a\0b\0` ends a word as the first does, and is none. */
export function findPadding(text: string): [start: number, end: number][] {
  const padding: [number, number][] = [];
  const marks = [...text.matchAll(new RegExp(`\\0+|${SEPARATOR}`, "g"))];
  let recordStart = 0;
  let hasWords = false;
  for (const [index, { 0: found, index: start }] of marks.entries()) {
    const end = start + found.length;
    if (found[0] !== "\0") [recordStart, hasWords] = [end, false];
    else if (start === recordStart) padding.push([start, end]);
    else if (end < text.length && marks[index + 1]?.index !== end) hasWords = true;
    else if (!hasWords) padding.push([start, end]);
  }
  return padding;
}

/**
 * A line with NULs between its words, as detectors should see it. Between arguments a NUL reads as a space. After a
 * variable of an environment, whose value may hold spaces, it ends a record.
 */
export function partAtNuls(text: string, separators: readonly Split[]): { text: string; splits: Split[] } {
  const splits = [...separators];
  let word = 0;
  for (const { 0: run, index: start } of text.matchAll(/\0+/g)) {
    const end = start + run.length;
    if (run.length > LONGEST_IN_COMMAND || VARIABLE.test(text.slice(word, start))) {
      splits.push({ start, end, certain: true, kept: true });
    }
    word = end;
  }
  return { text: text.replaceAll("\0", " "), splits: splits.sort((a, b) => a.start - b.start) };
}

/**
 * Where each value that holds spaces ends, by where it starts: in `NAME=two words`, `--flag=two words` and the argument
 * after a flag. Elsewhere only quotes would show that, but here the NUL does.
 */
export function spacedValues(text: string): Map<number, number> {
  const ends = new Map<number, number>();
  let start = 0;
  let afterFlag = false;
  for (const word of text.split("\0").slice(0, -1)) {
    const nameLength = NAMED.exec(word)?.[0].length ?? (afterFlag ? 0 : undefined);
    if (nameLength !== undefined && word.includes(" ")) ends.set(start + nameLength, start + word.length);
    afterFlag = FLAG.test(word);
    start += word.length + 1;
  }
  return ends;
}
