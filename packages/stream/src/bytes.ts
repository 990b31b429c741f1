export { DamageError } from "./chunks/damage.ts";
export * from "./compat/bytes.ts";
export { createDecoder, type Decoder, decodeChunks } from "./encodings/decoder.ts";
export type { Rewritten } from "./encodings/runs.ts";
export type { Deflate, Tally } from "./gzip/deflate.ts";
