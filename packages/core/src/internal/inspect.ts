export type { FlowFileAudit } from "../report/audit/file.ts";
export { type InspectedBlock, type Inspection, inspectBlock } from "../report/audit/inspect.ts";
