import type { CleanedBlock } from "./block.ts";
import { type Chunk, createChunker } from "./chunker.ts";
import { type Carry, cleanChunk } from "./clean-chunk.ts";
import type { CleanOptions } from "./options.ts";

/** Cleans one log, given as UTF-8. It copies what it keeps, so the bytes that it is given can be reused. */
export interface ByteCleaner {
  push(bytes: Uint8Array): CleanedBlock[];
  end(): CleanedBlock[];
}

/**
 * Makes a cleaner of bytes. Rules are compiled once for each options object, so do not change one after use.
 * @example
 * const cleaner = createByteCleaner({ tagUsers: true });
 * for (const block of [...cleaner.push(bytes), ...cleaner.end()]) write(block.output);
 */
export function createByteCleaner(options?: CleanOptions): ByteCleaner {
  const chunker = createChunker(options);
  let carry: Carry | undefined;
  const cleanAll = (chunks: readonly Chunk[]): CleanedBlock[] =>
    chunks.flatMap((chunk: Chunk): CleanedBlock[] => {
      const cleaned = cleanChunk(chunk, carry, options);
      carry = cleaned.carry;
      return cleaned.block.input.length > 0 || cleaned.block.lines > 0 ? [cleaned.block] : [];
    });
  return {
    push: (bytes: Uint8Array): CleanedBlock[] => cleanAll(chunker.push(bytes)),
    end: (): CleanedBlock[] => cleanAll(chunker.end()),
  };
}
