import { numberGroups } from "../patterns/groups.ts";
import { readEpoch } from "./epoch.ts";
import { monthTest } from "./months.ts";
import { dateShapes, type TimeShape, timeShapes } from "./shapes.ts";

/** The pieces of a time as it was written, named as in `TimeShape`. */
export type TimeParts = Partial<
  Record<
    "year" | "month" | "day" | "a" | "b" | "c" | "hour" | "minute" | "second" | "fraction" | "half" | "zone" | "epoch",
    string
  >
>;

interface CompiledShape {
  readonly regex: RegExp;
  readonly names: readonly string[];
}

const LONGEST_TIME = 80;

let shapes: readonly TimeShape[] | undefined;
let mayMatch: readonly ((text: string) => boolean)[] | undefined;
const compiled: CompiledShape[] = [];

function compile(shape: TimeShape): CompiledShape {
  const { source, names } = numberGroups(shape.pattern);
  // Go adds its monotonic clock, Java a zone's name in brackets and JavaScript one in parentheses. An unknown
  // abbreviation leaves the zone to `timezone`.
  return { regex: new RegExp(String.raw`^(?:${source})(?: m=\S+|\[[\w/+-]+\]| \([\w ]+\)| [A-Z]{2,5})?$`), names };
}

/** Takes a text apart, if all of it is a time or a date. */
export function timeParts(text: string): TimeParts | undefined {
  if (text.length > LONGEST_TIME) return undefined;
  shapes ??= [...timeShapes(), ...dateShapes()];
  mayMatch ??= shapes.map(({ pattern }) => monthTest(pattern));
  for (let index = 0; index < shapes.length; index++) {
    if (!mayMatch[index]?.(text)) continue;
    compiled[index] ??= compile(shapes[index] as TimeShape);
    const { regex, names } = compiled[index] as CompiledShape;
    const match = regex.exec(text);
    if (match === null) continue;
    const parts: Record<string, string> = {};
    for (let group = 0; group < names.length; group++) {
      const piece = match[group + 1];
      if (piece !== undefined) parts[names[group] as string] = piece;
    }
    return parts;
  }
  return undefined;
}

/** Whether all of a text is a time, a date or an epoch. */
export function isTime(text: string | undefined): boolean {
  return text !== undefined && (readEpoch(text) !== undefined || timeParts(text) !== undefined);
}

/** Whether a time leaves its year to be worked out. */
export function lacksYear(parts: TimeParts): boolean {
  return parts.year === undefined && parts.c === undefined && parts.epoch === undefined;
}
