import { LogrinseError } from "@logrinse/core";
import { overwriteOf, planDestination } from "../cleaning/destination.ts";
import { eachSource } from "../cleaning/each-source.ts";
import { type Job, planJob } from "../cleaning/job.ts";
import { summarize } from "../cleaning/summary.ts";
import type { Options } from "../flags/options.ts";
import type { Context } from "../terminal/context.ts";

export async function run(paths: string[], options: Options, context: Context): Promise<number> {
  if (options.inPlace && options.output !== undefined) throw new LogrinseError("give --in-place or -o, not both");
  const job = await planJob(paths, options, context);
  const preview = Boolean(options.dryRun || options.diff);
  try {
    await clean(job, preview);
  } finally {
    job.pool.close();
  }
  summarize(job, preview);
  return 0;
}

/** Every refusal comes before the first write. A module loads only if a flag asks for it. */
async function clean(job: Job, preview: boolean): Promise<void> {
  const { options, context } = job;
  const startWriting = await planDestination(job);
  const evidence = options.report !== undefined && !preview ? await import("../cleaning/evidence.ts") : undefined;
  const endAudit = await evidence?.startAudit(job, "clean");
  if (options.quarantine !== undefined) {
    const { createQuarantine } = await import("../cleaning/quarantine.ts");
    job.quarantine = createQuarantine(job, preview ? undefined : options.quarantine, overwriteOf(job));
  }
  if (options.sweep) await (await import("../cleaning/sweep.ts")).learnSecrets(job);
  const previews = preview ? await import("../cleaning/previews.ts") : undefined;
  const action = previews ? (options.diff ? previews.showDiff(job) : previews.dryRun()) : startWriting();
  // A bar would be drawn through text on the same terminal, and a live pipe's reader may be writing there.
  const live = job.share.sources.some((source) => source.size === undefined);
  const showsText = action.inTurn && (context.stdout.isTerminal || live);
  await eachSource(job, showsText ? undefined : preview ? "Reading" : "Cleaning", action);
  await job.quarantine?.commit();
  await context.stdout.flush();
  await endAudit?.();
}
