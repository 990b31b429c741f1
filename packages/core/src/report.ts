export { createSha256, type Sha256 } from "./keys/sha256.ts";
export type { FileAudit } from "./report/audit/file.ts";
export { type Audit, createAudit } from "./report/audit/index.ts";
export type { AuditOptions } from "./report/audit/options.ts";
export { needsCleaning } from "./report/counts.ts";
export { mergeReports } from "./report/merge.ts";
export { readReport } from "./report/read.ts";
export { type RenderOptions, type ReportFormat, renderReport } from "./report/render/index.ts";
export type * from "./report/types.ts";
