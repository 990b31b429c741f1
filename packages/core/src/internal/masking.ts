export { parsePath } from "../detect/detectors/fields/paths.ts";
export { checkMask } from "../redact/mask.ts";
