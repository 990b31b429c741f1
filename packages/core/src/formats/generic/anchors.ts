import { withoutGroups } from "../../patterns/groups.ts";
import { monthTest } from "../../time/months.ts";
import { dateShapes, type TimeShape, timeShapes } from "../../time/shapes.ts";

/** Where a line has its time. */
export interface Anchor {
  readonly start: number;
  readonly end: number;
  /** The pattern of the time's shape, with no groups. */
  readonly shape: string;
}

/** A time starts neither inside a word nor inside a name such as `app.log.2025-03-04_10:00:00`. */
export const BEFORE_TIME = "(?:(?<![A-Za-z\\d]|\\w[-./_])|(?<=^[DIWEF]))(?!(?<=\\d:)\\d\\d?\\D)";
/** How far into a line its time may stand. */
export const HEAD_REACH = 200;

const TIME_OF_DAY = "(?:2[0-3]|[01]?\\d):[0-5]\\d:[0-5]\\d(?:[.,:]\\d{1,9})?(?!\\d|:\\d)(?: [AP]M\\b)?";

const finders = new Map<string, { readonly mayMatch: (text: string) => boolean; regex?: RegExp }>();

function find(shape: string, text: string): Anchor | undefined {
  const finder = finders.get(shape) ?? { mayMatch: monthTest(shape) };
  finders.set(shape, finder);
  if (!finder.mayMatch(text)) return undefined;
  finder.regex ??= new RegExp(`${BEFORE_TIME}(?:${shape})`);
  const match = finder.regex.exec(text);
  return match ? { start: match.index, end: match.index + match[0].length, shape } : undefined;
}

/** The shapes to look for, in rounds: the sure ones, those that other numbers share, a time of day, and a date. */
export function shapeRounds(): string[][] {
  rounds ??= [
    patterns(timeShapes().filter((shape: TimeShape): boolean => !shape.weak)),
    patterns(timeShapes().filter((shape: TimeShape): boolean => shape.weak === true)),
    [TIME_OF_DAY],
    patterns(dateShapes()).map((pattern: string): string => String.raw`${pattern}(?![\w.-])`),
  ];
  return rounds;
}

let rounds: string[][] | undefined;

function patterns(shapes: readonly TimeShape[]): string[] {
  return shapes.map((shape: TimeShape): string => withoutGroups(shape.pattern));
}

/** The first time in a line's head that has one of these shapes. */
export function findAnchor(line: string, shapes: readonly string[]): Anchor | undefined {
  const text = line.slice(0, HEAD_REACH + 60);
  if (!/\d[:./_-]\w|\d{6}|\d,? \d{4}|\d [A-Z][a-z]{2,8} \d{4}/.test(text)) return undefined;
  let first: Anchor | undefined;
  for (const shape of shapes) {
    const anchor = find(shape, text);
    if (anchor !== undefined && anchor.start < (first?.start ?? HEAD_REACH)) first = anchor;
    if (first !== undefined && first.start <= 1) break;
  }
  return first;
}
