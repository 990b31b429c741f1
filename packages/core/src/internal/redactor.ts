// As an entry of its own, the redactor is built into chunks that hold nothing else, so its users' bundles stay small.
export type { RedactorOptions } from "../redactor/options.ts";
export { createRedactor, type Redactor } from "../redactor/redactor.ts";
