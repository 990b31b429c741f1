import type { createBlockSplitter, ParseBlock } from "@logrinse/core/engine";

/** `slow`: the short waits have added up. `idle`: nothing has come for a good while. */
type Pause = "slow" | "idle";

const SLOW_MS: number = 200;
/** Long, because what follows an idle spell cannot join the record before it. */
const IDLE_MS: number = 950;
/** A live log that trickles is detected on what has come after this many waits, instead of on a full sample. */
const PATIENCE: number = 5;

/** The result, or undefined if it takes too long. Input that came while this thread was busy is given a turn first. */
function within<Result>(result: Promise<Result>, milliseconds: number): Promise<Result | undefined> {
  return new Promise((resolve: (result: Result | undefined) => void, reject: (error: unknown) => void): void => {
    const timer = setTimeout((): unknown => setTimeout(resolve, 0, undefined), milliseconds);
    result.then(resolve, reject).finally((): void => clearTimeout(timer));
  });
}

/** A live input's chunks, with a pause whenever its reader has been kept waiting. */
async function* withPauses(chunks: AsyncIterable<Uint8Array>, idleMs: number): AsyncIterable<Uint8Array | Pause> {
  const source = chunks[Symbol.asyncIterator]();
  const slowMs = Math.min(SLOW_MS, idleMs);
  let waited = 0;
  for (;;) {
    const coming = source.next();
    const started = performance.now();
    let next = await within(coming, Math.max(0, slowMs - waited));
    waited += performance.now() - started;
    if (!next) {
      waited = 0;
      yield "slow";
      next = await within(coming, idleMs - slowMs);
    }
    if (!next) yield "idle";
    next ??= await coming;
    if (next.done) return;
    yield next.value;
  }
}

/**
 * Cuts UTF-8 into blocks for `parseBlock`. When the input has been `idle` for `idleMs`, the last record is given without
 * waiting for more of its lines. Pass `Infinity` for input that is not live.
 * @example
 * for await (const { blocks } of splitBlocks(chunks, createBlockSplitter({}))) for (const block of blocks) parseBlock(block, {}, use);
 */
export async function* splitBlocks(
  chunks: AsyncIterable<Uint8Array>,
  splitter: ReturnType<typeof createBlockSplitter>,
  idleMs: number = IDLE_MS,
): AsyncGenerator<{ blocks: ParseBlock[]; idle: boolean }> {
  let waits = 0;
  let started = false;
  for await (const chunk of Number.isFinite(idleMs) ? withPauses(chunks, idleMs) : chunks) {
    let blocks: ParseBlock[];
    if (typeof chunk !== "string") blocks = splitter.push(chunk);
    else blocks = chunk === "idle" || (!started && ++waits > PATIENCE) ? splitter.flush() : splitter.release();
    started ||= blocks.length > 0;
    yield { blocks, idle: chunk === "idle" };
  }
  yield { blocks: splitter.end(), idle: false };
}
