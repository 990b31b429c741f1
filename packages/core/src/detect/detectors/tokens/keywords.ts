import { ENCODED_RUN, LINE_START } from "../../../scan/scanner.ts";

/** What may stand before a token that does not start its line. */
export const DELIMITERS = " \t\"'=:";
/** Prefixes that end too many words and ids, so that only a delimiter before them makes them rare. */
const NEEDS_DELIMITER = ["s.", "fc-", "A3-", "ico-"];
/** Everyday words that start as an Airtable token does. They are no keywords, which costs one such token in a hundred. */
const EVERYDAY = [
  "patch",
  "paths",
  "pathn",
  "pathe",
  "pathi",
  "patha",
  "pathf",
  "pathp",
  "patte",
  "patib",
  "patie",
  "patio",
];
const SHORTEST = 4;

/** The rarest keywords that still find a token with this prefix, which one of `following` comes after. */
export function keywordsFor(prefix: string, following: string): string[] {
  // Discord's tokens have no prefix to speak of, but start with a number in Base64.
  if (prefix.length === 1) return [ENCODED_RUN];
  if (NEEDS_DELIMITER.includes(prefix)) return [LINE_START, ...DELIMITERS].map((delimiter) => delimiter + prefix);
  if (/[$~!:]/.test(prefix) || following === "") return [prefix];
  return lengthened(prefix, [...new Set(following.toLowerCase().replace(/\d/g, "0"))]);
}

function lengthened(keyword: string, following: readonly string[]): string[] {
  if (EVERYDAY.includes(keyword)) return [];
  const isRare = keyword.length >= SHORTEST && !EVERYDAY.some((word) => word.startsWith(keyword));
  return isRare ? [keyword] : following.flatMap((next) => lengthened(keyword + next, following));
}
