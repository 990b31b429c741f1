export type { CleanedBlock, Edit, EditCounts, EditKind } from "./clean/block.ts";
export { createSweep, type Sweep } from "./redact/sweep/index.ts";
