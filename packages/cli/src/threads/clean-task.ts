import type { CleanOptions } from "@logrinse/core";
import { type ChunkTask, type Guess, guessChunk } from "@logrinse/stream/internal/chunk-task";
import type { Done } from "./done.ts";

export function task(work: ChunkTask, options: CleanOptions): Done<Guess> {
  const output = guessChunk(work, options);
  return { output, transfer: [...new Set([work.chunk.bytes.buffer, output.block.output.buffer])] as ArrayBuffer[] };
}
