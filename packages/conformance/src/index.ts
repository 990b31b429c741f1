export type { Adapter } from "./adapter.ts";
export { conformsAsLogger, type LoggerAdapter, runProgram } from "./loggers.ts";
export { conforms } from "./suite.ts";
