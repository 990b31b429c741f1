export { createCleanStream, createParseStream } from "./adapters/node.ts";
export { type RecordSource, readRecords } from "./adapters/records.ts";
export { DamageError } from "./chunks/damage.ts";
export type { Chunk, CleanStreamOptions, ParseStreamOptions, StreamOptions } from "./pipelines/options.ts";
