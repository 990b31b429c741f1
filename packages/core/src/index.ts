export type { EditKind, Finding } from "./clean/block.ts";
export { type Cleaner, type CleanResult, clean, createCleaner } from "./clean/cleaner.ts";
export { defineRule } from "./clean/define-rule.ts";
export type { CleanOptions, PiiKind, RuleDefinition, Step, SweptValue } from "./clean/options.ts";
export { LogrinseError } from "./errors/logrinse-error.ts";
export { generateKey } from "./keys/index.ts";
export * from "./lines/index.ts";
export * from "./parse/index.ts";
export { PII_KINDS } from "./redact/personal/index.ts";
