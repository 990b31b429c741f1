export type { DateOrder, Format, FormatSample } from "../formats/format.ts";
export type { ParseOptions } from "./options.ts";
export type { FieldValue, LogRecord } from "./record.ts";
