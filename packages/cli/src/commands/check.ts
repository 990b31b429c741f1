import { failsCheck, streamReport } from "@logrinse/core/internal/report";
import { eachSource, readThrough } from "../cleaning/each-source.ts";
import { startAudit } from "../cleaning/evidence.ts";
import { fixCommand, reviewCommand } from "../cleaning/fix-command.ts";
import { planJob } from "../cleaning/job.ts";
import { learnIfAsked } from "../cleaning/learning.ts";
import { remark } from "../cleaning/summary.ts";
import type { Options } from "../flags/options.ts";
import type { Context } from "../terminal/context.ts";
import { ClosedPipe } from "../terminal/stdout.ts";

export async function run(paths: string[], options: Options, context: Context): Promise<number> {
  const job = await planJob(paths, options, context);
  const endAudit = await startAudit(job, "check");
  try {
    await learnIfAsked(job);
    await eachSource(job, "Checking", { inTurn: false, run: (start) => readThrough(start()) });
  } finally {
    job.pool.close();
  }
  const report = await endAudit();
  const format = (options.format ?? "text") as "text" | "json" | "sarif";
  const { stdout } = context;
  try {
    const hints = { color: stdout.color, fix: fixCommand(job), review: reviewCommand(job) };
    for (const piece of streamReport(report, format, hints)) await stdout.write(piece);
    await stdout.flush();
    remark(job, false);
  } catch (error) {
    // A gate that is piped into `head` must still fail.
    if (!(error instanceof ClosedPipe)) throw error;
  }
  return failsCheck(report) ? 1 : 0;
}
