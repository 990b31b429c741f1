import type { LevelName } from "../levels/levels.ts";

/** A field's value. An integer beyond 2^53 is a `bigint`. */
export type FieldValue = string | number | bigint | boolean | null | FieldValue[] | { [key: string]: FieldValue };

/** A record's fields, by name. */
export type Fields = { [key: string]: FieldValue };

/** One log record, with its continuation lines. */
export interface LogRecord {
  /** UTC, with as many fraction digits as the source had. */
  time?: string;
  level: LevelName;
  message: string;
  fields: Fields;
  format: string;
  file?: string;
  /** The record's first line, from 1. */
  line: number;
  /** The id of its message template, where templates were asked for. */
  template?: number;
  /** The original lines, where they were asked for. */
  raw?: string;
}
