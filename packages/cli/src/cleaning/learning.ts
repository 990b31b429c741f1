import type { Job } from "./job.ts";

/** The first reading, where `--sweep` or `--memory` asks for one. Its code loads only then. */
export async function learnIfAsked(job: Job): Promise<void> {
  if (job.options.sweep || job.memory) await (await import("./sweep.ts")).learnSecrets(job);
}
