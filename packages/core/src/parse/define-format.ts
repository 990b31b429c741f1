import { LogrinseError } from "../errors/logrinse-error.ts";
import { GENERIC, PLAIN, UNPARSED } from "../formats/catalog.ts";
import type { Format, FormatSample } from "../formats/format.ts";
import { LEVELS } from "../levels/levels.ts";
import { findMismatch } from "../patterns/explain.ts";
import type { LogRecord } from "../records/record.ts";
import { parse } from "./parser.ts";
import { GLANCE } from "./syntax/head.ts";
import { firstHead, patternsOf, readersOf } from "./syntax/readers.ts";
import { withoutBigInts } from "./syntax/values.ts";

/** The year of a sample whose times have none. */
export const SAMPLE_YEAR = 2025;

function canonical(value: unknown): string {
  const sorted = (_: string, item: unknown): unknown =>
    typeof item === "object" && item !== null && !Array.isArray(item)
      ? Object.fromEntries(Object.entries(item).sort())
      : item;
  return JSON.stringify(withoutBigInts(value), sorted) ?? "nothing";
}

function sampleFault(format: Format, { text, records }: FormatSample): string | undefined {
  const got = parse(text, { formats: [format], inputFormat: format.name, year: SAMPLE_YEAR });
  const unparsed = got.find((record: LogRecord): boolean => record.format === UNPARSED);
  if (unparsed !== undefined) {
    const { column, expected } = findMismatch(
      patternsOf(format)[0] as string,
      unparsed.message.split("\n")[0] as string,
      true,
    );
    return `stops matching at line ${unparsed.line}, column ${column}, where the pattern expects ${expected}`;
  }
  if (got.length !== records.length) return `gives ${got.length} records, not ${records.length}`;
  for (const [at, wanted] of records.entries()) {
    for (const [key, value] of Object.entries(wanted)) {
      const found = canonical(got[at]?.[key as keyof LogRecord]);
      if (found !== canonical(value))
        return `gives ${found} as the ${key} of record ${at + 1}, not ${canonical(value)}`;
    }
  }
  return undefined;
}

function faultIn(format: Format): string | undefined {
  if ([PLAIN, UNPARSED, GENERIC].includes(format.name)) return "that name is reserved";
  const patterns: unknown = patternsOf(format);
  const isPattern = (pattern: unknown): boolean => typeof pattern === "string" && pattern !== "";
  if (!Array.isArray(patterns) || patterns.length === 0 || !patterns.every(isPattern)) {
    return "its pattern must be a string that holds a regex or grok, or a list of such strings";
  }
  const badLevel = Object.values(format.levels ?? {}).find((level: string): boolean => !Object.hasOwn(LEVELS, level));
  if (badLevel !== undefined) return `"${badLevel}" is no level: use one of ${Object.keys(LEVELS).join(", ")}`;
  const badType = Object.values(format.types ?? {}).find(
    (type: string): boolean => type !== "string" && type !== "number",
  );
  if (badType !== undefined) return `"${badType}" is no type: use string or number`;
  const { main } = readersOf(format, true);
  for (const [at, sample] of (format.samples ?? []).entries()) {
    const fault = sampleFault(format, sample);
    if (fault !== undefined) return `sample ${at + 1} ${fault}`;
  }
  const matching = (format.nearMisses ?? []).findIndex(
    (line: string): boolean => firstHead(main, line, GLANCE) !== undefined,
  );
  return matching < 0 ? undefined : `near miss ${matching + 1} matches`;
}

/**
 * Checks a format of your own against its samples and near misses, and gives it back for the option `formats`.
 * Throws a `LogrinseError` that says what is wrong.
 * @example
 * const till = defineFormat({ name: "till", pattern: "%{TIMESTAMP_ISO8601:time} till=%{INT:till} " });
 * parse("2025-03-04T10:00:00Z till=3 opened", { formats: [till] })[0].fields; // { till: 3 }
 */
export function defineFormat(format: Format): Format {
  if (typeof format?.name !== "string" || format.name === "") throw new LogrinseError("a format needs a name");
  let fault: string | undefined;
  try {
    fault = faultIn(format);
  } catch (error) {
    if (!(error instanceof LogrinseError)) throw error;
    fault = error.message;
  }
  if (fault !== undefined) throw new LogrinseError(`format "${format.name}": ${fault}`);
  return format;
}
