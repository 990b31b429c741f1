import type { LevelName } from "../levels/levels.ts";
import { SPELLINGS } from "../levels/spellings.ts";
import type { Fields } from "../records/record.ts";
import type { FormatSample } from "./format.ts";

export const CLOCK = "\\d\\d:\\d\\d:\\d\\d";
export const FRACTION = "(?:[.,]\\d{1,9})?";
export const ISO =
  "\\d{4}-\\d\\d-\\d\\d[T ]\\d\\d:\\d\\d:\\d\\d(?:[.,]\\d{1,9})?(?:Z|[+-]\\d\\d(?::?\\d\\d)?| [+-]\\d\\d:?\\d\\d)?";
export const MONTH = "(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)";
export const WORD = "[^ ]+";
export const PID = "(?<pid>\\d{1,10})";
/** The inside of a pair of double quotes, with backslash escapes. */
export const QUOTED = '[^"\\\\]*(?:\\\\.[^"\\\\]*){0,10000}';
/** The inside of a pair of square brackets, which may hold further pairs. */
export const BRACKETED = "[^[\\]]{0,300}(?:\\[[^[\\]]{0,300}\\][^[\\]]{0,300}){0,8}";
/** The end of a head: a space, or nothing where there is no message. */
export const END = "(?: |$)";

/** These spell levels, but are also ordinary words. */
export const EVERYDAY_WORDS: readonly string[] = [
  "note",
  "log",
  "config",
  "fine",
  "alert",
  "fail",
  "silly",
  "verbose",
  "display",
  "grave",
];

export type Casing = "upper" | "title" | "lower";

const wordLists = new Map<string, string>();

/** A pattern for the spellings of levels in these cases, with or without those that are everyday words too. */
export function levelWords(casings: readonly Casing[], everyday = false): string {
  const key = `${casings}${everyday}`;
  const known = wordLists.get(key);
  if (known !== undefined) return known;
  const words = Object.values(SPELLINGS)
    .flat()
    .filter((word: string): boolean => everyday || !EVERYDAY_WORDS.includes(word));
  const cased = casings.flatMap((casing: Casing): string[] =>
    words.map((word: string): string => {
      if (casing === "title") return word.charAt(0).toUpperCase() + word.slice(1);
      return casing === "upper" ? word.toUpperCase() : word;
    }),
  );
  const pattern = `(?:${cased.join("|")})`;
  wordLists.set(key, pattern);
  return pattern;
}

/** A level that stands as a word of its own among others: in capitals, or else after a name and a mark or a space. */
export function innerLevel(): string {
  const joined = String.raw`(?<=\w[.:/_ -])${levelWords(["title", "lower"])}(?![\w./-])`;
  return String.raw`(?<level>(?<![A-Za-z\d])${levelWords(["upper"])}(?![A-Za-z\d])|${joined})`;
}

/** A sample that is one record. */
export function sample(
  text: string,
  time: string | undefined,
  level: LevelName,
  message: string,
  fields: Fields = {},
): FormatSample {
  return { text, records: [{ time, level, message, fields }] };
}
