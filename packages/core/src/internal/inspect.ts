export type { FlowFileAudit } from "../report/audit/file.ts";
export { type InspectedBlock, type Inspection, inspectBlock } from "../report/audit/inspect.ts";
export { sharingSettings } from "../report/audit/sharing.ts";
export type { Shelf, ShelvedAuditOptions } from "../report/audit/shelf.ts";
