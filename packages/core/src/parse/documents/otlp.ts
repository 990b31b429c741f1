import type { AnyFormat } from "../../formats/format.ts";
import { levelOn } from "../../levels/numbers.ts";
import { spelledLevel } from "../../levels/scales.ts";
import type { Fields, FieldValue } from "../../records/record.ts";
import type { Head, ReadContext } from "../syntax/head.ts";
import { addCommonNames } from "../syntax/keys.ts";
import { objectHead } from "../syntax/object.ts";
import { setField, typedValue } from "../syntax/values.ts";

function isObject(value: FieldValue | undefined): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function itemsOf(list: FieldValue | undefined): Fields[] {
  return Array.isArray(list) ? list.filter(isObject) : [];
}

/** The plain value in an `AnyValue`, such as `{"intValue":"7"}`. */
function plainValue(any: FieldValue | undefined): FieldValue {
  if (!isObject(any)) return any ?? null;
  const { intValue, arrayValue, kvlistValue } = any;
  if (intValue !== undefined) return typeof intValue === "string" ? typedValue(intValue) : intValue;
  if (isObject(arrayValue)) return itemsOf(arrayValue.values).map(plainValue);
  return isObject(kvlistValue) ? addPairs({}, kvlistValue.values) : (Object.values(any)[0] ?? null);
}

function addPairs(fields: Fields, pairs: FieldValue | undefined): Fields {
  for (const { key, value } of itemsOf(pairs)) setField(fields, String(key), plainValue(value));
  return fields;
}

/** Nanoseconds, as seconds with a fraction. A time that is not known is written as 0. */
function timeIn(nanoseconds: FieldValue | undefined): string | undefined {
  const digits = /^[1-9]\d{17,18}$/.exec(String(nanoseconds))?.[0];
  return digits && `${digits.slice(0, -9)}.${digits.slice(-9)}`;
}

/** Reads an OTLP `LogRecord`. Its fields are its attributes, over those of its scope and its resource. */
export function otlpHead(
  record: Fields,
  { resource, scope }: { readonly resource?: Fields | undefined; readonly scope?: Fields | undefined },
  format: AnyFormat,
  context: ReadContext,
): Head {
  const { severityNumber, severityText, timeUnixNano, observedTimeUnixNano } = record;
  const body = plainValue(record.body);
  const inner = isObject(body) ? objectHead(body, format, context) : undefined;
  const fields: Fields = inner?.fields ?? (Array.isArray(body) ? { body } : {});
  for (const holder of [resource, scope, record]) addPairs(fields, holder?.attributes);
  for (const key of ["traceId", "spanId", "eventName"]) if (record[key]) fields[key] ??= record[key];
  if (scope?.name) fields.logger ??= scope.name;
  addCommonNames(fields);
  // Protobuf's JSON may spell the number, as `SEVERITY_NUMBER_WARN2`.
  const spelled = spelledLevel(String(severityNumber).replace(/^SEVERITY_NUMBER_|\d$/g, ""));
  const level = levelOn("opentelemetry", Number(severityNumber)) ?? spelled ?? spelledLevel(String(severityText));
  if (level === undefined && severityText) fields.label ??= severityText;
  return {
    time: timeIn(timeUnixNano) ?? timeIn(observedTimeUnixNano) ?? inner?.time,
    level: level ?? inner?.level ?? "unknown",
    message: inner?.message ?? (typeof body === "object" ? "" : String(body)),
    fields,
    format,
    sure: true,
  };
}
