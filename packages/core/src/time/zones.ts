import { LogrinseError } from "../errors/logrinse-error.ts";
import { MINUTES_PER_DAY, MS_PER_MINUTE, minutesAt } from "./calendar.ts";
import { ZONE_HOURS } from "./zone-names.ts";

/** Gives the minutes east of UTC at a wall-clock time, itself in minutes since 1970. */
export type Zone = (wallMinutes: number) => number;

const OFFSET = /^(?:GMT|UTC)?([+-])(\d\d?):?(\d\d)?(?: [A-Z]{2,5})?$/;
const MAX_CACHED_DAYS = 4096;

/** The minutes east of UTC that `Z`, `+01:00`, `GMT-3` or `CEST` stands for. */
export function fixedOffset(text: string): number | undefined {
  if (text === "Z" || text === "z") return 0;
  const match = OFFSET.exec(text);
  if (match === null) return Object.hasOwn(ZONE_HOURS, text) ? (ZONE_HOURS[text] as number) * 60 : undefined;
  const minutes = Number(match[2]) * 60 + Number(match[3] ?? 0);
  if (minutes > 18 * 60) return undefined;
  return match[1] === "-" ? -minutes : minutes;
}

function wallClock(name: string): Intl.DateTimeFormat {
  const digits = "numeric";
  try {
    return new Intl.DateTimeFormat("en-US", {
      timeZone: name,
      hourCycle: "h23",
      year: digits,
      month: digits,
      day: digits,
      hour: digits,
      minute: digits,
    });
  } catch {
    throw new LogrinseError(
      `unknown time zone "${name}": use a name such as Europe/Berlin, or an offset such as +01:00`,
    );
  }
}

function ianaZone(name: string): Zone {
  const clock = wallClock(name);
  const offsetAt = (utc: number): number => {
    const numbers = (clock.format(utc * MS_PER_MINUTE).match(/\d+/g) ?? []).map(Number);
    const [month = 1, day = 1, year = 1970, hour = 0, minute = 0] = numbers;
    return minutesAt(year, month, day) + hour * 60 + minute - utc;
  };
  const days = new Map<number, number>();
  const offsetOnDay = (day: number): number => {
    if (days.size > MAX_CACHED_DAYS) days.clear();
    const offset = days.get(day) ?? offsetAt(day * MINUTES_PER_DAY);
    days.set(day, offset);
    return offset;
  };
  return (wall: number): number => {
    const day = Math.floor(wall / MINUTES_PER_DAY);
    const before = offsetOnDay(day - 1);
    const after = offsetOnDay(day + 2);
    if (before === after || offsetAt(wall - before) === before) return before;
    // A time in the gap exists under neither offset, and takes the earlier one.
    return offsetAt(wall - after) === after ? after : before;
  };
}

const zones = new Map<string, Zone>();

/** The zone with an IANA name, an abbreviation or an offset. Throws if there is none. */
export function zoneNamed(name = "UTC"): Zone {
  let zone = zones.get(name);
  if (zone === undefined) {
    // CET and its like are IANA names too, and as such they follow daylight saving.
    const offset = /^[CEMW]ET$/.test(name) ? undefined : fixedOffset(name);
    zone = offset === undefined ? ianaZone(name) : (): number => offset;
    zones.set(name, zone);
  }
  return zone;
}
