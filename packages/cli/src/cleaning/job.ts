import { basename } from "node:path";
import { type CleanOptions, LogrinseError } from "@logrinse/core";
import type { CleanedBlock, Edit } from "@logrinse/core/engine";
import { wantsHosts } from "@logrinse/core/internal/share";
import type { Audit } from "@logrinse/core/report";
import type { Options } from "../flags/options.ts";
import { checkEncoding, type Found, findSources, type Source } from "../inputs/index.ts";
import type { Memory } from "../learned/memory.ts";
import { isUnfinished, LEDGER_NAME } from "../outputs/debris.ts";
import { sourcesThatAre } from "../outputs/own-input.ts";
import type { Shard } from "../shards/index.ts";
import type { Context } from "../terminal/context.ts";
import { NO_PROGRESS, type Progress } from "../terminal/progress.ts";
import { createPool, type Pool } from "../threads/pool.ts";
import { cleanOptionsOf, hasKey, parseOptionsOf, pseudonymFlag } from "./clean-options.ts";
import type { NameCheck, Naming, Quarantine, Update } from "./job-parts.ts";
import { loadKnown } from "./known.ts";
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
  share: Found;
  readonly tally: Tally;
  cleaning: CleanOptions;
  progress: Progress;
  audit?: Audit;
  /** How many the audit counted, once it has ended. */
  suspects?: number | undefined;
  quarantine?: Quarantine;
  readonly memory?: Memory;
  update?: Update;
  naming?: Naming;
  nameCheck?: NameCheck;
  /** Suspects are listed only to be counted. */
  countsOnly?: boolean;
  /** Each sees every block, with its counts and suspects, and under `--memory` its distinct pseudonyms. */
  readonly watchers: ((block: CleanedBlock) => void)[];
  /** How many tar members got another owner. */
  owners: number;
  /** How many files and members are not in the result, by the kind of their problem. */
  readonly leftOut: Map<string, number>;
  /** Sees the edits of every block of a pipe. */
  onEdits?: (edits: readonly Edit[]) => void;
}

/** Checks the options and lists the files. It reads no log and writes nothing. */
export async function planJob(paths: readonly string[], options: Options, context: Context): Promise<Job> {
  const cleaning = { ...cleanOptionsOf(options, context.env), known: loadKnown(options, context) };
  if (options.encoding !== undefined) checkEncoding(options.encoding);
  if (options.pattern ?? options.inputFormat ?? options.timezone) {
    (await import("./parse-options.ts")).checkParseOptions(parseOptionsOf(options));
  }
  const shards = options.shard === undefined ? undefined : await import("../shards/index.ts");
  const shard = shards?.parseShard(options.shard as string, context.env);
  if (shard) checkSharding(options, context);
  const needsKey = pseudonymFlag(options);
  if (options.update && options.output !== undefined && needsKey && !hasKey(options, context.env)) {
    throw new LogrinseError(
      `--update with ${needsKey} needs a key, so that old and new copies agree: give --key-file or LOGRINSE_KEY (see logrinse keygen)`,
    );
  }
  const memory = await memoryOf(options, cleaning.key, context);
  const leftOut = new Map<string, number>();
  const all = await findLogs(paths, options, context, leftOut);
  const share = shards && shard ? shards.shareOf(all, shard, options) : all;
  const pool = createPool(options.jobs);
  const tally = emptyTally();
  await pool.expect(share.sources.reduce((largest, { size = 0 }) => Math.max(largest, size), 0));
  return {
    options,
    context,
    operands: paths,
    pool,
    shard,
    all,
    share,
    cleaning,
    progress: NO_PROGRESS,
    tally,
    memory,
    watchers: [],
    owners: 0,
    leftOut,
  };
}

/** True for standard input and for pipes, which can be neither replaced nor opened again. */
export function isStream({ path, size, replay }: Source): boolean {
  return path === undefined || size === undefined || replay !== undefined;
}

async function memoryOf(options: Options, key: Uint8Array, { env }: Context): Promise<Memory | undefined> {
  if (options.memory === undefined) return undefined;
  if (!hasKey(options, env)) {
    throw new LogrinseError(
      "--memory is encrypted under the key: give --key-file or LOGRINSE_KEY (see logrinse keygen)",
    );
  }
  return (await import("../learned/memory.ts")).openMemory(options.memory, key);
}

function checkSharding(options: Options, { env }: Context): void {
  const flag = pseudonymFlag(options) ?? (options.report && "--report");
  if (flag && !hasKey(options, env)) {
    throw new LogrinseError(
      `--shard with ${flag} needs a key that all shards share: give --key-file or LOGRINSE_KEY (see logrinse keygen)`,
    );
  }
  if ((options.sweep || wantsHosts(options)) && options.inPlace && options.memory === undefined) {
    throw new LogrinseError(
      `${options.sweep ? "--sweep" : "--hosts"} with --shard needs -o or --memory: in place, one shard would remove the ${options.sweep ? "secrets" : "names"} that another has yet to learn`,
    );
  }
}

async function findLogs(
  paths: readonly string[],
  options: Options,
  { messages }: Context,
  leftOut: Map<string, number>,
): Promise<Found> {
  const { sources, problems, emptyFolders } = await findSources(paths, options);
  // These must be neither handed over with the logs nor rewritten among them.
  const ownFiles = [
    ["is the key", [options.keyFile]],
    ["is the memory", [options.memory]],
    ["holds the known values", options.known ?? []],
    ["holds the terms", options.terms ?? []],
  ] as const;
  const own = new Set<Source>();
  for (const [reason, files] of ownFiles) {
    for (const source of files.flatMap((file) => (file === undefined ? [] : sourcesThatAre(file, sources)))) {
      messages.note(`${source.name}: left out, since it ${reason}`);
      own.add(source);
    }
  }
  leftOut.set("ours", own.size);
  const isOurs = (source: Source): boolean =>
    isUnfinished(source.name) || basename(source.name) === LEDGER_NAME || own.has(source);
  return {
    sources: sources.filter((source) => !isOurs(source)),
    problems: problems.filter((problem) => !isUnfinished(problem.name)),
    emptyFolders: emptyFolders?.filter((folder) => !isUnfinished(folder.relative)),
  };
}
