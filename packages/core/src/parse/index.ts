export { defineFormat } from "../formats/define.ts";
export type { DateOrder, Format, FormatSample } from "../formats/format.ts";
export type { ParseOptions } from "./options.ts";
export { createParser, type Parser, parse } from "./parser.ts";
export type { Fields, FieldValue, LogRecord } from "./record.ts";
