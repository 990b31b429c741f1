import { withoutGroups } from "../patterns/groups.ts";
import { monthName } from "./months.ts";
import { AMBIGUOUS_ZONES, ZONE_HOURS } from "./zone-names.ts";

/**
 * One way to write a time. Its groups are `year`, `month` and `day` (or `a`, `b` and `c`, where their order must be
 * decided), `hour`, `minute`, `second`, `fraction` with the mark before it, `half`, `zone` and `epoch`.
 */
export interface TimeShape {
  readonly name: string;
  readonly pattern: string;
  /** Other numbers look the same, so it is a time only where a format or a whole column says so. */
  readonly weak?: true;
}

/** These are tried first, since nearly every log has them. */
const USUAL_MONTHS: string = "Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec";
const OTHER_WEEKDAYS: string = "Mo|Di|Mi|Do|Fr|Sa|So|lun|mar|mer|mié|jeu|jue|gio|ven|vie|sam|s[aá]b|dim|dom";

/** The list stands in a lookahead, or V8 would compile what follows it once for each name. */
export function namedMonth(): string {
  const letter = "[A-Za-z\\u00e0-\\u017f]";
  return String.raw`(?=(?:${USUAL_MONTHS}|${monthName()})(?!${letter}))(?<month>${letter}{3,10})(?!${letter})\.?`;
}

function buildShapes(): TimeShape[] {
  const weekday = `(?:(?:(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun)[a-z]{0,6}|(?:${OTHER_WEEKDAYS})\\.?),? )?`;
  const year = String.raw`(?<year>(?:19|2[01])\d\d)`;
  const month = "(?<month>1[0-2]|0?[1-9])";
  const day = String.raw`(?<day>3[01]|[12]\d|0?[1-9])`;
  const monthDay = String.raw`(?<month>1[0-2]|0[1-9])(?<day>3[01]|[12]\d|0[1-9])`;
  const named = namedMonth();
  const hour = String.raw`(?<hour>2[0-4]|[01]?\d)`;
  const fraction = String.raw`(?<fraction>[.:]\d{1,12}|,\d{3,9}|,\d\d?(?=[Z+ \]]|$))?(?!\d)`;
  const half = String.raw`(?:[ \u00a0\u202f]?(?<half>[AP]M|[ap]m)(?![A-Za-z]))?`;
  const clock = String.raw`${hour}:(?<minute>[0-5]?\d)(?::(?<second>60|[0-5]?\d)${fraction}|(?![\d:]))${half}`;
  const compact = String.raw`(?<hour>2[0-3]|[01]\d)[-._]?(?<minute>[0-5]\d)[-._]?(?<second>[0-5]\d)${fraction}`;
  const offset = String.raw`[+-](?:0\d|1[0-4])(?::?(?:00|30|45))?(?![\d.-]|:\d)`;
  const names = [...Object.keys(ZONE_HOURS), ...AMBIGUOUS_ZONES].join("|");
  // Written plainly, with `\b` after it, this list makes V8 take twenty times as long to compile each shape.
  const zoneName = `(?=(?:${names})(?![A-Za-z]))[A-Z]{3,4}`;
  const zoneText = String.raw`[Zz](?![A-Za-z\d])|(?:GMT|UTC)[+-]\d\d?(?::?\d\d)?|${offset}(?: ${zoneName})?|${zoneName}`;
  const zone = `(?: ?(?<zone>${zoneText}))?`;
  const gap = "(?:[Tt_:@|-]|,?[ \\u00a0\\u202f]{1,2}| --? |::| (?:at|@|um|à|às|a las|alle) |[\\t,;])";
  return [
    { name: "year first", pattern: `${weekday}${year}[-/.]${month}[-/.]${day}${gap}${clock}${zone}` },
    { name: "year first, no colons", pattern: `${year}[-/.]${month}[-/.]${day}[T _-]${compact}${zone}` },
    { name: "year, month name", pattern: `${year}[-/ ]${named}[-/ ] ?${day}${gap}${clock}${zone}` },
    {
      name: "day, month name",
      pattern: String.raw`${weekday}${day}(?:[-/ .]|\. | de )?${named}(?:(?:[-/ ,]{0,2}| de )(?<year>\d{4}|\d\d(?!:\d\d:\d\d(?!:\d\d(?!\d)))))?${gap}${clock}${zone}`,
    },
    {
      name: "month name, day",
      pattern: String.raw`${weekday}${named}(?:[-/ ]|(?<=\.)) ?${day}(?:st|nd|rd|th)?(?:(?:,? |[-/])${year}${gap}${clock}${zone}|[ -] ?${clock}${zone}(?: ${year}(?![\w.:-])${zone})?)`,
    },
    {
      name: "numbers in any order",
      pattern: String.raw`${weekday}(?<a>\d\d?)[-/.](?<b>\d\d?)[-/.](?<c>(?:19|2[01])?\d\d)${gap}${clock}${zone}`,
    },
    {
      name: "no year",
      pattern: String.raw`(?<a>[0-3]?\d)[-/.](?<b>[0-3]?\d)[ T|-] ?(?=\d\d?:\d\d:\d\d)${clock}${zone}`,
    },
    { name: "compact date", pattern: `${year}${monthDay}[T _:-]${clock}${zone}` },
    { name: "compact", pattern: `${year}${monthDay}[T _:-]${compact}${zone}` },
    { name: "short compact date", pattern: String.raw`(?<year>\d\d)${monthDay} {1,2}(?=\d\d?:\d\d:)${clock}` },
    { name: "CJK", pattern: `${year}[年년] ?${month}[月월] ?${day}[日일] ?${clock}${zone}` },
    { name: "short compact", pattern: String.raw`(?<year>\d\d)?${monthDay}[ /](?=\d{6})${compact}`, weak: true },
    { name: "month and day digits", pattern: String.raw`${monthDay} (?=\d\d:\d\d:)${clock}`, weak: true },
    {
      name: "digits only",
      pattern: String.raw`${year}${monthDay}(?=\d{6})(?<hour>2[0-3]|[01]\d)(?<minute>[0-5]\d)(?<second>[0-5]\d)(?<fraction>[.,]\d{1,9}|\d{3})?(?!\d)${zone}`,
      weak: true,
    },
    {
      name: "epoch",
      pattern: String.raw`(?<epoch>(?:1\d|2[01])\d{8}(?:\.\d{1,9}|(?:\d{3}){0,3}))(?!\w|\.\d)`,
      weak: true,
    },
  ];
}

/** The ways to write a date alone, which stands for its midnight. */
export function dateShapes(): TimeShape[] {
  const year = String.raw`(?<year>(?:19|2[01])\d\d)`;
  return [
    { name: "date, year first", pattern: String.raw`${year}[-/.](?<month>\d\d?)[-/.](?<day>\d\d?)` },
    { name: "date, year and month name", pattern: String.raw`${year}[-/.]${namedMonth()}[-/]?(?<day>\d\d?)` },
    { name: "date, day first", pattern: String.raw`(?<day>\d\d?)\.?[-/ ]${namedMonth()}[-/ ]${year}` },
    { name: "date, month first", pattern: String.raw`${namedMonth()} (?<day>\d\d?),? ${year}` },
    { name: "date in any order", pattern: String.raw`(?<a>\d\d?)[-/.](?<b>\d\d?)[-/.](?<c>(?:19|2[01])\d\d)` },
  ];
}

let shapes: readonly TimeShape[] | undefined;

/** Every way to write a date with a time of day. */
export function timeShapes(): readonly TimeShape[] {
  shapes ??= buildShapes();
  return shapes;
}

/** A pattern, with no groups, for the times that nothing else looks like. */
export function anyTime(): string {
  const strong = timeShapes().filter((shape: TimeShape): boolean => !shape.weak);
  return `(?:${strong.map((shape: TimeShape): string => withoutGroups(shape.pattern)).join("|")})`;
}
