import { LogrinseError } from "../errors/logrinse-error.ts";
import type { ParseOptions } from "../parse/options.ts";
import { readTime } from "../time/reader.ts";

/** What it takes to read a time that a user typed. */
export interface MomentOptions extends Pick<ParseOptions, "timezone" | "dateOrder" | "year"> {
  /** What an age counts back from, in epoch milliseconds. The clock by default. */
  readonly now?: number;
}

const AGE: RegExp = /^-?((?:\d+(?:\.\d+)? ?[a-z]+ ?)+?)(?:ago)?$/;
const AGE_PART: RegExp = /(\d+(?:\.\d+)?) ?([a-z]+) ?/gy;
const UNITS: readonly (readonly [RegExp, number])[] = [
  [/^ms$/, 1],
  [/^s(?:ec(?:ond)?s?)?$/, 1000],
  [/^m(?:in(?:ute)?s?)?$/, 60_000],
  [/^h(?:(?:ou)?rs?)?$/, 3_600_000],
  [/^d(?:ays?)?$/, 86_400_000],
  [/^w(?:eeks?)?$/, 604_800_000],
];
const EARLIEST: number = Date.UTC(1000, 0);

/** The milliseconds in `2h`, `1h30m` or `3 days ago`, or NaN. */
function ageIn(text: string): number {
  if (text === "now") return 0;
  const parts = [...(AGE.exec(text)?.[1] ?? "").matchAll(AGE_PART)];
  const lengths = parts.map(
    ([, count, unit]) => Number(count) * (UNITS.find(([name]) => name.test(unit as string))?.[1] ?? Number.NaN),
  );
  return parts.length > 0 ? lengths.reduce((sum, each) => sum + each) : Number.NaN;
}

/** Reads a date, a time or an age, and gives it as a record would. A date alone is its midnight. */
export function readMoment(typed: string, options: MomentOptions): string {
  const text = typed.trim();
  const age = ageIn(text.toLowerCase());
  if (!Number.isNaN(age)) return new Date(Math.max(EARLIEST, (options.now ?? Date.now()) - age)).toISOString();
  const withSeconds = text.replace(/([T ]\d\d?:\d\d)(?![\d:])/, "$1:00");
  const time = readTime(withSeconds, options) ?? readTime(`${text} 00:00:00`, options);
  if (time) return time;
  throw new LogrinseError(`"${typed}" is not a time; write it like 2025-03-04, 2025-03-04T10:00:00Z or 2h`);
}
