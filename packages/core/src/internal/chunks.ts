export { createChunker } from "../clean/chunker.ts";
export { cleanChunk } from "../clean/clean-chunk.ts";
