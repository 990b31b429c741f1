import type { LevelName } from "../../levels/levels.ts";
import { LETTER_LEVELS, SYSLOG_LEVELS, spelledLevel } from "../../levels/scales.ts";
import type { Fields, FieldValue } from "../../records/record.ts";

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
  host: "hostname _HOSTNAME hostName HostName MachineName host.name dvchost",
  pid: "_PID process.pid ProcessId processId process_id",
  logger: "logger_name loggerName log.logger SourceContext Category",
  program: "SYSLOG_IDENTIFIER",
  user: "username user_name userName user.name remote_user suser",
  client: "client_ip clientIp client.ip remote_addr remoteAddr remote_ip ClientHost",
  status: "status_code statusCode StatusCode http.response.status_code DownstreamStatus",
};

const RISING: readonly LevelName[] = ["trace", "debug", "info", "warning", "error", "fatal"];

function numberedLevel(key: string, number: number): LevelName | undefined {
  if (key === "levelno") return RISING[Math.min(Math.floor(number / 10), 5)];
  if (key === "severityNumber") return RISING[Math.floor((number - 1) / 4)];
  if (key !== "level" && key !== "PRIORITY") return undefined;
  if (number < 10) return SYSLOG_LEVELS[number];
  // pino and bunyan count in tens, Monolog in hundreds.
  return number < 100
    ? RISING[Math.min(Math.floor(number / 10) - 1, 5)]
    : RISING[Math.min(Math.floor(number / 100), 5)];
}

/** The level that a value stands for under this key. */
export function keyedLevel(key: string, value: FieldValue | undefined): LevelName | undefined {
  if (typeof value === "number") return numberedLevel(key, value);
  if (typeof value !== "string" || value.length > 40) return undefined;
  const level = spelledLevel(value.trim());
  if (level !== undefined) return level;
  if (/^\d+$/.test(value)) return numberedLevel(key, Number(value));
  return /^(?:[A-Z]|D[1-5])$/.test(value) ? LETTER_LEVELS[value.charAt(0)] : undefined;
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
