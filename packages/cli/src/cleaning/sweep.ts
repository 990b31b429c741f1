import { sweepInputs } from "@logrinse/stream/internal/flow";
import { inputOf, readingOf } from "../inputs/read.ts";
import { totalSize } from "./each-source.ts";
import { isStream, type Job } from "./job.ts";

/**
 * The first reading. With `--sweep` it takes in pipes, and other shards' files too, so that shards change no byte; with
 * `--memory` alone, only this run's files. What cannot be read is left for the second reading to report.
 */
export async function learnSecrets(job: Job): Promise<void> {
  const { include, exclude, encoding, sweep, follow } = job.options;
  const remembering = job.memory && (await import("./remembering.ts"));
  remembering?.recall(job);
  // The memory already has what a current copy's input holds.
  const learned = job.memory && job.update?.current();
  const waitsForPipes = sweep && !follow;
  const { sources: given } = sweep ? job.all : job.share;
  const sources = given.filter((source) => !learned?.has(source) && (waitsForPipes || !isStream(source)));
  if (!waitsForPipes && given.some(isStream)) remembering?.learnInPassing(job);
  for (const source of sources.filter(isStream)) {
    const { savePipe } = await import("./saved-pipe.ts");
    Object.assign(source, await savePipe(source));
  }
  const progress = job.context.messages.progress("Learning", totalSize(sources));
  const onBytes = (bytes: Uint8Array): void => progress.advance(bytes.length);
  const reading = { include, exclude, encoding, pool: job.pool, copiesChunks: true, onBytes, onProblem(): void {} };
  try {
    const inputs = sources.map((source) => inputOf(source, reading));
    job.cleaning = await sweepInputs(inputs, { ...job.cleaning, swept: undefined }, await readingOf(reading));
  } finally {
    progress.stop();
  }
  remembering?.remember(job);
}
