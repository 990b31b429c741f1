import type { CleanOptions } from "@logrinse/core";
import { type Carry, type Chunk, type CleanedBlock, cleanChunk, createChunker } from "@logrinse/core/engine";
import type { Guess } from "./clean-task.ts";
import { inOrder } from "./in-order.ts";
import type { Pool } from "./pool.ts";

/** How to spread the work. Without `edits`, blocks may have only their counts, which is faster. */
export interface BlockOptions {
  readonly pool: Pool;
  readonly edits: boolean;
}

/**
 * Cleans one log on the pool's threads, with the same result as on one. `options` must have its key, as from
 * `resolveCleanOptions`. If reading fails, what was read is cleaned before the error is thrown.
 */
export async function* cleanBlocks(
  bytes: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  options: CleanOptions,
  { pool, edits }: BlockOptions,
): AsyncGenerator<CleanedBlock> {
  const guess = (chunk: Chunk): Promise<Guess> =>
    pool.run("clean", { chunk, edits }, [chunk.bytes.buffer as ArrayBuffer], options);
  let carry: Carry | undefined;
  for await (const guessed of inOrder(chunksOf(bytes, options), guess, pool.jobs * 8)) {
    const cleaned = carry === undefined ? guessed : cleanChunk(guessed.chunk, carry, options);
    carry = cleaned.carry;
    if (cleaned.block.input.length > 0 || cleaned.block.lines > 0) yield cleaned.block;
  }
}

async function* chunksOf(
  bytes: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  options: CleanOptions,
): AsyncGenerator<Chunk> {
  const chunker = createChunker(options);
  let failure: { readonly error: unknown } | undefined;
  async function* readable(): AsyncGenerator<Uint8Array> {
    try {
      yield* bytes;
    } catch (error) {
      failure = { error };
    }
  }
  for await (const read of readable()) yield* chunker.push(read);
  yield* chunker.end();
  if (failure !== undefined) throw failure.error;
}
