export { type CleanConfig, type ConfigReading, readCleanConfig, writeCleanConfig } from "../schema/clean-config.ts";
export { tryDefinitions } from "../schema/definitions.ts";
