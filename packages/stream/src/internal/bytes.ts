export { createDecoder } from "../encodings/decoder.ts";
export { checkEncoding } from "../encodings/legacy.ts";
export type { Deflate } from "../gzip/deflate.ts";
export { deflateOptions, zlibDeflate } from "../gzip/zlib.ts";
export { splitBlocks } from "../pipelines/live.ts";
