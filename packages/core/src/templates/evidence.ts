import { WILDCARD } from "./shape.ts";

/** A shape cut up: `gaps[n]` stands before `words[n]`, and one more gap ends it. */
export interface Parts {
  readonly words: string[];
  readonly gaps: readonly string[];
}

const WORD: RegExp = /(<\*>|[\p{L}\p{N}_$](?:[.@/-]{0,16}[\p{L}\p{N}_$])*)/u;
const NAMES_ITS_VALUE: RegExp =
  /^(?:user|username|account|login|host|hostname|group|client|customer|tenant|table|database|queue|topic|named|name)$/i;
const PREPOSITION: RegExp = /^(?:for|from|to|by|on|of|at|as|in|with|via)$/;
const CONSTANT: RegExp = /^[A-Z_]+$/;
const IDENTIFIER: RegExp = /[_.@/$-]|[a-z][A-Z]/;
const OPENS: RegExp = /[([{<]$/;
const CLOSES: RegExp = /^[)\]}>]/;
const QUOTE: RegExp = /["'`]/;

/** Cuts a shape into its words and the punctuation between them. */
export function partsOf(shape: string): Parts {
  const pieces = shape.split(WORD);
  return { words: pieces.filter((_, at) => at % 2 === 1), gaps: pieces.filter((_, at) => at % 2 === 0) };
}

/** The shape that the parts make. */
export function joinParts({ words, gaps }: Parts): string {
  return gaps.map((gap, at) => gap + (words[at] ?? "")).join("");
}

// How many different words a place must show before it counts as a variable. Programs have a few verbs and states
// (`opened`, `closed`), each its own event, but any number of names.
const MARKED: number = 2;
const LIKELY: number = 3;
const PLAIN: number = 5;
const UNLIKELY: number = 10;

function valuesNeeded({ words, gaps }: Parts, place: number, values: readonly string[]): number {
  const before = gaps[place] as string;
  const after = gaps[place + 1] as string;
  const previous = words[place - 1] ?? "";
  const context = words.filter((word, at) => at !== place && word !== WILDCARD).length;
  if (context === 0) return Number.POSITIVE_INFINITY;
  const constants = values.every((value) => value === WILDCARD || CONSTANT.test(value));
  if (constants || after.startsWith("=")) return UNLIKELY;
  if (QUOTE.test(before.slice(-1)) && after.startsWith(before.slice(-1))) return MARKED;
  if (NAMES_ITS_VALUE.test(previous) && /^:? $/.test(before)) return place > 1 ? MARKED : LIKELY;
  if (context < 2) return UNLIKELY;
  if (values.includes(WILDCARD)) return place === 0 ? LIKELY : MARKED;
  if (OPENS.test(before) && CLOSES.test(after)) return LIKELY;
  if (place === 0) return UNLIKELY;
  if (PREPOSITION.test(previous) || values.every((value) => IDENTIFIER.test(value))) return LIKELY;
  return PLAIN;
}

/** Whether shapes that are alike except at `places` are one template, with variables there. */
export function differInVariables(family: readonly Parts[], places: readonly number[]): boolean {
  return places.every((place) => {
    const values = [...new Set(family.map((member) => member.words[place] as string))];
    return values.length >= valuesNeeded(family[0] as Parts, place, values);
  });
}
