export { CleanStream, ParseStream } from "./adapters/web.ts";
export { DamageError } from "./chunks/damage.ts";
export type { Chunk, CleanStreamOptions, ParseStreamOptions, StreamOptions } from "./pipelines/options.ts";
