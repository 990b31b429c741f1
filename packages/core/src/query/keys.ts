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

/** Where pino-http, express-winston, Caddy, ECS, OpenTelemetry and Google Cloud keep the parts of a request. */
const NESTED_NAMES: Readonly<Record<string, string>> = {
  status:
    "res.statusCode res.status response.statusCode response.status_code response.status meta.res.statusCode " +
    "http.response.status_code http.status_code http.statusCode http.status httpRequest.status",
  method: "req.method request.method meta.req.method http.request.method http.method httpRequest.requestMethod",
  path: "req.url req.path request.path request.uri request.url meta.req.url url.path http.target httpRequest.requestUrl",
  client: "req.remoteAddress req.ip request.client_ip request.remote_ip client.ip client.address httpRequest.remoteIp",
  agent: "req.headers.user-agent request.headers.user-agent user_agent.original http.user_agent httpRequest.userAgent",
};

function commonReader(name: string, paths: readonly string[]): KeyReader {
  return ({ fields }) => {
    let found = fields[name];
    for (let at = 0; found === undefined && at < paths.length; at++) found = follow(fields, paths[at] as string);
    return found;
  };
}

/** The reader for a key: a part of the record (`level`), a field (`status`, `fields.line`) or a dotted path. */
export function keyReader(key: string): KeyReader {
  if (isOwnKey(key)) return OWN_KEYS[key] as KeyReader;
  if (Object.hasOwn(NESTED_NAMES, key)) return commonReader(key, (NESTED_NAMES[key] as string).split(" "));
  if (!key.startsWith("fields.")) return (record) => follow(record.fields, key);
  const path = key.slice("fields.".length);
  return (record) => follow(record.fields, path);
}
