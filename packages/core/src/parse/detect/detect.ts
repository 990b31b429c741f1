import { LogrinseError } from "../../errors/logrinse-error.ts";
import { GENERIC, knownFormat, knownFormats, PLAIN } from "../../formats/catalog.ts";
import type { Format } from "../../formats/format.ts";
import { chooseScale, type NumberReader } from "../../levels/numbers.ts";
import { chooseOrder, dateIn, type WrittenDate } from "../../time/date-order.ts";
import { lacksYear, type TimeParts, timeParts } from "../../time/parts.ts";
import { firstMark } from "../../time/years.ts";
import { zoneNamed } from "../../time/zones.ts";
import { detectDocument, headsIn } from "../documents/documents.ts";
import { isBlank, plainLine, untagged, withPlainSpaces } from "../lines.ts";
import type { ParseOptions } from "../options.ts";
import { detectEnvelopes, innerLines } from "../syntax/envelopes.ts";
import { GLANCE } from "../syntax/head.ts";
import { firstHead, readersOf } from "../syntax/readers.ts";
import { detectFormats } from "./formats.ts";
import { HeadFinder, layoutReaders } from "./head-finder.ts";
import type { Layout } from "./layout.ts";

/** How many lines that are not blank decide a log's formats. */
export const SAMPLE_LINES = 1000;

type Chosen = Pick<Layout, "name" | "formats" | "fallback" | "document">;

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

/** A head's time as it was written, and whether an envelope has one too. */
type SampleTime = readonly [time: string | undefined, isWrapped: boolean];

/** Takes the sample's times apart, without those that only repeat the date above. */
function timesIn(sample: readonly SampleTime[]): [string, TimeParts][] {
  const times: [string, TimeParts][] = [];
  let date = "\n";
  for (const [time, isWrapped] of sample) {
    if (time === undefined || time.startsWith(date)) continue;
    const parts = timeParts(time);
    // An envelope's time takes the place of one with no year.
    if (parts !== undefined && !(isWrapped && lacksYear(parts))) times.push([time, parts]);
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

/** Reads the sample in the chosen formats, to decide what its times and its numbered levels leave open. */
function decideValues(lines: ReturnType<typeof innerLines>, chosen: Chosen, options: ParseOptions): Partial<Layout> {
  const numbers: number[] = [];
  const keyLists = new Set<readonly string[]>();
  const gather: NumberReader = (number, keys) => {
    numbers.push(number);
    keyLists.add(keys);
    return undefined;
  };
  const finder = new HeadFinder(chosen, options.formats, false, undefined, gather);
  const times: SampleTime[] = chosen.document
    ? headsIn(
        chosen.document,
        lines.map(({ text }) => text),
        finder,
      ).map(({ time }) => [time, false])
    : lines.map(({ text, time }) => [
        finder.readHeader(text) ? undefined : finder.find(text)?.time,
        time !== undefined,
      ]);
  const scale = numbers.length === 0 ? undefined : (chooseScale(numbers, [...keyLists].flat()) ?? "unknown");
  return { scale, ...decideTimes(timesIn(times), chosen, options) };
}

/** The document that the lines are, unless they are in a format of the user's own or another one is named. */
function documentChoice(lines: readonly string[], options: ParseOptions): Chosen | undefined {
  const { inputFormat: name, pattern, formats = [] } = options;
  const isOwn = (format: Format): boolean =>
    name === undefined
      ? lines.slice(0, 20).some((line) => firstHead(readersOf(format, true).main, line, GLANCE))
      : format.name === name;
  if (pattern !== undefined || (name !== undefined && !knownFormat(name)?.document) || formats.some(isOwn))
    return undefined;
  const document = detectDocument(lines, name);
  if (document === undefined) return undefined;
  const { format } = document;
  return { name: format, document, formats: [{ format, own: false, trusted: true }], fallback: "any" };
}

function envelopesOf(lines: readonly string[], { inputFormat }: ParseOptions): string[] {
  if (inputFormat === undefined) return detectEnvelopes(lines.slice(0, SAMPLE_LINES));
  return inputFormat === GENERIC ? [] : [inputFormat];
}

/** Decides a log's layout from its first lines. */
export function detectLayout(sample: readonly string[], options: ParseOptions): Layout {
  const { inputFormat, formats = [] } = options;
  const lines = sample.map(plainLine).filter((line: string): boolean => !isBlank(line));
  const whole = documentChoice(lines, options) ?? namedChoice(options);
  const envelopes = whole ? [] : envelopesOf(lines, options);
  const inner = innerLines(lines, envelopes);
  const texts = inner.slice(0, SAMPLE_LINES).map(({ text }): string => untagged(withPlainSpaces(text)));
  const chosen: Chosen = whole ?? {
    ...detectFormats(texts, formats, inputFormat === GENERIC),
    fallback: inputFormat === GENERIC ? "generic" : "any",
  };
  return { ...chosen, envelopes, ...decideValues(inner, chosen, options) };
}
