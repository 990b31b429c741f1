import type { DateOrder } from "../formats/format.ts";
import { isDigit } from "../text/characters.ts";
import { detach } from "../text/detach.ts";
import { isRealDay, minutesAt, minuteText } from "./calendar.ts";
import { dateIn, type WrittenDate } from "./date-order.ts";
import { readEpoch } from "./epoch.ts";
import { type TimeParts, timeParts } from "./parts.ts";
import { isAfter, latestYear, type YearMark, yearAfter } from "./years.ts";
import { fixedOffset, type Zone, zoneNamed } from "./zones.ts";

/** What a time's own text may leave out. */
export interface TimeOptions {
  readonly timezone?: string | undefined;
  readonly year?: number | undefined;
  readonly mtime?: number | undefined;
  readonly dateOrder?: DateOrder | undefined;
}

/** The last time read. Most times differ from it only in their seconds, and need no arithmetic. */
interface SameMinute {
  readonly length: number;
  readonly before: string;
  readonly after: string;
  readonly utcMinute: string;
  /** The text was already in the record's form. */
  readonly verbatim: boolean;
  readonly mark: number;
}

const DOT = 46;

function minuteOfDay({ hour = "0", minute = "0", half }: TimeParts): number {
  const hours = Number(hour);
  const pastNoon = half === "PM" || half === "pm";
  return (half && hours <= 12 ? (hours % 12) + (pastNoon ? 12 : 0) : hours) * 60 + Number(minute);
}

function fractionText(fraction = ""): string {
  if (fraction === "") return "";
  if (isDigit(fraction.charCodeAt(0))) return `.${fraction}`;
  // After a colon stands a count of milliseconds, which some programs do not pad.
  return `.${fraction.slice(1).padStart(fraction.startsWith(":") ? 3 : 0, "0")}`;
}

/** Turns the times of one log into UTC, in their order, since a missing year follows from the times above. */
export class TimeReader {
  private readonly zone: Zone;
  private last: SameMinute | undefined;
  /** Whether the last time read had no year. */
  yearless = false;

  /** Without a `mark`, each missing year is worked out alone. */
  constructor(
    private readonly options: TimeOptions,
    public mark?: YearMark,
  ) {
    this.zone = zoneNamed(options.timezone);
  }

  /** The time in a record's form, if all of the text is a time. */
  read(text: string): string | undefined {
    const { last } = this;
    return (last?.length === text.length && this.readInSameMinute(text, last)) || this.readAfresh(text);
  }

  private readInSameMinute(text: string, last: SameMinute): string | undefined {
    const start = last.before.length;
    const end = text.length - last.after.length;
    // V8 compiles `startsWith` to a loop that is three times slower than this on a slice of a block.
    if (text.indexOf(last.before) !== 0 || !text.endsWith(last.after)) return undefined;
    if (text.charCodeAt(start) > 53) return undefined;
    for (let at = start; at < end; at++) {
      const code = text.charCodeAt(at);
      if (at === start + 2 ? code !== last.mark : !isDigit(code)) return undefined;
    }
    if (last.verbatim) return text;
    if (end === start + 2 || last.mark === DOT) return `${last.utcMinute}${text.slice(start, end)}Z`;
    return `${last.utcMinute}${text.slice(start, start + 2)}${fractionText(text.slice(start + 2, end))}Z`;
  }

  private readAfresh(text: string): string | undefined {
    this.last = undefined;
    this.yearless = false;
    // Fourteen or seventeen digits are no epoch, and are left to the shapes.
    const epoch = readEpoch(text);
    if (epoch !== undefined) return epoch;
    const parts = timeParts(text);
    const date = parts && dateIn(this.options.dateOrder ?? "mdy", parts);
    if (parts === undefined || date === undefined) return undefined;
    this.yearless = date.year === undefined;
    const year = date.year ?? this.yearOf(date);
    if (!isRealDay(year, date.month, date.day)) return undefined;
    const wall = minutesAt(year, date.month, date.day) + minuteOfDay(parts);
    const offset = (parts.zone === undefined ? undefined : fixedOffset(parts.zone)) ?? this.zone(wall);
    const utcMinute = minuteText(wall - offset);
    // Few readers of ISO times accept a leap second.
    const second = parts.second === "60" ? "59" : (parts.second ?? "").padStart(2, "0");
    const time = `${utcMinute}${second}${fractionText(parts.fraction)}Z`;
    this.remember(text, parts, utcMinute, time);
    return time;
  }

  private remember(text: string, parts: TimeParts, utcMinute: string, time: string): void {
    const { hour, minute, second = "", fraction = "" } = parts;
    const clock = `${hour}:${minute}:${second}${fraction}`;
    const at = text.lastIndexOf(clock);
    if (at < 0 || second.length !== 2) return;
    const end = at + clock.length;
    this.last = {
      length: text.length,
      before: detach(text.slice(0, end - fraction.length - 2)),
      after: text.slice(end),
      utcMinute,
      verbatim: time === text,
      mark: fraction === "" ? 0 : fraction.charCodeAt(0),
    };
  }

  private yearOf(date: WrittenDate): number {
    const { mark } = this;
    const { year: given, mtime = Date.now() } = this.options;
    if (mark === undefined) return given ?? latestYear(date, mtime);
    let year = yearAfter(mark, date.month);
    // Lines out of order must not carry a log past its last write.
    if (given === undefined && year > mark.year && isAfter(year, date, mtime)) year = mark.year;
    this.mark = { year, month: date.month };
    return year;
  }
}

/**
 * Reads a time in any shape that logs use, or a date alone, into a record's form.
 * @example
 * readTime("4 Mar 2025 11:00", { timezone: "Europe/Berlin" }); // "2025-03-04T10:00:00Z"
 */
export function readTime(text: string, options: TimeOptions = {}): string | undefined {
  const trimmed = text.trim();
  const read = (dateOrder: DateOrder): string | undefined => new TimeReader({ ...options, dateOrder }).read(trimmed);
  return options.dateOrder ? read(options.dateOrder) : (read("mdy") ?? read("dmy") ?? read("ymd"));
}
