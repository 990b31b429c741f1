import type { ParseOptions } from "@logrinse/core";
import { checkParseOptions } from "@logrinse/core/engine";
import { createFilter, type FilterOptions, filterNeeds, readsFields } from "@logrinse/core/query";
import type { Options } from "../flags/options.ts";
import type { Source } from "../inputs/index.ts";
import type { Context } from "../terminal/context.ts";
import { NO_PROGRESS, type Progress } from "../terminal/progress.ts";
import { createPool } from "../threads/pool.ts";
import type { Reading } from "./reading.ts";

const BLOCK_BYTES: number = 512 * 1024;

/** What a command wants of its records. */
export interface Wants {
  /** The keys that it reads, filters apart. */
  readonly keys: readonly string[];
  readonly filter: FilterOptions;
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

/** The parser's options, checked. */
export function parseOptionsOf({ inputFormat, pattern, formats, timezone, year, dateOrder }: Options): ParseOptions {
  const parse = { inputFormat, pattern, formats, timezone, year, dateOrder };
  checkParseOptions(parse);
  return parse;
}

/** Finds the inputs and starts the threads, and puts all away again when `use` ends. */
export async function withReading(
  paths: string[],
  options: Options,
  context: Context,
  wants: Wants,
  use: (sources: Source[], reading: Reading) => Promise<void>,
): Promise<void> {
  const { keys, minLevel } = filterNeeds(wants.filter);
  const read = [...wants.keys, ...keys];
  const parse = { ...parseOptionsOf(options), minLevel, fields: read.some(readsFields), raw: read.includes("raw") };
  const clean = wants.clean ? await cleanOptions(options, context) : undefined;
  const { sources, readOptions } = await inputsOf(paths, options, context);
  const { messages } = context;
  const sized = sources.every(({ size }) => size !== undefined);
  const total = sources.reduce((sum, { size = 0 }) => sum + size, 0);
  const progress: Progress = wants.progress ? messages.progress(wants.progress, sized ? total : 0) : NO_PROGRESS;
  const pool = createPool(options.jobs);
  try {
    await use(sources, {
      read: { ...readOptions, ...(progress !== NO_PROGRESS && { onBytes: ({ length }) => progress.advance(length) }) },
      clean,
      parse,
      prompt: wants.prompt,
      blockBytes: BLOCK_BYTES,
      window: pool.jobs * 5,
      pool,
      messages,
    });
  } finally {
    progress.stop();
    pool.close();
  }
}
