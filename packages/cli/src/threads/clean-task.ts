import type { CleanOptions } from "@logrinse/core";
import { type Chunk, type CleanedChunk, cleanChunk } from "@logrinse/core/engine";
import type { Done } from "./tasks.ts";

/** A chunk, cleaned on the guess that the one before hands it nothing. It comes back too, in case that is wrong. */
export interface Guess extends CleanedChunk {
  readonly chunk: Chunk;
}

export function task({ chunk, edits }: { chunk: Chunk; edits: boolean }, options: CleanOptions): Done<Guess> {
  const { block, carry } = cleanChunk(chunk, undefined, options);
  return {
    output: { chunk, carry, block: edits ? block : { ...block, edits: [] } },
    transfer: [...new Set([chunk.bytes.buffer, block.output.buffer])] as ArrayBuffer[],
  };
}
