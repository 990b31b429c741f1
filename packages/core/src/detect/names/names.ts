import { endAt, isLetter, lazy, type Span, sticky, wordSet, words } from "../patterns.ts";
import { LONGEST_NAME } from "./identifiers.ts";
import { nameKeywords } from "./keywords.ts";
import {
  ABOUT_OWNER,
  ABOUT_THING,
  LOOKALIKES,
  nameFamilies,
  OTHER_KEYS,
  OTHER_SENSES,
  QUESTIONS,
  SAME_THING,
  type Strength,
} from "./vocabulary.ts";

/** What a name says of its value. */
export interface Meaning {
  readonly rule: string;
  readonly strength: Strength;
  /** The table's entry that matched, such as `apikey`. */
  readonly entry: string;
  /** True if the name is that entry alone, with no prefix. */
  readonly alone: boolean;
}

export interface Name extends Span, Meaning {
  /** As the log writes it. */
  readonly written: string;
}

const CACHE_SIZE = 4096;
const WORD = /\p{Lu}?[\p{Ll}\p{M}]+|\p{Lu}{1,200}(?!\p{Ll})|\p{Lo}[\p{Lo}\p{Lm}\p{M}]*|2(?:fa|FA)/gu;

const SYSTEM = /_(?:SERVER|SERVICE|STORE|STORAGE|CACHE|BACKEND|MANAGER|DOMAIN)$/;

const sameThing = wordSet(SAME_THING);
const aboutThing = wordSet(ABOUT_THING);
const aboutOwner = wordSet(ABOUT_OWNER);
const questions = wordSet(QUESTIONS);
const otherSenses = wordSet(OTHER_SENSES);
const lookalikes = wordSet(LOOKALIKES);
const otherKeys = wordSet(OTHER_KEYS);
/** The second word of a name in prose: `session id`, `password hash`. */
const SECOND_WORD = sticky(
  String.raw` (?:id|codes?|phrase|answer|value|hash|string|header|confirmation|number|\d\d?(?=:))\b`,
  "i",
);

const table = lazy(() => {
  const whole = new Map<string, Omit<Meaning, "alone">>();
  const endings: string[] = [];
  for (const { rule, strength, ...family } of nameFamilies()) {
    const entries = (list = ""): string[] => words(list.replaceAll("_", "")).filter(Boolean);
    endings.push(...entries(family.endings));
    for (const entry of [...entries(family.endings), ...entries(family.words)]) {
      if (!whole.has(entry)) whole.set(entry, { rule, strength, entry });
    }
  }
  return { whole, endings };
});

/** Tells which names are secrets' names: the built-in ones, and the user's own. */
export class Names {
  private readonly known = new Map<string, Meaning | null>();
  private readonly own: readonly string[];

  constructor(private readonly secretKeys: readonly string[] = []) {
    this.own = secretKeys.map(squeeze).filter(Boolean);
  }

  /** Each name holds one of these, as it is written or as JSON or a URL would escape it. */
  keywords(): string[] {
    return nameKeywords(this.secretKeys);
  }

  /** The secret's name around a keyword, if it is one. In prose it may have gaps, as `API key` has. */
  around(text: string, span: Span): Name | undefined {
    const end = text[span.end] === " " ? endAt(SECOND_WORD, text, span.end) : -1;
    return (end < 0 ? undefined : this.endingAt(text, span.start, end)) ?? this.endingAt(text, span.start, span.end);
  }

  private endingAt(text: string, start: number, end: number): Name | undefined {
    const written = text.slice(start, end);
    const meaning = this.meaningOf(written);
    const isFirm = meaning?.strength === "sure" || (text[end] === "=" && meaning?.strength === "likely");
    // The word before a flag is a command, as in `sync --token`, and says nothing of it.
    if (isFirm || text[start - 1] !== " " || text[start] === "-") return meaning && nameAt(text, start, end, meaning);
    const from = wordBefore(text, start);
    const earlier = text.slice(from, start - 1).toLowerCase();
    if (earlier === "de" || this.own.length > 0) {
      // Three words, as in `mot de passe`.
      for (const first of [from, wordBefore(text, from)]) {
        const phrase = this.meaningOf(text.slice(first, end));
        if (phrase?.alone && phrase.entry !== meaning?.entry) return nameAt(text, first, end, phrase);
      }
    }
    if (meaning && !meaning.alone) return nameAt(text, start, end, meaning);
    const phrase = earlier === "" ? undefined : table().whole.get(earlier + (meaning?.entry ?? written.toLowerCase()));
    if (phrase) return nameAt(text, from, end, { ...phrase, alone: true });
    return meaning && (text[end] === "=" || !hasOtherSense(earlier, meaning))
      ? nameAt(text, start, end, meaning)
      : undefined;
  }

  meaningOf(name: string): Meaning | undefined {
    if (name.length > 3 * LONGEST_NAME) return undefined;
    let meaning = this.known.get(name);
    if (meaning === undefined) {
      if (this.known.size >= CACHE_SIZE) this.known.clear();
      meaning = this.classify(name) ?? null;
      // A slice would keep its whole block of the log alive.
      this.known.set([...name].join(""), meaning);
    }
    return meaning ?? undefined;
  }

  private ofSystem(name: string): Meaning | undefined {
    const meaning = this.classify(name.replace(SYSTEM, ""));
    return meaning?.strength === "sure" ? { ...meaning, strength: "weak", alone: false } : undefined;
  }

  private classify(written: string): Meaning | undefined {
    if (written.includes("REDACTED-")) return undefined;
    const name = written.replace(/\\u([\da-f]{4})/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));
    const parts = (name.match(WORD) ?? []).map((word) => word.toLowerCase());
    const own = this.own.find((key) => squeeze(name).endsWith(key));
    if (own) return { rule: "secret", strength: "sure", entry: own, alone: squeeze(name) === own };
    let unknownSuffix = false;
    for (let last = parts.length; last > 0; last--) {
      const meaning = lookUp(parts, last);
      if (meaning === null) return undefined;
      // An environment's `MAPS_KEY` is no index.
      if (meaning?.entry === "key" && !unknownSuffix && /^[A-Z\d]+_[A-Z\d_]+$/.test(name))
        return { ...meaning, strength: "likely" };
      if (meaning && !unknownSuffix) return meaning;
      // `PASSWORD_REPLICA` may be a password, but `auth.login` and `PasswordEncoder` are parts of a program.
      if (meaning) return withUnknownSuffix(meaning, name);
      const word = parts[last - 1] as string;
      // `PASSWORD_SERVER` may say which password it is, or where passwords are kept.
      if (aboutThing().has(word)) return last === parts.length && SYSTEM.test(name) ? this.ofSystem(name) : undefined;
      unknownSuffix ||= !sameThing().has(word);
    }
    return undefined;
  }
}

/** What a member's key says of its value, inside an object under a secret's name. */
export function roleOfKey(key: string): "secret" | "remark" | "owner" | "unknown" {
  const last = key.match(WORD)?.at(-1)?.toLowerCase() ?? "";
  if (sameThing().has(last) || /^(?:s|inner|from|to|before|after|first|second)$/.test(last)) return "secret";
  return aboutThing().has(last) ? "remark" : aboutOwner().has(last) ? "owner" : "unknown";
}

/** The name for a value on another line, where its offsets mean nothing. */
export function onOtherLine(name: Name): Name {
  return { ...name, start: 0, end: 0 };
}

/** A name that only labels a value whose position shows what it is. */
export function labelOf(written: string, rule: string): Name {
  return { start: 0, end: 0, rule, strength: "none", entry: "", alone: false, written };
}

function nameAt(text: string, start: number, end: number, { rule, strength, entry, alone }: Meaning): Name {
  return { start, end, rule, strength, entry, alone, written: text.slice(start, end) };
}

/** Where the word before a space starts, or `start` if there is none. */
function wordBefore(text: string, start: number): number {
  let from = start - 1;
  while (from > 0 && start - from < 24 && (isLetter(text.charCodeAt(from - 1)) || text.charCodeAt(from - 1) >= 0xc0))
    from--;
  return from < start - 1 && text[start - 1] === " " ? from : start;
}

function hasOtherSense(qualifier: string, { strength, entry }: Omit<Meaning, "alone">): boolean {
  if (strength !== "sure" && otherSenses().has(qualifier)) return true;
  return (entry === "key" || entry === "sig" || entry === "signature") && otherKeys().has(qualifier);
}

function withUnknownSuffix(meaning: Meaning, name: string): Meaning | undefined {
  if (meaning.strength === "weak" || meaning.strength === "code" || name.includes(" ")) return undefined;
  const isVariable = meaning.strength === "sure" && !name.includes(".") && !/^[A-Z][a-z]/.test(name);
  return { ...meaning, strength: isVariable ? "likely" : "weak", entry: "", alone: false };
}

/** What the words before `last` end with. Null if they end with a name that its qualifier makes harmless. */
function lookUp(parts: readonly string[], last: number): Meaning | null | undefined {
  const { whole, endings } = table();
  for (let first = Math.max(0, last - 3); first < last; first++) {
    const tail = parts.slice(first, last).join("");
    if (lookalikes().has(tail)) return null;
    const ending = first === last - 1 ? endings.find((each) => tail.endsWith(each)) : undefined;
    const found = whole.get(tail) ?? whole.get(ending ?? "");
    if (!found || (found.entry === "code" && parts.length > 1)) continue;
    const qualifier = parts[first - 1] ?? "";
    if (questions().has(qualifier) || hasOtherSense(qualifier, found)) return null;
    if (tail === "oldpwd" && parts.length === 1) return null;
    return { ...found, alone: first === 0 && tail === found.entry };
  }
  return undefined;
}

function squeeze(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
}
