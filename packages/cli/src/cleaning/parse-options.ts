// A module of its own, so that importing it on demand loads the parser and not all of the engine's exports.
export { checkParseOptions } from "@logrinse/core/engine";
