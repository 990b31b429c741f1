import type { Hash } from "node:crypto";
import { PSEUDONYM_RULES } from "@logrinse/core/internal/share";
import { cleanLog, type SortedBlock } from "@logrinse/stream/internal/flow";
import type { Log, Problem, RewriteOptions, Source } from "../inputs/index.ts";
import { platformOf } from "../platform/platform.ts";
import { parseOptionsOf } from "./clean-options.ts";
import { isStream, type Job } from "./job.ts";
import { emptyTally, type Tally } from "./tally.ts";

export type { SortedBlock };

/** One reading of one source. What it learns is kept here, to be told in the files' order. */
export interface Pass {
  readonly source: Source;
  readonly reading: RewriteOptions;
  readonly problems: Problem[];
  readonly tally: Tally;
  /** With `--report`, the digests of the stored bytes and of those written. */
  readonly original: Hash | undefined;
  cleaned: Hash | undefined;
  /** Why the source was not done. */
  failure?: { readonly reason: string; readonly message: string };
  readonly warnings: string[];
  readonly notes: string[];
  clean(log: Log): AsyncGenerator<SortedBlock>;
}

/** Starts a reading. A `trial` is one that may be given up, so the report does not hear of it. */
export type StartPass = (trial?: "trial") => Pass;

export function passesOver(source: Source, job: Job, createHash: (() => Hash) | undefined): StartPass {
  const { options, pool, quarantine } = job;
  const { watchers, naming } = job;
  const onEdits = isStream(source) ? job.onEdits : undefined;
  const isWatched = onEdits !== undefined || watchers.length > 0;
  const watchedRules = job.memory ? PSEUDONYM_RULES : [];
  const isReview = job.cleaning.listSuspects && !job.audit && !job.countsOnly;
  let furthest = 0;
  return (trial?: "trial"): Pass => {
    const audit = trial ? undefined : job.audit;
    const tally = emptyTally();
    const problems: Problem[] = [];
    const [original, cleaned] = trial ? [] : [createHash?.(), createHash?.()];
    let read = 0;

    function onBytes(bytes: Uint8Array): void {
      original?.update(bytes);
      read += bytes.length;
      job.progress.advance(Math.max(read - furthest, 0));
      furthest = Math.max(read, furthest);
    }

    function blocksOf(log: Log): AsyncGenerator<SortedBlock> {
      if (!log.label) job.nameCheck?.add(log.name);
      return cleanLog(log, {
        options: job.cleaning,
        platform: platformOf(pool),
        edits: Boolean(options.diff || onEdits || isReview) || (watchers.length > 0 && watchedRules),
        audit,
        parse: parseOptionsOf(options),
        tally,
        sort: quarantine && ((blocks) => quarantine.sort(blocks, log, source)),
      });
    }

    async function* watched(log: Log): AsyncGenerator<SortedBlock> {
      for await (const block of blocksOf(log)) {
        onEdits?.(block.edits);
        for (const watch of watchers) watch(block);
        yield block;
      }
    }

    const clean = isWatched ? watched : blocksOf;
    const { include, exclude, encoding } = options;
    const warnings: string[] = [];
    const onHint = warnings.push.bind(warnings);
    const onProblem = problems.push.bind(problems);
    const hooks = naming?.hooks(() => {
      if (!trial) job.owners++;
    });
    const reading = {
      ...hooks,
      newName: naming?.inReport(source.name),
      include,
      exclude,
      encoding,
      pool,
      labels: true,
      copiesChunks: true,
      onBytes,
      onHint,
      onProblem,
    };
    return { source, reading, problems, tally, original, cleaned, warnings, notes: [], clean };
  };
}
