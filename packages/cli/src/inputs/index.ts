export { checkEncoding } from "@logrinse/stream/bytes";
export { isFailure } from "./problems.ts";
export { isArchive, readLogs } from "./read.ts";
export { gzipName, rewrite } from "./rewrite.ts";
export type * from "./types.ts";
export { type Found, findSources } from "./walk.ts";
