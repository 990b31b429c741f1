import { LogrinseError } from "../../errors/logrinse-error.ts";
import { GENERIC, knownFormat, knownFormats, PLAIN } from "../../formats/catalog.ts";
import type { Format } from "../../formats/format.ts";
import { chooseOrder, dateIn, type WrittenDate } from "../../time/date-order.ts";
import { lacksYear, type TimeParts, timeParts } from "../../time/parts.ts";
import { firstMark } from "../../time/years.ts";
import { zoneNamed } from "../../time/zones.ts";
import { isBlank, plainLine, untagged } from "../lines.ts";
import type { ParseOptions } from "../options.ts";
import { detectEnvelopes, innerLines } from "../syntax/envelopes.ts";
import { readersOf } from "../syntax/readers.ts";
import { detectFormats } from "./formats.ts";
import { HeadFinder, layoutReaders } from "./head-finder.ts";
import type { Layout } from "./layout.ts";

/** How many lines that are not blank decide a log's formats. */
export const SAMPLE_LINES = 1000;

type Chosen = Pick<Layout, "name" | "formats" | "fallback">;

function ownChoice(format: Format): Chosen {
  return {
    name: format.name,
    formats: [{ format: readersOf(format, true).format, own: true, trusted: true }],
    fallback: "none",
  };
}

/** The format that the options name, unless they leave anything to detection. */
function namedChoice({ pattern, inputFormat: name, formats = [] }: ParseOptions): Chosen | undefined {
  if (pattern !== undefined) return ownChoice({ name: "pattern", pattern });
  const own = formats.find((format: Format): boolean => format.name === name);
  if (own !== undefined) return ownChoice(own);
  if (name === undefined || name === GENERIC || knownFormat(name)?.envelope) return undefined;
  if (name === PLAIN) return { name, formats: [], fallback: "none" };
  if (knownFormat(name)) return { name, formats: [{ format: name, own: false, trusted: true }], fallback: "none" };
  const names = [...formats, ...knownFormats(), { name: GENERIC }, { name: PLAIN }].map(
    (format): string => format.name,
  );
  throw new LogrinseError(`no format is named "${name}": use one of ${names.sort().join(", ")}`);
}

/**
 * Throws a `LogrinseError` if the options hold a bad pattern, zone, year or format name.
 * @example
 * checkParseOptions({ timezone: "Mars/Olympus" }); // throws
 */
export function checkParseOptions(options: ParseOptions): void {
  const { year, dateOrder, pattern, inputFormat } = options;
  if (pattern !== undefined && inputFormat !== undefined)
    throw new LogrinseError("give a pattern or a format's name, not both");
  if (year !== undefined && !(Number.isInteger(year) && year >= 1000 && year <= 9000)) {
    throw new LogrinseError(`the year must have four digits, as 2025 has, not ${year}`);
  }
  if (dateOrder !== undefined && !["dmy", "mdy", "ymd"].includes(dateOrder)) {
    throw new LogrinseError(`the date order must be dmy, mdy or ymd, not ${dateOrder}`);
  }
  zoneNamed(options.timezone);
  for (const format of options.formats ?? []) readersOf(format, true);
  namedChoice(options);
}

/** The times of the sample's heads, without those that only repeat the date above. */
function sampleTimes(
  lines: readonly { text: string; time?: string | undefined }[],
  finder: HeadFinder,
): [string, TimeParts][] {
  const times: [string, TimeParts][] = [];
  let date = "\n";
  for (const { text, time: outer } of lines) {
    const time = finder.readHeader(text) ? undefined : finder.find(text)?.time;
    if (time === undefined || time.startsWith(date)) continue;
    const parts = timeParts(time);
    // An envelope's time takes the place of one with no year.
    if (parts !== undefined && !(outer !== undefined && lacksYear(parts))) times.push([time, parts]);
    date = /^[^:]{8,}:/.exec(time)?.[0] ?? "\n";
  }
  return times;
}

function decideTimes(times: readonly [string, TimeParts][], chosen: Chosen, options: ParseOptions): Partial<Layout> {
  const mtime = options.mtime ?? Date.now();
  const expected = chosen.formats.map((each) => layoutReaders(each).format.dateOrder).find(Boolean);
  const choice = options.dateOrder
    ? { order: options.dateOrder, assumed: false }
    : chooseOrder(new Map(times), mtime, expected);
  const dateOrder = choice?.order ?? expected;
  const dates = times.flatMap(([, parts]): WrittenDate | [] =>
    lacksYear(parts) ? (dateIn(dateOrder ?? "mdy", parts) ?? []) : [],
  );
  const mark = firstMark(dates, mtime);
  return { dateOrder, orderAssumed: choice?.assumed, firstMark: mark && { ...mark, year: options.year ?? mark.year } };
}

/** Decides a log's layout from its first lines. */
export function detectLayout(sample: readonly string[], options: ParseOptions): Layout {
  const { inputFormat, formats = [] } = options;
  const lines = sample.map(plainLine).filter((line: string): boolean => !isBlank(line));
  const named = namedChoice(options);
  const detectable = inputFormat === undefined && named === undefined;
  const envelopes = detectable
    ? detectEnvelopes(lines.slice(0, SAMPLE_LINES))
    : named || inputFormat === GENERIC
      ? []
      : [inputFormat as string];
  const inner = innerLines(lines, envelopes);
  const texts = inner.slice(0, SAMPLE_LINES).map(({ text }): string => untagged(text));
  const chosen: Chosen = named ?? {
    ...detectFormats(texts, formats, inputFormat === GENERIC),
    fallback: inputFormat === GENERIC ? "generic" : "any",
  };
  const times = sampleTimes(inner, new HeadFinder(chosen, formats));
  return { ...chosen, envelopes, ...decideTimes(times, chosen, options) };
}
