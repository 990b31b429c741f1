import { filterNeeds, KeyWatch, readsFields, type Sighting } from "@logrinse/core/internal/query";
import { createFilter, type FilterOptions } from "@logrinse/core/query";
import { parseOptionsOf } from "../cleaning/clean-options.ts";
import { tellProblem, totalSize } from "../cleaning/each-source.ts";
import { type Job, planJob } from "../cleaning/job.ts";
import { learnIfAsked } from "../cleaning/learning.ts";
import type { Options } from "../flags/options.ts";
import type { ReadOptions, Source } from "../inputs/index.ts";
import type { Context } from "../terminal/context.ts";
import { NO_PROGRESS } from "../terminal/progress.ts";
import type { Reading } from "./reading.ts";

const BLOCK_BYTES: number = 1024 * 1024;

/** What a command wants of its records. */
export interface Wants {
  /** The keys that it reads, filters apart. */
  readonly keys: readonly string[];
  readonly filter: FilterOptions;
  /** The keys that the user named, filters apart. */
  readonly named: readonly string[];
  /** Whether it reads the records that fail the filters too. */
  readonly readsAll?: boolean;
  readonly clean: boolean;
  readonly prompt: boolean;
  /** What to call the progress bar, if one may be shown. */
  readonly progress: string | undefined;
}

/** The filters, checked, with the clock read once for all threads. */
export function filterOf({ level, since, until, where, grep, timezone, dateOrder, year }: Options): FilterOptions {
  const filter = { level, since, until, where, grep, timezone, dateOrder, year, now: Date.now() };
  createFilter(filter);
  return filter;
}

/** Says what is wrong with the paths, and gives the options under which their logs are read. */
export function startReading(job: Job): ReadOptions {
  const { options, context, all, share, progress } = job;
  const { include, exclude, encoding } = options;
  for (const problem of share.problems) tellProblem(problem, job);
  if (all.sources.length === 0 && context.messages.errors === 0) context.messages.warn("found no file to read");
  const onBytes = progress === NO_PROGRESS ? undefined : ({ length }: Uint8Array): void => progress.advance(length);
  const onHint = (message: string): void => context.messages.warn(message);
  return { include, exclude, encoding, onBytes, onHint, onProblem: (problem) => tellProblem(problem, job) };
}

/** Finds the inputs and starts the threads, and puts all away again when `use` ends. */
export async function withReading(
  paths: string[],
  options: Options,
  context: Context,
  wants: Wants,
  use: (sources: readonly Source[], reading: Reading) => Promise<void>,
): Promise<void> {
  const job = await planJob(paths, options, context);
  const { pool, share } = job;
  const { messages } = context;
  const { keys, minLevel } = filterNeeds(wants.filter);
  const read = [...wants.keys, ...keys];
  const watch = new KeyWatch(wants.filter, wants.named);
  const warned = new Set<string>();
  const onSighting = (sighting: Sighting | undefined): void => {
    if (sighting) watch.add(sighting);
    for (const warning of sighting ? [] : watch.warnings()) {
      if (!warned.has(warning)) messages.warn(warning);
      warned.add(warning);
    }
  };
  try {
    if (wants.clean) await learnIfAsked(job);
    if (wants.progress) job.progress = messages.progress(wants.progress, totalSize(share.sources));
    await use(share.sources, {
      read: { ...startReading(job), copiesChunks: true },
      clean: wants.clean ? job.cleaning : undefined,
      parse: {
        ...parseOptionsOf(options),
        minLevel: wants.readsAll ? undefined : minLevel,
        fields: read.some(readsFields),
        raw: read.includes("raw"),
      },
      prompt: wants.prompt,
      blockBytes: BLOCK_BYTES,
      window: pool.jobs * 4,
      pool,
      messages,
      onSighting,
    });
    onSighting(undefined);
  } finally {
    job.progress.stop();
    pool.close();
  }
}
