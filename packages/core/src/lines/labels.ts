import { LEVELS, type LevelName, type LogLevel } from "../levels/levels.ts";
import { levelNamed } from "../levels/spellings.ts";

/**
 * The labels that `isValidLine` allows by default.
 * @example
 * LONG_LABELS.includes("WARNING"); // true
 */
export const LONG_LABELS: readonly string[] = ["DEBUG", "INFO", "WARNING", "ERROR"];

/**
 * The three-letter labels.
 * @example
 * isValidLine("[WRN] Tape low", { labels: SHORT_LABELS }); // true
 */
export const SHORT_LABELS: readonly string[] = ["TRC", "DBG", "INF", "WRN", "ERR", "FTL"];

const LABEL: RegExp = /^\s*\[([A-Za-z]+)\]:?/;

/**
 * Whether a line starts with `[LABEL]`, in that exact case. A number in place of the options is ignored, so that it
 * can be passed to `filter`.
 * @example
 * ["[INFO] up", "noise"].filter(isValidLine); // ["[INFO] up"]
 */
export function isValidLine(line: string, options?: { readonly labels?: readonly string[] } | number): boolean {
  const labels = (typeof options === "object" && options.labels) || LONG_LABELS;
  return line[0] === "[" && labels.some((label: string): boolean => line.startsWith(`${label}]`, 1));
}

/**
 * The text after the label, trimmed.
 * @example
 * message("[WARNING]:  Tape low"); // "Tape low"
 */
export function message(line: string): string {
  return line.replace(LABEL, "").trim();
}

/**
 * The name of the label's level, or `unknown`.
 * @example
 * logLevel("[WRN] Tape low"); // "warning"
 */
export function logLevel(line: string): LevelName {
  return levelNamed(LABEL.exec(line)?.[1] ?? "") ?? "unknown";
}

/**
 * The message, then the level in brackets.
 * @example
 * reformat("[WARNING]: Tape low"); // "Tape low (warning)"
 */
export function reformat(line: string): string {
  return `${message(line)} (${logLevel(line)})`;
}

/**
 * The label's level, from any spelling in any case.
 * @example
 * parseLogLevel("[warn] Tape low") === LogLevel.Warning;
 */
export function parseLogLevel(line: string): LogLevel {
  return LEVELS[logLevel(line)].value;
}
