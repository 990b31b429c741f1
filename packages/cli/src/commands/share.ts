import { basename, dirname, join, resolve, sep } from "node:path";
import { LogrinseError } from "@logrinse/core";
import { planJob } from "../cleaning/job.ts";
import { watchSharing } from "../cleaning/share-summary.ts";
import { remark } from "../cleaning/summary.ts";
import type { Options } from "../flags/options.ts";
import { existsSync, realPathOf } from "../paths/fs.ts";
import type { Context } from "../terminal/context.ts";
import { clean } from "./clean.ts";

export async function run(paths: string[], given: Options, context: Context): Promise<number> {
  const preview = Boolean(given.dryRun || given.diff);
  if (given.output === undefined && !preview) throw new LogrinseError("share needs a place for the copy: give -o OUT");
  refuseGiveaways(given);
  // A config's `pii` is meant for everyday cleaning, and must not weaken what is sent outside.
  const pii = given.pii && !given.fromConfig?.includes("pii") ? given.pii : (["all"] as const);
  const job = await planJob(paths, { ...given, sweep: true, pii, hosts: true, subnets: true, rename: true }, context);
  const summarize = watchSharing(job);
  try {
    await clean(job, preview);
  } finally {
    job.pool.close();
  }
  remark(job, false);
  summarize(preview);
  return 0;
}

/** Whoever gets the output must not get what undoes it. */
function refuseGiveaways({ output, keyFile, memory, terms = [] }: Options): void {
  if (output === undefined || output === "-") return;
  const inside = join(placeOf(output), sep);
  const files = [["the key", keyFile], ["the memory", memory], ...terms.map((path) => ["the list of terms", path])];
  for (const [what, path] of files) {
    if (path !== undefined && join(placeOf(path), sep).startsWith(inside))
      throw new LogrinseError(`${path}: ${what} would be sent along inside ${output}; keep it somewhere else`);
  }
}

/** Where a path leads, through any links, also if its end is yet to be made. */
function placeOf(path: string): string {
  const full = resolve(path);
  return existsSync(full) || dirname(full) === full ? realPathOf(full) : join(placeOf(dirname(full)), basename(full));
}
