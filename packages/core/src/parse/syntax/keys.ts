import type { LevelName } from "../../levels/levels.ts";
import { levelOn, type ScaleName } from "../../levels/numbers.ts";
import { LETTER_LEVELS, spelledLevel } from "../../levels/scales.ts";
import type { Fields, FieldValue } from "../../records/record.ts";
import type { ReadContext } from "./head.ts";

/** The keys that hold a record's time, the likeliest to be right first. */
export const TIME_KEYS =
  "@timestamp timestamp time ts @t t Timestamp TimeStamp Time timeStamp datetime dateTime date_time asctime " +
  "__REALTIME_TIMESTAMP _SOURCE_REALTIME_TIMESTAMP timeMillis instant timeUnixNano eventTime event_time EventTime " +
  "unixTime log_time logTime T StartUTC start_time date Date created created_at createdAt eventtime _time";

export const LEVEL_KEYS =
  "level severity lvl log.level @l Level levelname level_name levelName loglevel logLevel LogLevel log_level " +
  "@level severityText severity_text SeverityText Severity error_severity LEVEL PRIORITY priority s L levelno " +
  "severityNumber";

export const MESSAGE_KEYS =
  "message msg @m MESSAGE Message RenderedMessage @message @mt MessageTemplate short_message textPayload event M " +
  "log body Body text";

const COMMON_NAMES: Readonly<Record<string, string>> = {
  host: "Host hostname _HOSTNAME hostName HostName MachineName host.name dvchost",
  pid: "PID _PID process.pid ProcessId processId process_id",
  logger: "Logger logger_name loggerName log.logger SourceContext Category",
  program: "SYSLOG_IDENTIFIER",
  user: "User Username UserName username user_name userName user.name remote_user suser",
  client: "client_ip clientIp client.ip remote_addr remoteAddr remote_ip ClientHost",
  status: "status_code statusCode StatusCode http.response.status_code DownstreamStatus",
};

/** These keys say what scale their numbers are on. */
const SCALES_OF_KEYS: ReadonlyMap<string, ScaleName> = new Map([
  ["levelno", "python"],
  ["severityNumber", "opentelemetry"],
  ["PRIORITY", "syslog"],
]);
/** A `severity` or a `priority` is as often that of an alert or a job. */
const MAY_BE_NUMBERED: RegExp = /^(?:log[._]?)?(?:level|lvl)$/i;

/** The level that a value stands for under this key, in a record with these keys. */
export function keyedLevel(
  key: string,
  value: FieldValue | undefined,
  { readNumber }: Pick<ReadContext, "readNumber">,
  keys: readonly string[],
): LevelName | undefined {
  if (typeof value === "string" && value.length <= 40) {
    const level = spelledLevel(value) ?? spelledLevel(value.normalize("NFKC").trim().replace(/[.:]$/, ""));
    if (level !== undefined) return level;
    if (!/^-?\d+$/.test(value)) return /^(?:[A-Z]|D[1-5])$/.test(value) ? LETTER_LEVELS[value.charAt(0)] : undefined;
  } else if (typeof value !== "number") return undefined;
  if (key === "level" || MAY_BE_NUMBERED.test(key)) return readNumber(Number(value), keys);
  const scale = SCALES_OF_KEYS.get(key);
  return scale && levelOn(scale, Number(value));
}

let commonNames: Map<string, string> | undefined;

/** The name that all formats give to the field that this key holds, such as `host` for `hostname`. */
export function commonName(key: string): string | undefined {
  commonNames ??= new Map(
    Object.entries(COMMON_NAMES).flatMap(([name, keys]: [string, string]) =>
      keys.split(" ").map((each: string): [string, string] => [each, name]),
    ),
  );
  return commonNames.get(key);
}

/** Gives fields their common names too. The source's own names stay, since people look for those. */
export function addCommonNames(fields: Fields): void {
  for (const key of Object.keys(fields)) {
    const name = commonName(key);
    if (name !== undefined && fields[name] === undefined) fields[name] = fields[key] as FieldValue;
  }
}
