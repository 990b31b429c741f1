import { LogrinseError } from "@logrinse/core";
import { createSweep } from "@logrinse/core/engine";
import { readLogs } from "../inputs/index.ts";
import { causeOf } from "../terminal/causes.ts";
import { cleanBlocks } from "../threads/clean-blocks.ts";
import { totalSize } from "./each-source.ts";
import { isStream, type Job } from "./job.ts";

/**
 * The first reading of `--sweep`. It takes in other shards' files too, so that shards change no byte. What cannot be
 * read is left for the second reading to report.
 */
export async function learnSecrets(job: Job): Promise<void> {
  const { include, exclude, encoding } = job.options;
  for (const source of job.all.sources.filter(isStream)) {
    const { savePipe } = await import("./saved-pipe.ts");
    Object.assign(source, await savePipe(source));
  }
  const sweep = createSweep();
  const progress = job.context.messages.progress("Learning", totalSize(job.all.sources));
  const onBytes = (bytes: Uint8Array): void => progress.advance(bytes.length);
  const reading = { include, exclude, encoding, copiesChunks: true, onBytes, onProblem(): void {} };
  try {
    for (const source of job.all.sources) {
      for await (const log of readLogs(source, reading)) {
        const blocks = cleanBlocks(log.chunks, job.cleaning, { pool: job.pool, edits: true });
        try {
          for await (const block of blocks) sweep.learn(block.edits);
        } catch (error) {
          throw new LogrinseError(`${log.name}: ${causeOf(error)}; --sweep must read every log, so nothing was done`);
        }
      }
    }
  } finally {
    progress.stop();
  }
  job.cleaning = { ...job.cleaning, swept: sweep.values() };
}
