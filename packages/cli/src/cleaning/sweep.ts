import { sweepInputs } from "@logrinse/stream/internal/flow";
import { inputOf, readingOf } from "../inputs/read.ts";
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
  const progress = job.context.messages.progress("Learning", totalSize(job.all.sources));
  const onBytes = (bytes: Uint8Array): void => progress.advance(bytes.length);
  const reading = { include, exclude, encoding, pool: job.pool, copiesChunks: true, onBytes, onProblem(): void {} };
  try {
    const inputs = job.all.sources.map((source) => inputOf(source, reading));
    job.cleaning = await sweepInputs(inputs, job.cleaning, await readingOf(reading));
  } finally {
    progress.stop();
  }
}
