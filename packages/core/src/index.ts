export { LogrinseError } from "./errors/logrinse-error.ts";
export { LEVELS, type Level, type LevelName, LogLevel } from "./levels/levels.ts";
export * from "./parse/index.ts";
