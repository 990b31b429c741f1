// Opening, refusing, unpacking, sweeping and auditing, for every front end. It uses no Node API.
export type { Owner } from "../archives/container.ts";
export type { Compressor, Spool } from "../archives/platform.ts";
export { inOrder } from "../chunks/in-order.ts";
export { cleanBlocks } from "../flow/clean-blocks.ts";
export { auditProblem, type Cleaning, cleanLog, type SortedBlock } from "../flow/clean-log.ts";
export { hostLearner } from "../flow/host-learner.ts";
export { namingHooks } from "../flow/naming.ts";
export { startsAsPlainText } from "../flow/open.ts";
export { binaryMembers, isArchive, readLogs } from "../flow/read.ts";
export { gzipName, rewrite } from "../flow/rewrite.ts";
export { type Learner, secretLearner, sweepInputs } from "../flow/sweep.ts";
export { addTo, type Changes, emptyTally, hasChanges, type Tally } from "../flow/tally.ts";
export type * from "../flow/types.ts";
export { personalCounts } from "../flow/wanted-edits.ts";
export { portableDeflate } from "../gzip/portable.ts";
