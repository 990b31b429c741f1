import { isConstant } from "./constants.ts";
import { WILDCARD } from "./shape.ts";

/** A shape cut up: `gaps[n]` stands before `words[n]`, and one more gap ends it. */
export interface Parts {
  readonly words: string[];
  readonly gaps: readonly string[];
}

/** Where two shapes differ: in which word, and what that word starts and ends with in both. */
export interface Slot {
  readonly place: number;
  readonly prefix: string;
  readonly suffix: string;
}

// Variables with only a dash or an arrow between them are one `<*>`, so `<*> -> gateway:<*>` must be one word to match it.
const LINK: string = " [-=>]{1,2} ";
const ENDPOINT: string = String.raw`[a-z][\w.-]{0,62}:<\*>`;
const WORD: RegExp = new RegExp(String.raw`(<\*>${LINK}${ENDPOINT}|${ENDPOINT}${LINK}<\*>|[^\s,;="'\x60|{}]+)`);
const PIECE: RegExp = /<\*>|[\p{L}\p{N}_$](?:[.@/-]{0,16}[\p{L}\p{N}_$])*|./gsu;

/** Cuts a shape into its words and what parts them. Other punctuation, as in `open(db):`, is part of a word. */
export function partsOf(shape: string): Parts {
  const pieces = shape.split(WORD);
  return { words: pieces.filter((_, at) => at % 2 === 1), gaps: pieces.filter((_, at) => at % 2 === 0) };
}

/** The shape that the parts make. */
export function joinParts({ words, gaps }: Parts): string {
  return gaps.map((gap, at) => gap + (words[at] ?? "")).join("");
}

/** The slot of two words that differ. `open(db):` and `open(log):` have the prefix `open(` and the suffix `):`. */
export function slotOf(place: number, first: string, second: string): Slot {
  const [a, b] = [first.match(PIECE) ?? [], second.match(PIECE) ?? []];
  const most = Math.min(a.length, b.length) - 1;
  let [start, end] = [0, 0];
  while (start < most && a[start] === b[start]) start++;
  while (start + end < most && a.at(-1 - end) === b.at(-1 - end)) end++;
  return { place, prefix: a.slice(0, start).join(""), suffix: a.slice(a.length - end).join("") };
}

/** Whether a word has a slot's prefix and suffix. */
export function fits(word: string, { prefix, suffix }: Slot): boolean {
  return word.startsWith(prefix) && word.endsWith(suffix);
}

/** How many words of a shape say something, and are more than variables and punctuation. */
export function contextOf(words: readonly string[]): number {
  return words.filter((word) => /\p{L}/u.test(word)).length;
}

// How many different names a slot must show before it counts as a variable. Programs have a few verbs and states, each
// its own event, but any number of names.
const MARKED: number = 2;
const LIKELY: number = 3;
const PLAIN: number = 5;
const UNLIKELY: number = 10;

/** People are named by any word, even `test` or `ADMIN`. */
const NAMES_A_PERSON: RegExp = /\b(?:user|username|account|login):? ["']?$/i;
const NAMES_ITS_VALUE: RegExp =
  /\b(?:host|hostname|group|client|customer|tenant|table|database|queue|topic|named?):? $/i;
const PREPOSITION: RegExp = /\b(?:for|from|to|by|on|of|at|as|in|with|via) $/;
const IDENTIFIER: RegExp = /[_.@/$-]|[a-z][A-Z]/;

/** What stands around a slot, and in it. */
interface Setting {
  readonly before: string;
  readonly after: string;
  readonly isFirst: boolean;
  /** How many other words say something. */
  readonly context: number;
  readonly values: readonly string[];
}

function namesNeeded({ before, after, isFirst, context, values }: Setting): number {
  if (context === 0) return Number.POSITIVE_INFINITY;
  if (after.startsWith("=")) return UNLIKELY;
  const isQuoted = /["'`]$/.test(before) && after.startsWith(before.slice(-1));
  if (isQuoted) return MARKED;
  if (NAMES_A_PERSON.test(before) || NAMES_ITS_VALUE.test(before)) return context > 1 ? MARKED : LIKELY;
  if (context < 2) return UNLIKELY;
  // What is a number or an address in some messages is a variable in all.
  if (values.includes(WILDCARD)) return isFirst && context < 3 ? LIKELY : MARKED;
  if (/[([{<]$/.test(before) && /^[)\]}>]/.test(after)) return LIKELY;
  if (PREPOSITION.test(before)) return LIKELY;
  const isKeyOrFunction = /^[:(]/.test(after) || before.endsWith("::");
  if (isFirst || isKeyOrFunction) return UNLIKELY;
  return values.every((value) => IDENTIFIER.test(value)) ? LIKELY : PLAIN;
}

function isVariable(family: readonly Parts[], { place, prefix, suffix }: Slot): boolean {
  const { words, gaps } = family[0] as Parts;
  const valueIn = (word: string): string => word.slice(prefix.length, word.length - suffix.length);
  const values = [...new Set(family.map((member) => valueIn(member.words[place] as string)))];
  const before = (words[place - 1] ?? "") + gaps[place] + prefix;
  const context = contextOf([...words.toSpliced(place, 1), prefix, suffix]);
  const needed = namesNeeded({
    before,
    after: suffix + gaps[place + 1],
    isFirst: place === 0 && prefix === "",
    context,
    values,
  });
  const names = NAMES_A_PERSON.test(before) ? values : values.filter((value) => !isConstant(value));
  return names.length >= needed || values.length >= Math.max(needed, UNLIKELY);
}

/** Whether shapes that are alike except in these slots are one template, with variables there. */
export function differInVariables(family: readonly Parts[], slots: readonly Slot[]): boolean {
  return slots.every((slot) => isVariable(family, slot));
}
