import type { CleanedBlock } from "@logrinse/core/engine";
import { PSEUDONYM_RULES, wantsHosts } from "@logrinse/core/internal/share";
import { hostLearner, type Learner, secretLearner, sweepInputs } from "@logrinse/stream/internal/flow";
import { inputOf, readingOf } from "../inputs/read.ts";
import { totalSize } from "./each-source.ts";
import { isStream, type Job } from "./job.ts";
import type { createNaming } from "./naming.ts";

/**
 * The first reading. With `--sweep` or `--hosts` it takes in pipes, and other shards' files too, so that shards change no byte; with
 * `--memory` alone, only this run's files. What cannot be read is left for the second reading to report.
 */
export async function learnSecrets(
  job: Job,
  naming?: typeof createNaming,
  keepNames?: (block: CleanedBlock) => void,
): Promise<void> {
  const { include, exclude, encoding, follow } = job.options;
  const readsAll = job.options.sweep || wantsHosts(job.options);
  const remembering = job.memory && (await import("./remembering.ts"));
  remembering?.recall(job);
  // The memory already has what a current copy's input holds.
  const learned = job.memory && job.update?.current();
  const waitsForPipes = readsAll && !follow;
  const { sources: given } = readsAll ? job.all : job.share;
  const sources = given.filter((source) => !learned?.has(source) && (waitsForPipes || !isStream(source)));
  if (!waitsForPipes && given.some(isStream)) remembering?.learnInPassing(job);
  for (const source of sources.filter(isStream)) {
    const { savePipe } = await import("./saved-pipe.ts");
    Object.assign(source, await savePipe(source));
  }
  const learners: Learner[] = [
    ...(job.options.sweep || job.memory ? [secretLearner()] : []),
    ...(wantsHosts(job.options) ? [hostLearner()] : []),
    ...(keepNames ? [{ rules: PSEUDONYM_RULES, learn: keepNames, apply: (options: Job["cleaning"]) => options }] : []),
  ];
  const options = { ...job.cleaning, swept: undefined, listSuspects: undefined };
  // The names of files and owners teach as text does.
  const learnName = (block: CleanedBlock): void => {
    for (const learner of learners) learner.learn(block, { name: "" });
  };
  const hooks = naming?.({ ...job, cleaning: options }, learnName).hooks(() => {});
  const progress = job.context.messages.progress("Learning", totalSize(sources));
  const onBytes = (bytes: Uint8Array): void => progress.advance(bytes.length);
  const reading = {
    include,
    exclude,
    encoding,
    pool: job.pool,
    copiesChunks: true,
    onBytes,
    onProblem(): void {},
    ...hooks,
  };
  try {
    const inputs = sources.map((source) => inputOf(source, reading));
    const { swept } = await sweepInputs(inputs, options, await readingOf(reading), learners);
    job.cleaning = { ...job.cleaning, swept };
  } finally {
    progress.stop();
  }
  remembering?.remember(job);
}
