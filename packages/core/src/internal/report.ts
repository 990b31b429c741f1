export { failsCheck } from "../report/baseline.ts";
export { streamReport } from "../report/render/index.ts";
