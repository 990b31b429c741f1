/**
 * The levels, least severe first. `Warn` is an alias of `Warning`.
 * @example
 * parseLogLevel("[FATAL] gone") === LogLevel.Fatal;
 */
export const LogLevel = {
  Trace: "TRC",
  Debug: "DBG",
  Info: "INF",
  Warning: "WRN",
  Warn: "WRN",
  Error: "ERR",
  Fatal: "FTL",
  Unknown: "UKN",
} as const;
export type LogLevel = (typeof LogLevel)[keyof typeof LogLevel];

/** A level as a record spells it. */
export type LevelName = "trace" | "debug" | "info" | "warning" | "error" | "fatal" | "unknown";

/** One row of the level table. */
export interface Level {
  readonly value: LogLevel;
  readonly name: LevelName;
  readonly shortCode: number;
  /** OpenTelemetry's severity number, which also orders the levels. */
  readonly severity: number;
}

/**
 * The level table, by name.
 * @example
 * LEVELS.error.shortCode; // 6
 */
export const LEVELS: Readonly<Record<LevelName, Level>> = {
  trace: { value: "TRC", name: "trace", shortCode: 0, severity: 1 },
  debug: { value: "DBG", name: "debug", shortCode: 1, severity: 5 },
  info: { value: "INF", name: "info", shortCode: 4, severity: 9 },
  warning: { value: "WRN", name: "warning", shortCode: 5, severity: 13 },
  error: { value: "ERR", name: "error", shortCode: 6, severity: 17 },
  fatal: { value: "FTL", name: "fatal", shortCode: 7, severity: 21 },
  unknown: { value: "UKN", name: "unknown", shortCode: 42, severity: 0 },
};
