import type { LevelName } from "../levels/levels.ts";
import { compareTimes } from "../query/instants.ts";
import type { LogRecord } from "../records/record.ts";
import { type Template, TemplateMiner } from "../templates/miner.ts";
import { detach } from "../text/detach.ts";
import type { Column } from "./column.ts";
import { createDigester, type Digest, noLevels } from "./digest.ts";
import { type Histogram, HistogramBuilder } from "./histogram.ts";
import { TopValues, type ValueCount } from "./top-values.ts";

/** A summary of records, as `logrinse stats --format json` prints it. */
export interface Stats {
  readonly version: 1;
  readonly records: number;
  /** How many of the records are lines that their file's format could not read. */
  readonly unparsed: number;
  /** The earliest and the latest time, where any record has one. */
  readonly first?: string;
  readonly last?: string;
  readonly levels: Readonly<Record<LevelName, number>>;
  readonly histogram: Histogram;
  readonly templates: readonly Template[];
  readonly users: readonly ValueCount[];
  readonly top: Readonly<Record<string, readonly ValueCount[]>>;
  /** False where there were too many distinct templates or values to remember: their counts may then be too low. */
  readonly exact: boolean;
}

/** What to sum up. */
export interface StatsOptions {
  /** The keys whose commonest values to list. One such as `method,status` lists pairs. */
  readonly top?: readonly string[];
  /** How long each list is. 10 by default. */
  readonly limit?: number;
}

/** Sums up records in one pass and bounded memory. The result does not depend on how they are batched. */
export interface StatsBuilder {
  add(records: Iterable<LogRecord>): void;
  addDigest(digest: Digest): void;
  result(): Stats;
}

function tally({ values, picks }: Column, into: TopValues): void {
  for (const pick of picks) into.add(values[pick] as string);
}

/**
 * Starts a summary. It shows what it is given, so parse cleaned text if the result is to be shared.
 * @example
 * const stats = createStats({ top: ["status"] });
 * stats.add(parse(clean(text).text));
 * stats.result().levels.error;
 */
export function createStats({ top = [], limit = 10 }: StatsOptions = {}): StatsBuilder {
  const levels = noLevels();
  const histogram = new HistogramBuilder();
  const miner = new TemplateMiner();
  const users = new TopValues();
  const chosen = top.map((key) => ({ key, values: new TopValues() }));
  let unparsed = 0;
  let first: string | undefined;
  let last: string | undefined;

  function addDigest(digest: Digest): void {
    for (const level of Object.keys(levels) as LevelName[]) levels[level] += digest.levels[level];
    unparsed += digest.unparsed;
    if (digest.first && (!first || compareTimes(digest.first, first) < 0)) first = detach(digest.first);
    if (digest.last && (!last || compareTimes(digest.last, last) > 0)) last = detach(digest.last);
    const runs = digest.seconds;
    for (let at = 0; at < runs.length; at += 4) {
      histogram.add(runs[at] as number, runs[at + 1] as number, runs[at + 2] as number, runs[at + 3] as number);
    }
    miner.addColumn(digest.shapes);
    tally(digest.users, users);
    for (const [at, { values }] of chosen.entries()) tally(digest.top[at] as Column, values);
  }

  return {
    addDigest,
    add(records: Iterable<LogRecord>): void {
      const digester = createDigester(top);
      for (const record of records) digester.add(record);
      addDigest(digester.end());
    },
    result: (): Stats => ({
      version: 1,
      records: Object.values(levels).reduce((sum, count) => sum + count),
      unparsed,
      ...(first && { first, last }),
      levels: { ...levels },
      histogram: histogram.build(),
      templates: miner.top(limit),
      users: users.top(limit),
      top: Object.fromEntries(chosen.map(({ key, values }) => [key, values.top(limit)])),
      exact: miner.exact && users.exact && chosen.every(({ values }) => values.exact),
    }),
  };
}
