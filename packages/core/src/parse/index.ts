export type { DateOrder, Format, FormatSample } from "../formats/format.ts";
export type { Fields, FieldValue, LogRecord } from "../records/record.ts";
export { defineFormat } from "./define-format.ts";
export type { ParseOptions } from "./options.ts";
export { createParser, type Parser, parse } from "./parser.ts";
