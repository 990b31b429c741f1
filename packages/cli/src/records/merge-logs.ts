import { isArchive, readLogs, type Source } from "../inputs/index.ts";
import type { Batch } from "./batch.ts";
import { mergeBatches } from "./merge.ts";
import { type PieceOrPause, type Reading, stepsOf, stepsOfLog } from "./reading.ts";
import { createSpool, type Run } from "./spool.ts";

/** How many files are read at once. */
const MAX_OPEN: number = 48;
/** How many runs are merged at once; each holds one small batch. */
const MAX_RUNS: number = 256;
/** What the open files' blocks may take between them, and the least that each gets. */
const BUDGET_BYTES: number = 2 * 1024 * 1024;
const LEAST_BYTES: number = 32 * 1024;

/**
 * Merges every log of the sources in time order. A few files stream straight through. An archive's members cannot be
 * read side by side, nor can very many files, so those are merged in groups into a spool first.
 */
export async function* mergeLogs(
  sources: readonly Source[],
  given: Reading,
  batchesOf: (steps: AsyncIterable<PieceOrPause>, reading: Reading) => AsyncIterable<Batch>,
  stepsOfFile: (source: Source, reading: Reading) => AsyncIterable<PieceOrPause> = (source, each) =>
    stepsOf([source], each),
): AsyncIterable<Batch> {
  const width = Math.max(1, Math.min(sources.length, MAX_OPEN));
  const blockBytes = Math.min(given.blockBytes, Math.max(LEAST_BYTES, Math.floor(BUDGET_BYTES / width)));
  const window = Math.max(2, Math.ceil(given.window / width));
  const reading = { ...given, blockBytes, window, prompt: false, read: { ...given.read, readSize: blockBytes } };
  const spool = createSpool();
  // The runs at each level were made by merging those of the level below, so none is copied often.
  const levels: Run[][] = [];
  let open: Run[] = [];

  async function setAside(logs: Run[], level: number = 0): Promise<void> {
    if (logs.length === 0) return;
    const runs = levels[level] ?? [];
    levels[level] = runs;
    if (runs.push(await spool.keep(mergeBatches(logs))) === MAX_RUNS) await setAside(runs.splice(0), level + 1);
  }

  try {
    for (const source of sources) {
      // A pipe may hold an archive too, and cannot be looked into first.
      const inSequence = source.size === undefined || (await isArchive(source));
      if (inSequence || open.length === MAX_OPEN) {
        await setAside(open);
        open = [];
      }
      if (!inSequence) open.push(batchesOf(stepsOfFile(source, reading), reading));
      else {
        for await (const log of readLogs(source, reading.read)) {
          await setAside([batchesOf(stepsOfLog(log, source, reading), reading)]);
        }
      }
    }
    yield* mergeBatches([...levels.toReversed().flat(), ...open]);
  } finally {
    spool.close();
  }
}
