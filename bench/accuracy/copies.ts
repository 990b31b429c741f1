import type { Planted } from "./planted.ts";
import { readingsOf } from "./readings.ts";

/** A place where a planted value, or a part of it, can be read. Lines count from 1. */
export interface Copy {
  readonly name: string;
  readonly firstLine: number;
  readonly lastLine: number;
}

/** This many bytes of a value in a row count as a copy, so one that is half hidden is not removed. */
const RUN = 8;

/** Finds the copies in a file. What several decodings show at one place is one copy. */
export function copiesIn(file: Buffer, planted: readonly Planted[]): Copy[] {
  const owners = new Map<string, string>();
  for (const { name, telling } of planted) {
    const written = Buffer.from(telling).toString("latin1");
    // A key in hex may be printed in capitals.
    for (const bytes of /^[\da-f]+$/.test(written) ? [written, written.toUpperCase()] : [written])
      for (let at = 0; at + RUN <= bytes.length; at++) owners.set(bytes.slice(at, at + RUN), name);
  }
  const runs: { name: string; start: number; end: number }[] = [];
  for (const { text, origins } of readingsOf(file)) {
    for (let at = 0; at + RUN <= text.length; at++) {
      const name = owners.get(text.slice(at, at + RUN));
      if (name !== undefined) runs.push({ name, start: origins[at] as number, end: origins[at + RUN - 1] as number });
    }
  }
  const places: typeof runs = [];
  for (const run of runs.sort((a, b) => a.name.localeCompare(b.name) || a.start - b.start)) {
    const last = places.at(-1);
    if (last?.name === run.name && run.start <= last.end + RUN * 2) last.end = Math.max(last.end, run.end);
    else places.push(run);
  }
  const lineAt = (offset: number): number => file.toString("latin1", 0, offset).split("\n").length;
  return places.map(({ name, start, end }) => ({ name, firstLine: lineAt(start), lastLine: lineAt(end) }));
}

/** The copies of the input that can still be read in the output, whose lines are those of the input. */
export function survivors(before: readonly Copy[], after: readonly Copy[]): Copy[] {
  const left = new Set<Copy>();
  for (const { name, firstLine, lastLine } of after) {
    const copy = before.find(
      (each) => each.name === name && each.firstLine <= lastLine && each.lastLine >= firstLine && !left.has(each),
    );
    if (copy !== undefined) left.add(copy);
  }
  return [...left];
}
