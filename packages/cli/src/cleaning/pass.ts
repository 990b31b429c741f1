import type { Hash } from "node:crypto";
import type { CleanedBlock } from "@logrinse/core/engine";
import type { Log, Problem, RewriteOptions, Source } from "../inputs/index.ts";
import { cleanBlocks } from "../threads/clean-blocks.ts";
import { parseOptionsOf } from "./clean-options.ts";
import type { Job } from "./job.ts";
import { addTo, emptyTally, hasChanges, type Tally } from "./tally.ts";

/** A block whose output, with `--quarantine`, lacks the garbled lines. */
export interface SortedBlock extends CleanedBlock {
  /** The block with those lines still in it, and their places among its output's lines. */
  readonly unsorted?: CleanedBlock;
  readonly moved?: ReadonlySet<number>;
}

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
  let furthest = 0;
  return (trial?: "trial"): Pass => {
    const audit = trial ? undefined : job.audit;
    const edits = Boolean(audit || quarantine || options.diff);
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

    async function* clean(log: Log): AsyncGenerator<SortedBlock> {
      const audited = audit?.file(log.name, parseOptionsOf(options, log.mtime));
      const blocks = cleanBlocks(log.chunks, job.cleaning, { pool, edits });
      const sorted: AsyncIterable<SortedBlock> = quarantine?.sort(blocks, log, source) ?? blocks;
      let changed = false;
      tally.logs++;
      try {
        for await (const block of sorted) {
          audited?.push(block.unsorted ?? block);
          addTo(tally, block.counts);
          tally.lines += block.lines;
          tally.moved += block.moved?.size ?? 0;
          changed ||= hasChanges(block.counts) || Boolean(block.moved?.size);
          yield block;
        }
      } finally {
        if (changed) tally.changedLogs++;
        audited?.end();
      }
    }

    const { include, exclude, encoding } = options;
    const warnings: string[] = [];
    const onHint = warnings.push.bind(warnings);
    const onProblem = problems.push.bind(problems);
    const reading = { include, exclude, encoding, pool, copiesChunks: true, onBytes, onHint, onProblem };
    return { source, reading, problems, tally, original, cleaned, warnings, notes: [], clean };
  };
}
