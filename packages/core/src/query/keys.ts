import type { FieldValue, LogRecord } from "../records/record.ts";

/** Reads one value of a record, if it is there. */
export type KeyReader = (record: LogRecord) => FieldValue | undefined;

const OWN_KEYS: Readonly<Record<string, KeyReader>> = {
  time: (record) => record.time,
  level: (record) => record.level,
  message: (record) => record.message,
  fields: (record) => record.fields,
  format: (record) => record.format,
  file: (record) => record.file,
  line: (record) => record.line,
  template: (record) => record.template,
  raw: (record) => record.raw,
};

/** Whether a key names a part of the record itself, and so hides a field of the same name. */
export function isOwnKey(key: string): boolean {
  return Object.hasOwn(OWN_KEYS, key);
}

/**
 * Whether reading a key needs the record's fields.
 * @example
 * readsFields("status"); // true
 */
export function readsFields(key: string): boolean {
  return key === "fields" || !isOwnKey(key);
}

/** Follows a dotted path. A name may hold dots itself, as in `{"http.request": {"method": "GET"}}`. */
function follow(value: FieldValue | undefined, path: string): FieldValue | undefined {
  if (typeof value !== "object" || value === null) return undefined;
  const parent = value as Record<string, FieldValue>;
  if (Object.hasOwn(parent, path)) return parent[path];
  for (let dot = path.indexOf("."); dot >= 0; dot = path.indexOf(".", dot + 1)) {
    const name = path.slice(0, dot);
    const found = Object.hasOwn(parent, name) ? follow(parent[name], path.slice(dot + 1)) : undefined;
    if (found !== undefined) return found;
  }
  return undefined;
}

/** The reader for a key: a part of the record (`level`), a field (`status`, `fields.line`) or a dotted path. */
export function keyReader(key: string): KeyReader {
  if (isOwnKey(key)) return OWN_KEYS[key] as KeyReader;
  if (!key.startsWith("fields.")) return (record) => follow(record.fields, key);
  const path = key.slice("fields.".length);
  return (record) => follow(record.fields, path);
}
