import { LEVELS, type Level, LogLevel } from "../levels/levels.ts";

/**
 * A message after its level's short code.
 * @example
 * convertToShortLog(LogLevel.Error, "Tape jammed"); // "6:Tape jammed"
 */
export function convertToShortLog(level: LogLevel, message: string): string {
  const row = Object.values(LEVELS).find((each: Level): boolean => each.value === level) ?? LEVELS.unknown;
  return `${row.shortCode}:${message}`;
}

/**
 * The alias of `LogLevel.Warning`.
 * @example
 * getWarnAlias() === LogLevel.Warning;
 */
export function getWarnAlias(): typeof LogLevel.Warn {
  return LogLevel.Warn;
}

/**
 * An enum's `[name, value]` pairs in order, without aliases or a numeric enum's reverse entries.
 * @example
 * getMembers()[0]; // ["Trace", "TRC"]
 */
export function getMembers(): [string, LogLevel][];
export function getMembers<T extends object>(enumObject: T): [string, T[keyof T]][];
export function getMembers(enumObject: object = LogLevel): [string, unknown][] {
  const byName = new Map<unknown, unknown>(Object.entries(enumObject));
  const seen = new Set<unknown>();
  return Object.entries(enumObject).filter(([name, value]: [string, unknown]): boolean => {
    const isReverseEntry = byName.get(value) === Number(name);
    if (isReverseEntry || seen.has(value)) return false;
    seen.add(value);
    return true;
  });
}
