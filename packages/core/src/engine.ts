export type { CleanedBlock, Edit, EditCounts, EditKind } from "./clean/block.ts";
