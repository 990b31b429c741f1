export type { CleanedBlock, Edit, EditCounts, EditKind } from "./clean/block.ts";
export { type ByteCleaner, createByteCleaner } from "./clean/byte-cleaner.ts";
export { type Chunk, type Chunker, createChunker } from "./clean/chunker.ts";
export { createLocator, type Locator } from "./clean/locator.ts";
export { type ResolvedCleanOptions, resolveCleanOptions } from "./clean/resolve-options.ts";
export { type Carry, type CleanedChunk, cleanChunk } from "./clean/step.ts";
export * from "./parse/engine.ts";
export { createSweep, type Sweep } from "./redact/sweep/index.ts";
export { concatBytes, decodeText, encodeText } from "./text/utf8.ts";
