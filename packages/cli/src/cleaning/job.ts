import { type CleanOptions, LogrinseError } from "@logrinse/core";
import type { Audit } from "@logrinse/core/report";
import type { Options } from "../flags/options.ts";
import { checkEncoding, type Found, findSources, type Source } from "../inputs/index.ts";
import { isUnfinished } from "../outputs/debris.ts";
import { sourcesThatAre } from "../outputs/own-input.ts";
import type { Shard } from "../shards/index.ts";
import type { Context } from "../terminal/context.ts";
import { NO_PROGRESS, type Progress } from "../terminal/progress.ts";
import { createPool, type Pool } from "../threads/pool.ts";
import { cleanOptionsOf, hasKey, parseOptionsOf } from "./clean-options.ts";
import type { Quarantine } from "./quarantine.ts";
import { emptyTally, type Tally } from "./tally.ts";

/** One run of `clean` or `check`. */
export interface Job {
  readonly options: Options;
  readonly context: Context;
  readonly operands: readonly string[];
  readonly pool: Pool;
  readonly shard: Shard | undefined;
  /** Every file, other shards' included. */
  readonly all: Found;
  /** This run's files. */
  readonly share: Found;
  readonly tally: Tally;
  cleaning: CleanOptions;
  progress: Progress;
  audit?: Audit;
  quarantine?: Quarantine;
}

/** Checks the options and lists the files. It reads no log and writes nothing. */
export async function planJob(paths: readonly string[], options: Options, context: Context): Promise<Job> {
  const cleaning = cleanOptionsOf(options, context.env);
  if (options.encoding !== undefined) checkEncoding(options.encoding);
  if (options.pattern ?? options.inputFormat ?? options.timezone) {
    (await import("./parse-options.ts")).checkParseOptions(parseOptionsOf(options));
  }
  const shards = options.shard === undefined ? undefined : await import("../shards/index.ts");
  const shard = shards?.parseShard(options.shard as string, context.env);
  if (shard) checkSharding(options, context);
  const all = await findLogs(paths, options, context);
  const share = shards && shard ? shards.shareOf(all, shard, options) : all;
  const pool = createPool(options.jobs);
  await pool.expect(share.sources.reduce((largest, { size = 0 }) => Math.max(largest, size), 0));
  const tally = emptyTally();
  return { options, context, operands: paths, pool, shard, all, share, cleaning, progress: NO_PROGRESS, tally };
}

/** True for standard input and for pipes, which can be neither replaced nor opened again. */
export function isStream({ path, size, replay }: Source): boolean {
  return path === undefined || size === undefined || replay !== undefined;
}

function checkSharding(options: Options, { env }: Context): void {
  const flag = options.pii?.length ? "--pii" : options.report && "--report";
  if (flag && !hasKey(options, env)) {
    throw new LogrinseError(
      `--shard with ${flag} needs a key that all shards share: give --key-file or LOGRINSE_KEY (see logrinse keygen)`,
    );
  }
  if (options.sweep && options.inPlace) {
    throw new LogrinseError(
      "--sweep with --shard needs -o: in place, one shard would remove the secrets that another has yet to learn",
    );
  }
}

async function findLogs(paths: readonly string[], options: Options, { messages }: Context): Promise<Found> {
  const { sources, problems } = await findSources(paths, options);
  // A key that lies among the logs must not be handed over with them.
  const keys = options.keyFile === undefined ? [] : sourcesThatAre(options.keyFile, sources);
  for (const key of keys) messages.note(`${key.name}: left out, since it is the key`);
  return {
    sources: sources.filter((source) => !isUnfinished(source.name) && !keys.includes(source)),
    problems: problems.filter((problem) => !isUnfinished(problem.name)),
  };
}
