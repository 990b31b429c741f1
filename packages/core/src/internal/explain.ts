export type { NotedBlock } from "../clean/block.ts";
export { type Cause, causesOf } from "../clean/causes.ts";
export { createExplainer, explaining } from "../clean/explain.ts";
export { renderExplanation, renderExplanationJson } from "../report/render/explain.ts";
