import type { FieldValue, LogRecord } from "../records/record.ts";
import { toText } from "./json.ts";
import { pairReader, RECORD_KEYS } from "./pairs.ts";

/** A name with nothing in it that would end a logfmt key. */
export function logfmtName(name: string): string {
  return name.replace(/[\x00-\x20"=]/g, "_") || "_";
}

/** A value, quoted only where it must be. */
export function logfmtValue(value: FieldValue): string {
  const text = toText(value);
  return text === "" || /[\x00-\x20"=\\]/.test(text) ? JSON.stringify(text) : text;
}

/** Writes a record as `name=value` pairs on one line. */
export function logfmtFormatter(keys: readonly string[] | undefined): (record: LogRecord) => string {
  const pairsOf = pairReader(keys ?? RECORD_KEYS);
  return (record) =>
    pairsOf(record)
      .map(([name, value]) => `${logfmtName(name)}=${logfmtValue(value)}`)
      .join(" ");
}
