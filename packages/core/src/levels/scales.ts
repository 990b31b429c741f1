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

const TWO_LETTER_LEVELS: Readonly<Record<string, LevelName>> = {
  Db: "debug",
  In: "info",
  No: "info",
  Wa: "warning",
  Er: "error",
  Cr: "fatal",
  Al: "fatal",
  Em: "fatal",
};

/** The level that a word spells, with PostgreSQL's DEBUG1 to DEBUG5 and ESXi's `Wa(12)`. */
export function spelledLevel(word: string): LevelName | undefined {
  const level = levelNamed(word);
  if (level !== undefined) return level;
  if (/^[A-Z][a-z]\(\d{1,3}\)$/.test(word)) return TWO_LETTER_LEVELS[word.slice(0, 2)];
  return /^(?:debug|trace)\d$/i.test(word) ? levelNamed(word.slice(0, -1)) : undefined;
}
