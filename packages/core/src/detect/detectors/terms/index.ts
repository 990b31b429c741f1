import type { CleanOptions } from "../../../clean/options.ts";
import { createPseudonyms } from "../../../redact/pseudonyms/names.ts";
import { touchesStandIn } from "../../../redact/pseudonyms/stand-ins.ts";
import { cached } from "../../../text/bounded-cache.ts";
import { codeAt, isAlphanumeric } from "../../../text/characters.ts";
import type { Detector } from "../../detector.ts";
import { Dictionary } from "../../literals/dictionary.ts";
import { literalsOf } from "../../literals/spellings.ts";
import type { View } from "../../views/view.ts";
import { type Encode, shortEncodingsOf } from "./short-encodings.ts";
import { NOT_THE_TERM } from "./signals.ts";
import { canonicalOf, writingsOf } from "./writings.ts";

/** Replaces the user's own words and phrases, however they are written. */
export function termDetectors(
  { term = [], terms = [] }: Pick<CleanOptions, "term" | "terms">,
  key: Uint8Array,
): Detector[] {
  return term.length + terms.length === 0 ? [] : [termDetector([...term, ...terms], key)];
}

function termDetector(terms: readonly string[], key: Uint8Array): Detector {
  // Sorted, so that the order of the list cannot decide between two terms that are written alike.
  const entries = terms
    .toSorted()
    .flatMap((term) => writingsOf(term).map((writing) => [writing, term.trim()] as const));
  const dictionary = new Dictionary(entries, true);
  const pseudonyms = createPseudonyms("term", key);
  const pseudonymOf = cached((term) => pseudonyms(canonicalOf(term)));

  function propose(view: View, start: number, end: number, term: string): boolean {
    if (touchesStandIn(view.text, start, end)) return false;
    const replacement = pseudonymOf(term);
    return (
      view.propose({ start, end, rule: "term", binding: "shape", value: term, replacement, against: NOT_THE_TERM }) !==
      "keep"
    );
  }

  const encoded = new Dictionary(
    terms
      .toSorted()
      .flatMap((term) =>
        shortEncodingsOf(term.trim()).map(([text, encode]) => [text, { term: term.trim(), encode }] as const),
      ),
  );

  function proposeEncoded(
    view: View,
    start: number,
    end: number,
    { term, encode }: { term: string; encode: Encode },
  ): boolean {
    const { text } = view;
    if (isAlphanumeric(codeAt(text, start - 1)) || isAlphanumeric(codeAt(text, end))) return false;
    view.propose({ start, end, rule: "term", binding: "shape", value: term, replacement: encode(pseudonymOf(term)) });
    return true;
  }

  // The last list only has escaped text decoded.
  const literals = [
    ...dictionary.texts.flatMap(casesOf),
    ...encoded.texts,
    ...terms.flatMap((term) => casesOf(term.trim())).flatMap(literalsOf),
  ];
  return {
    name: "term",
    kind: "personal",
    description: "One of your own words or phrases, in any case, also inside an identifier",
    keywords: [],
    literals: [...new Set(literals)],
    find(view: View, at: number): number {
      const plainEnd = dictionary.matchAt(view.text, at, (start, end, term) => propose(view, start, end, term));
      return plainEnd >= 0
        ? plainEnd
        : encoded.matchAt(view.text, at, (start, end, entry) => proposeEncoded(view, start, end, entry));
    },
  };
}

/** The scanner ignores case only in ASCII. */
function casesOf(text: string): string[] {
  if (/^[ -~]*$/.test(text)) return [text];
  const lower = text.toLowerCase();
  return [text, lower, text.toUpperCase(), lower.replace(/(?<!\p{L})\p{L}/gu, (first) => first.toUpperCase())];
}
