import type { Format } from "../../formats/format.ts";
import { HeadFinder } from "../../parse/detect/head-finder.ts";
import type { Layout } from "../../parse/detect/layout.ts";

/**
 * Whether a line is garbled depends on the lines above it, so one reader must take them in order. But a head that
 * another head follows means nothing to the lines below. Skimming finds those on any thread, and spares that reader:
 *
 *     head 1   read: the first of a block
 *     head 2   skipped
 *     head 3   read: the next line needs it
 *     \tat x   read
 *     head 4   skipped
 *     head 5   read: the last of a block
 */
export interface Skimming {
  readonly layout: Layout;
  readonly formats: readonly Format[] | undefined;
  /** Whether the records that hold secrets need their times. */
  readonly times: boolean;
}

/** A block's text, with a count in place of each run of lines that can be skipped. */
export type Skimmed = readonly (string | number)[];

export interface Skimmer {
  /** Takes whole lines, except at the block's edges. */
  push(text: string): void;
  readonly skimmed: Skimmed;
}

/** `secrets` are the lines, counted from 0, that hold one. */
export function createSkimmer({ layout, formats, times }: Skimming, secrets: ReadonlySet<number>): Skimmer {
  const finder = new HeadFinder(layout, formats);
  const followsYear = times && layout.firstMark !== undefined;
  const skimmed: (string | number)[] = [];
  let number = 0;
  let hour = "\n";

  /** Where times have no year, the reader counts the years, and must see the date change. */
  function startsNewHour(line: string): boolean {
    if (line.startsWith(hour)) return false;
    const time = finder.find(line)?.time ?? "";
    const [start, colon] = [line.indexOf(time), time.indexOf(":")];
    hour = start >= 0 && colon > 5 ? line.slice(0, start + colon) : "\n";
    return true;
  }

  function push(given: string): void {
    const text = given.includes("\r") ? given.replace(/\r\n?/g, "\n") : given;
    /** Where the text starts that is not yet in `skimmed`. */
    let from = 0;
    /** Where the line above starts, if it is a head that nothing needs so far. */
    let spare = -1;
    for (let start = 0, end = text.indexOf("\n"); end >= 0; start = end + 1, end = text.indexOf("\n", start)) {
      const line = text.slice(start, end);
      const isHead = finder.plain || finder.alwaysStartsRecord(line);
      if (isHead && spare >= 0) {
        if (spare > from) skimmed.push(text.slice(from, spare), 0);
        (skimmed[skimmed.length - 1] as number)++;
        from = start;
      }
      const isNeeded = times && ((isHead && followsYear && startsNewHour(line)) || secrets.has(number));
      spare = isHead && start > 0 && !isNeeded ? start : -1;
      number++;
    }
    skimmed.push(text.slice(from));
  }

  return { push, skimmed };
}
