export { type CleanConfig, type ConfigReading, readCleanConfig } from "../schema/clean-config.ts";
export { tryDefinitions } from "../schema/definitions.ts";
