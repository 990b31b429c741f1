export { checkEncoding } from "@logrinse/stream/internal/bytes";
export { gzipName } from "@logrinse/stream/internal/flow";
export { isFailure } from "./problems.ts";
export { binaryMembers, isArchive, readLogs, rewrite } from "./read.ts";
export type * from "./types.ts";
export { type Found, findSources } from "./walk.ts";
