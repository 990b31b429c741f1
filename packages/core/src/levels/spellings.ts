import type { LevelName } from "./levels.ts";

/** Every way to write a level, in lower case. Single letters and numbers mean different things in each format. */
export const SPELLINGS: Readonly<Record<Exclude<LevelName, "unknown">, readonly string[]>> = {
  trace: ["trace", "trc", "trce", "verbose", "vrb", "finer", "finest", "silly"],
  debug: ["debug", "dbg", "dbug", "debu", "fine", "config"],
  info: ["info", "inf", "information", "informational", "notice", "note", "log", "display"],
  warning: ["warning", "warn", "wrn", "warnung", "avertissement", "advertencia"],
  error: ["error", "err", "eror", "erro", "severe", "fail", "fehler", "schwerwiegend", "erreur", "grave"],
  fatal: ["fatal", "ftl", "fata", "critical", "crit", "alert", "emergency", "emerg", "panic", "dpanic"],
};

let bySpelling: Map<string, LevelName> | undefined;

/** The level that a word spells, in any case. */
export function levelNamed(word: string): LevelName | undefined {
  bySpelling ??= new Map(
    Object.entries(SPELLINGS).flatMap(([name, words]) =>
      words.flatMap((each) => [each, each.toUpperCase()].map((cased) => [cased, name as LevelName] as const)),
    ),
  );
  return bySpelling.get(word) ?? bySpelling.get(word.toLowerCase());
}
