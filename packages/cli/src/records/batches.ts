import { LogrinseError } from "@logrinse/core";
import type { Source } from "../inputs/index.ts";
import { type Batch, PAUSE } from "./batch.ts";
import { type PieceOrPause, type Reading, resultsOf, stepsOf } from "./reading.ts";
import type { WriteJob } from "./write-task.ts";

async function* batchesOf(steps: AsyncIterable<PieceOrPause>, reading: Reading, job: WriteJob): AsyncIterable<Batch> {
  const results = resultsOf(steps, (piece, transfer) => reading.pool.run("write", piece, transfer, job), reading);
  for await (const batch of results) yield batch ?? PAUSE;
}

/** The sources' records: one log after another, or in time order where the job keeps times. */
export async function* readBatches(sources: readonly Source[], reading: Reading, job: WriteJob): AsyncIterable<Batch> {
  if (!job.times) return yield* batchesOf(stepsOf(sources, reading), reading, job);
  const { mergeLogs } = await import("./merge-logs.ts");
  yield* mergeLogs(sources, reading, (steps, each) => batchesOf(steps, each, job));
}

/** The records that the sources have now, and then each new one as it is written. */
export async function* followBatches(
  sources: readonly Source[],
  operands: readonly string[],
  reading: Reading,
  job: WriteJob,
): AsyncIterable<Batch> {
  const pipe = sources.find(({ path, size }) => path === undefined || size === undefined);
  // A pipe is always read as it comes, to its end.
  if (pipe && sources.length === 1) return yield* readBatches(sources, reading, { ...job, times: false });
  if (pipe) throw new LogrinseError(`${pipe.name}: --follow cannot mix a pipe with files; follow it alone`);
  // Every input was missing, and that has been said.
  if (sources.length === 0 && reading.messages.errors > 0) return;
  const watch = new (await import("./follow.ts")).Watch(reading);
  const followers = new Map(watch.open(sources).map((follower, at) => [sources[at], follower]));
  const backlogOf = (source: Source, each: Reading): AsyncIterable<PieceOrPause> =>
    followers.get(source)?.poll() ?? stepsOf([source], each);
  if (job.times) {
    const { mergeLogs } = await import("./merge-logs.ts");
    yield* mergeLogs(sources, reading, (steps, each) => batchesOf(steps, each, job), backlogOf);
  } else {
    for (const source of sources) yield* batchesOf(backlogOf(source, reading), reading, job);
  }
  yield* batchesOf(watch.steps(operands), reading, job);
}
