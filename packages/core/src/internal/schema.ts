export { parseJson } from "../schema/json.ts";
export { checkOptions, definitionFields, optionFields } from "../schema/options.ts";
export * from "../schema/shapes.ts";
