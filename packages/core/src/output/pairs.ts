import { isOwnKey, keyReader } from "../query/keys.ts";
import type { FieldValue, LogRecord } from "../records/record.ts";

/** A name and its value. */
export type Pair = [name: string, value: FieldValue];

function flatten(prefix: string, fields: LogRecord["fields"], into: Pair[]): void {
  for (const [name, value] of Object.entries(fields)) {
    const nested = typeof value === "object" && value !== null && !Array.isArray(value);
    if (nested && Object.keys(value).length > 0) flatten(`${prefix}${name}.`, value, into);
    else if (value !== undefined) into.push([prefix + name, value]);
  }
}

/** A record's fields under dotted names. One that a part of the record would hide is written `fields.NAME`. */
export function fieldPairs(record: LogRecord): Pair[] {
  const pairs: Pair[] = [];
  flatten("", record.fields, pairs);
  for (const pair of pairs) if (isOwnKey(pair[0]) || pair[0].startsWith("fields.")) pair[0] = `fields.${pair[0]}`;
  return pairs;
}

/** Reads the keys that a record has, with `fields` spread out. */
export function pairReader(keys: readonly string[]): (record: LogRecord) => Pair[] {
  const readers = keys.map((key) => ({ key, read: keyReader(key) }));
  return (record) => {
    const pairs: Pair[] = [];
    for (const { key, read } of readers) {
      const value = read(record);
      if (key === "fields") for (const pair of fieldPairs(record)) pairs.push(pair);
      else if (value !== undefined) pairs.push([key, value]);
    }
    return pairs;
  };
}

/** Every part of a record but its original lines, in the order in which they are written. */
export const RECORD_KEYS: readonly string[] = [
  "time",
  "level",
  "message",
  "fields",
  "format",
  "file",
  "line",
  "template",
];
