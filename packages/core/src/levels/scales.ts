import type { LevelName } from "./levels.ts";
import { levelNamed } from "./spellings.ts";

/** Syslog's severities, by number. */
export const SYSLOG_LEVELS: readonly LevelName[] = [
  "fatal",
  "fatal",
  "fatal",
  "error",
  "warning",
  "info",
  "info",
  "debug",
];

/** The letters that stand for a level, where a log uses letters. */
export const LETTER_LEVELS: Readonly<Record<string, LevelName>> = {
  V: "trace",
  T: "trace",
  D: "debug",
  I: "info",
  N: "info",
  W: "warning",
  E: "error",
  F: "fatal",
  C: "fatal",
  A: "fatal",
};

/** The level that a word spells, with PostgreSQL's DEBUG1 to DEBUG5. */
export function spelledLevel(word: string): LevelName | undefined {
  return levelNamed(word) ?? (/^(?:debug|trace)\d$/i.test(word) ? levelNamed(word.slice(0, -1)) : undefined);
}
