import type { DateOrder } from "../formats/format.ts";
import { isRealDay, MINUTES_PER_DAY, MS_PER_MINUTE, minutesAt } from "./calendar.ts";
import { monthNumber } from "./months.ts";
import type { TimeParts } from "./parts.ts";

/** A date as it was written, which may have no year. */
export interface WrittenDate {
  readonly year: number | undefined;
  readonly month: number;
  readonly day: number;
}

/** The order chosen for a log's dates, and whether another fitted the sample too. */
export interface OrderChoice {
  readonly order: DateOrder;
  readonly assumed: boolean;
}

const LEAP_YEAR = 2000;

function dated(year: string | undefined, month: string, day: string): WrittenDate | undefined {
  let full = year === undefined ? undefined : Number(year);
  if (full !== undefined && full < 100) full += full < 69 ? 2000 : 1900;
  const date = { year: full, month: monthNumber(month), day: Number(day) };
  return isRealDay(full ?? LEAP_YEAR, date.month, date.day) ? date : undefined;
}

/** The date that a time's pieces give in this order, if the calendar has it. */
export function dateIn(order: DateOrder, { year, month, day, a, b, c }: TimeParts): WrittenDate | undefined {
  if (a === undefined || b === undefined) return month && day ? dated(year, month, day) : undefined;
  if (order === "dmy") return dated(c, b, a);
  return order === "ymd" && c?.length === 2 ? dated(a, b, c) : dated(c, a, b);
}

/** The orders that a date of this look could be in, the most usual first. */
function usualOrders(text: string, { a, c, half }: TimeParts): DateOrder[] {
  const slashes = text.includes(`${a}/`);
  if (c === undefined) return ["mdy", "dmy"];
  if (c.length === 4) return slashes || half ? ["mdy", "dmy"] : ["dmy", "mdy"];
  if (text.includes(`${a}-`)) return ["ymd", "dmy", "mdy"];
  return slashes ? ["mdy", "ymd", "dmy"] : ["dmy", "ymd", "mdy"];
}

/** Decides one order for the dates of a log, from its distinct times and the moment when it was last written. */
export function chooseOrder(
  times: ReadonlyMap<string, TimeParts>,
  mtime: number,
  formatsOrder?: DateOrder,
): OrderChoice | undefined {
  const open = [...times].filter(([, parts]: [string, TimeParts]): boolean => parts.a !== undefined);
  const first = open[0];
  if (first === undefined) return undefined;
  const latest = mtime / MS_PER_MINUTE + 2 * MINUTES_PER_DAY;
  const readings = usualOrders(...first).map((order: DateOrder) => {
    const days = open.flatMap(([, parts]: [string, TimeParts]): number[] => {
      const date = dateIn(order, parts);
      return date ? [minutesAt(date.year ?? LEAP_YEAR, date.month, date.day)] : [];
    });
    const last = days.reduce((most: number, day: number): number => Math.max(most, day), 0);
    const travel = days.reduce(
      (sum: number, day: number, at: number): number => sum + Math.abs(day - (days[at - 1] ?? day)),
      0,
    );
    return { order, faults: open.length - days.length, future: Number(last > latest), travel, key: days.join() };
  });
  // Of the orders that give real dates, a log is likelier to be in the past, and to move by days than by months.
  readings.sort((x, y): number => x.faults - y.faults || x.future - y.future || x.travel - y.travel);
  const best = readings[0] as (typeof readings)[number];
  const expected = readings.find(({ order }): boolean => order === formatsOrder);
  if (expected?.faults === best.faults && expected.future === best.future)
    return { order: expected.order, assumed: false };
  const assumed = readings.some((other): boolean => other.faults === best.faults && other.key !== best.key);
  return { order: best.order, assumed };
}
