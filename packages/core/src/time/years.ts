import { isRealDay, MINUTES_PER_DAY, MS_PER_MINUTE, minutesAt } from "./calendar.ts";
import type { WrittenDate } from "./date-order.ts";

/** Where in the calendar a log stands, for times that have no year. */
export interface YearMark {
  readonly year: number;
  readonly month: number;
}

/** A log's clock may be a zone ahead of the file system's. */
const CLOCK_SLACK = 1.5 * MINUTES_PER_DAY;

/** Whether a day comes clearly after a moment in epoch milliseconds. */
export function isAfter(year: number, { month, day }: WrittenDate, moment: number): boolean {
  return minutesAt(year, month, day) > moment / MS_PER_MINUTE + CLOCK_SLACK;
}

/** The last year in which this day is not after the moment. */
export function latestYear(date: WrittenDate, moment: number): number {
  let year = new Date(moment).getUTCFullYear() + 1;
  while (isAfter(year, date, moment) || !isRealDay(year, date.month, date.day)) year--;
  return year;
}

/** The year of a month that follows the mark. One or two months back is a late write; all else moves forward. */
export function yearAfter(mark: YearMark, month: number): number {
  const step = month - mark.month;
  if (step >= 10) return mark.year - 1;
  return step < -2 ? mark.year + 1 : mark.year;
}

/** The mark at a log's first date, such that the last of the dates given is not after `mtime`. */
export function firstMark(dates: readonly WrittenDate[], mtime: number): YearMark | undefined {
  const [first] = dates;
  const last = dates.at(-1);
  if (first === undefined || last === undefined) return undefined;
  let mark: YearMark = { year: 0, month: first.month };
  let leapDayAt: number | undefined;
  for (const { month, day } of dates) {
    mark = { year: yearAfter(mark, month), month };
    if (month === 2 && day === 29) leapDayAt ??= mark.year;
  }
  let year = latestYear(last, mtime) - mark.year;
  while (leapDayAt !== undefined && !isRealDay(year + leapDayAt, 2, 29)) year--;
  return { year, month: first.month };
}
