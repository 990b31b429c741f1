import { LEVELS } from "../levels/levels.ts";
import { isOwnKey } from "../query/keys.ts";
import type { FieldValue, LogRecord } from "../records/record.ts";
import { toJson } from "./json.ts";
import { type Pair, pairReader } from "./pairs.ts";

/** What stands before and after the log records of an OTLP export request. */
export const OTLP_OPEN: string =
  '{"resourceLogs":[{"resource":{"attributes":[]},"scopeLogs":[{"scope":{"name":"logrinse"},"logRecords":[';
export const OTLP_CLOSE: string = "]}]}]}";

const ATTRIBUTE_NAMES: Readonly<Record<string, string>> = {
  file: "log.file.path",
  raw: "log.record.original",
  format: "logrinse.format",
  line: "logrinse.line",
  template: "logrinse.template",
};

function anyValue(value: FieldValue): string {
  if (typeof value === "string") return `{"stringValue":${toJson(value)}}`;
  if (typeof value === "boolean") return `{"boolValue":${value}}`;
  // OTLP's integers are signed and 64 bits wide; a larger one keeps its digits as text.
  if (typeof value === "bigint") return `{"${BigInt.asIntN(64, value) === value ? "int" : "string"}Value":"${value}"}`;
  if (typeof value === "number") {
    if (Number.isSafeInteger(value)) return `{"intValue":"${value}"}`;
    return `{"doubleValue":${Number.isFinite(value) ? value : `"${value}"`}}`;
  }
  if (value === null) return "{}";
  if (Array.isArray(value)) return `{"arrayValue":{"values":[${value.map(anyValue).join(",")}]}}`;
  return `{"kvlistValue":{"values":${keyValues(Object.entries(value))}}}`;
}

function keyValues(pairs: readonly Pair[]): string {
  return `[${pairs.map(([key, value]) => `{"key":${toJson(key)},"value":${anyValue(value)}}`).join(",")}]`;
}

/** `"timeUnixNano":"…",`, or nothing for a time that the unsigned field cannot hold. */
function timeMember(time: string | undefined): string {
  const milliseconds = time === undefined ? Number.NaN : Date.parse(`${time.slice(0, 19)}Z`);
  if (time === undefined || !(milliseconds >= 0)) return "";
  const nanoseconds = BigInt(milliseconds) * 1_000_000n + BigInt(time.slice(20, -1).padEnd(9, "0").slice(0, 9));
  return BigInt.asUintN(64, nanoseconds) === nanoseconds ? `"timeUnixNano":"${nanoseconds}",` : "";
}

/** The request's trace is a member of the log record, which lets a back end link the two. */
function idMember(name: string, digits: number, id: FieldValue | undefined): string {
  return typeof id === "string" && id.length === digits && /^[\da-f]+$/i.test(id) ? `,"${name}":"${id}"` : "";
}

/** Writes a record as an OTLP `LogRecord`. Keys choose its attributes. */
export function otlpFormatter(keys: readonly string[] | undefined): (record: LogRecord) => string {
  const chosen = keys ?? ["fields", ...Object.keys(ATTRIBUTE_NAMES)];
  const pairsOf = pairReader(chosen.filter((key) => !isOwnKey(key) || Object.hasOwn(ATTRIBUTE_NAMES, key)));
  const withFields = chosen.includes("fields");
  return (record) => {
    const { fields, level } = record;
    const attributes = new Map<string, FieldValue>(withFields ? Object.entries(fields) : []);
    for (const [key, value] of pairsOf(record)) {
      const name = isOwnKey(key) ? (ATTRIBUTE_NAMES[key] as string) : key;
      if (!attributes.has(name)) attributes.set(name, value);
    }
    const severityText = level === "unknown" ? "" : `"severityText":"${level}",`;
    return (
      `{${timeMember(record.time)}"severityNumber":${LEVELS[level].severity},${severityText}` +
      `"body":${anyValue(record.message)},"attributes":${keyValues([...attributes])}` +
      `${idMember("traceId", 32, fields.trace_id ?? fields.traceId)}${idMember("spanId", 16, fields.span_id ?? fields.spanId)}}`
    );
  };
}
