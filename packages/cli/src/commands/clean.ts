import { LogrinseError } from "@logrinse/core";
import { overwriteOf, planDestination } from "../cleaning/destination.ts";
import { eachSource } from "../cleaning/each-source.ts";
import { type Job, planJob } from "../cleaning/job.ts";
import { learnIfAsked } from "../cleaning/learning.ts";
import { summarize } from "../cleaning/summary.ts";
import type { Options } from "../flags/options.ts";
import type { Context } from "../terminal/context.ts";
import { ClosedPipe } from "../terminal/stdout.ts";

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
export async function clean(job: Job, preview: boolean): Promise<void> {
  const { options, context } = job;
  let startWriting = await planDestination(job);
  const evidence = options.report !== undefined && !preview ? await import("../cleaning/evidence.ts") : undefined;
  const endAudit = await evidence?.startAudit(job, "clean");
  if (options.quarantine !== undefined) {
    const { createQuarantine } = await import("../cleaning/quarantine.ts");
    job.quarantine = createQuarantine(job, preview ? undefined : options.quarantine, overwriteOf(job));
  }
  await learnIfAsked(job);
  // The new names depend on what was learned.
  if (options.rename) startWriting = await planDestination(job);
  job.update?.begin();
  const previews = preview ? await import("../cleaning/previews.ts") : undefined;
  const action = previews ? (options.diff ? previews.showDiff(job) : previews.dryRun()) : startWriting();
  // A bar would be drawn through text on the same terminal, and a live pipe's reader may be writing there.
  const live = job.share.sources.some((source) => source.size === undefined);
  const showsText = action.inTurn && (context.stdout.isTerminal || live);
  try {
    await eachSource(job, showsText ? undefined : preview ? "Reading" : "Cleaning", action);
    await context.stdout.flush();
  } catch (error) {
    throw error instanceof ClosedPipe && !preview ? closedEarly(options, error) : error;
  }
  if (!preview) job.memory?.save();
  await job.quarantine?.commit();
  if (!preview) await job.update?.end();
  await endAudit?.();
}

/** A reader that has seen enough is no fault, unless a file that was asked for is then missing. */
function closedEarly({ report, quarantine }: Options, closed: ClosedPipe): Error {
  const missing = [report && `${report} was not written`, quarantine && `${quarantine} lacks lines`].filter(Boolean);
  if (missing.length === 0) return closed;
  return new LogrinseError(
    `standard output was closed before the end, so ${missing.join(", and ")}; read it all, or use -o`,
  );
}
