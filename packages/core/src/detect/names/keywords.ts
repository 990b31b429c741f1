import { lazy, words } from "../patterns.ts";
import { EVERYDAY_NAMES, nameFamilies } from "./vocabulary.ts";

const GAPS = ["", "_", "-", ".", " "];
/** How the syntax that binds a value may start, in any escaping. */
const BINDING_STARTS = ["=", ":", '"', "'", "\\", "%", "]", ">", "<", "&", " =", "("];
/** A short name is bound by less, and takes a suffix or a number. */
const SHORT_NAME_ENDS = [" ", "_", "-", ",", "\t", "0"];

const vocabularyKeywords = lazy(() => {
  const entries = nameFamilies().flatMap((family) => words(`${family.endings ?? ""} ${family.words ?? ""}`));
  const stems = withoutRedundant(entries.filter((entry) => !entry.includes("_")).flatMap(keywordsOf));
  const compounds = entries
    .filter((entry) => entry.includes("_"))
    .flatMap(keywordsOf)
    .filter((keyword) => !stems.some((stem) => keyword.includes(stem)));
  return [...new Set([...stems, ...compounds])].flatMap(spellingsOf);
});

/** The keywords for the vocabulary and the user's own names: one of them occurs wherever such a name does. */
export function nameKeywords(ownNames: readonly string[]): string[] {
  // The last word, since the user's name may be written in any case style.
  const own = ownNames.flatMap((name) => name.match(/[A-Z]?[a-z]+|[A-Z]+|[^\0-\x7f]+/g)?.at(-1) ?? (name || []));
  return [...vocabularyKeywords(), ...own.flatMap(spellingsOf)];
}

function keywordsOf(entry: string): string[] {
  const parts = entry.split("_");
  // `code` is in every other log line, and a secret only in a query.
  if (entry === "code") return ["?code=", "&code=", "3Fcode%", "26code%"];
  if (parts.length > 1) return GAPS.map((gap) => parts.slice(-2).join(gap));
  if (!` ${EVERYDAY_NAMES} `.includes(` ${entry} `)) return [entry];
  const ends = /^p/.test(entry) ? [...BINDING_STARTS, ...SHORT_NAME_ENDS] : BINDING_STARTS;
  return ends.map((end) => entry + end);
}

/** `password` needs no keyword of its own, as `pass` finds it. */
function withoutRedundant(keywords: readonly string[]): string[] {
  const kept: string[] = [];
  for (const keyword of [...keywords].sort((a, b) => a.length - b.length)) {
    if (!kept.some((shorter) => keyword.includes(shorter))) kept.push(keyword);
  }
  return kept;
}

/** The scanner ignores the case of ASCII only, and JSON or a URL may escape any other letter. */
function spellingsOf(keyword: string): string[] {
  if (/^[\0-\x7f]*$/.test(keyword)) return [keyword];
  const upper = keyword.toUpperCase();
  const cased = [...new Set([keyword, upper, upper.charAt(0) + keyword.slice(1)])];
  const inJson = (word: string): string =>
    word.replace(/[^\0-\x7f]/g, (letter) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, "0")}`);
  return [...cased, inJson(keyword), encodeURIComponent(keyword)];
}
