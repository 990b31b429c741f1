export { PII_KINDS, SAMPLE_KEY } from "../../detect/detectors/personal/index.ts";
