import { wantsHosts } from "@logrinse/core/internal/share";
import { pseudonymFlag } from "./clean-options.ts";
import type { Job } from "./job.ts";

/**
 * The first reading, where `--sweep`, `--hosts` or `--memory` asks for one, and then the new names, which depend on what
 * it learned. Each part's code loads only if it is needed.
 */
export async function learnIfAsked(job: Job): Promise<void> {
  const { options, memory } = job;
  const keepNames = memory && pseudonymFlag(options) ? (await import("./way-back.ts")).nameKeeper(memory) : undefined;
  if (keepNames) job.watchers.push(keepNames);
  const wantsNaming = options.rename || job.cleaning.pii?.includes("user");
  const createNaming = wantsNaming ? (await import("./naming.ts")).createNaming : undefined;
  if (options.sweep || memory || wantsHosts(options))
    await (await import("./sweep.ts")).learnSecrets(job, createNaming, keepNames);
  job.naming = createNaming?.(job, keepNames);
}
