import type { CleanOptions } from "@logrinse/core";
import type { Chunk, CleanedChunk } from "@logrinse/core/engine";
import { cleanChunk } from "@logrinse/core/internal/chunks";
import { type InspectedBlock, type Inspection, inspectBlock } from "@logrinse/core/internal/inspect";
import { thinned, type WantedEdits } from "./wanted-edits.ts";

/** The work on one chunk. Plain data, which can go to another thread. */
export interface ChunkTask {
  readonly chunk: Chunk;
  /** False where only the output and the counts are needed. */
  readonly edits: WantedEdits;
  /** What an audit wants to know of the block. */
  readonly inspection?: Inspection | undefined;
}

/** A chunk, cleaned on the guess that the one before hands it nothing. It comes back too, in case that is wrong. */
export interface Guess extends CleanedChunk {
  readonly chunk: Chunk;
  readonly block: InspectedBlock;
}

export function guessChunk({ chunk, edits, inspection }: ChunkTask, options: CleanOptions): Guess {
  const cleaned = cleanChunk(chunk, undefined, options);
  const block = inspection ? { ...cleaned.block, facts: inspectBlock(cleaned.block, inspection) } : cleaned.block;
  if (edits === true || inspection) return { ...cleaned, chunk, block };
  return { ...cleaned, chunk, block: edits ? thinned(block, edits) : { ...block, edits: [] } };
}
