import type { CleanOptions } from "@logrinse/core";
import { type Chunk, type CleanedChunk, cleanChunk } from "@logrinse/core/engine";

/** The work on one chunk. Plain data, which can go to another thread. */
export interface ChunkTask {
  readonly chunk: Chunk;
  /** False where only the output and the counts are needed. */
  readonly edits: boolean;
}

/** A chunk, cleaned on the guess that the one before hands it nothing. It comes back too, in case that is wrong. */
export interface Guess extends CleanedChunk {
  readonly chunk: Chunk;
}

export function guessChunk({ chunk, edits }: ChunkTask, options: CleanOptions): Guess {
  const cleaned = cleanChunk(chunk, undefined, options);
  return { ...cleaned, chunk, block: edits ? cleaned.block : { ...cleaned.block, edits: [] } };
}
