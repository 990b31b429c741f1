import { LEVELS, type LevelName } from "../levels/levels.ts";
import { toText } from "../output/json.ts";
import { fieldPairs } from "../output/pairs.ts";
import { compileLinear } from "../text/linear-regex.ts";
import { conditionsOf, readExpression } from "./expression.ts";
import { compareTimes } from "./instants.ts";
import { type MomentOptions, readMoment } from "./moments.ts";
import { reading } from "./query-error.ts";
import { compileWhere, type RecordTest, readLevel } from "./where.ts";

/** Which records to keep: those that pass every filter given. Plain data, so that it can be sent to a worker. */
export interface FilterOptions extends MomentOptions {
  /** This level and above. */
  readonly level?: string;
  /** A date, a time, or an age such as `2h`. Both ends are included, and a record with no time is left out. */
  readonly since?: string;
  readonly until?: string;
  /** Tests such as `status>=500`, with `= != < <= > >= ~ !~`, which `and`, `or` and parentheses may join. */
  readonly where?: readonly string[];
  /** An RE2 regex, looked for in the message and the original lines, or without those in the fields. */
  readonly grep?: string;
}

/** What a filter reads, so that a parser can leave out the rest. */
export interface FilterNeeds {
  readonly keys: readonly string[];
  /** No record below this level passes. */
  readonly minLevel: LevelName | undefined;
}

function leastLevel({ level = "unknown" }: FilterOptions): LevelName {
  return reading("level", () => readLevel(level));
}

function grepTest(pattern: string): RecordTest {
  const regex = reading("grep", () => compileLinear(pattern, "the search"));
  return (record) =>
    regex.test(record.message) ||
    (record.raw === undefined
      ? fieldPairs(record).some(([, value]) => regex.test(toText(value)))
      : regex.test(record.raw));
}

/**
 * Compiles filters into one test. It throws a `LogrinseError` for one that cannot be read.
 * @example
 * records.filter(createFilter({ level: "warning", since: "2h", where: ["status>=500"] }));
 */
export function createFilter(options: FilterOptions): RecordTest {
  const tests: RecordTest[] = [];
  if (options.level !== undefined) {
    const least = LEVELS[leastLevel(options)].severity;
    tests.push((record) => LEVELS[record.level].severity >= least);
  }
  if (options.since !== undefined) {
    const since = reading("since", () => readMoment(options.since as string, options));
    tests.push(({ time }) => time !== undefined && compareTimes(time, since) >= 0);
  }
  if (options.until !== undefined) {
    const until = reading("until", () => readMoment(options.until as string, options));
    tests.push(({ time }) => time !== undefined && compareTimes(time, until) <= 0);
  }
  for (const text of options.where ?? []) tests.push(reading("where", () => compileWhere(text, options)));
  if (options.grep !== undefined) tests.push(grepTest(options.grep));
  return tests.length === 0 ? () => true : tests.reduce((first, second) => (record) => first(record) && second(record));
}

/**
 * Says what a filter reads.
 * @example
 * filterNeeds({ level: "warn", where: ["status>=500"] }); // { keys: ["status"], minLevel: "warning" }
 */
export function filterNeeds({ level, where = [], grep }: FilterOptions): FilterNeeds {
  const least = leastLevel({ level });
  return {
    keys: [
      ...where
        .map(readExpression)
        .flatMap(conditionsOf)
        .map(({ key }) => key),
      ...(grep === undefined ? [] : ["raw"]),
    ],
    minLevel: least === "unknown" ? undefined : least,
  };
}
