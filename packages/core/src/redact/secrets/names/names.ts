import { isAlphanumeric, lazy, type Span, wordSet, words } from "../patterns.ts";
import { ABOUT_THING, HARMLESS_QUALIFIERS, nameFamilies, SAME_THING, type Strength } from "./vocabulary.ts";

/** What a name says of its value. */
export interface Meaning {
  readonly rule: string;
  readonly strength: Strength;
  /** The table's entry that matched, such as `apikey`. */
  readonly entry: string;
  /** True if the name is that entry alone, with no prefix. */
  readonly alone: boolean;
}

export interface Name extends Span, Meaning {}

const LONGEST_NAME = 96;
const CACHE_SIZE = 4096;
const WORD = /\p{Lu}?[\p{Ll}\p{M}]+|\p{Lu}+(?!\p{Ll})|\p{Lo}[\p{Lo}\p{Lm}\p{M}]*|2fa/gu;

const sameThing = wordSet(SAME_THING);
const aboutThing = wordSet(ABOUT_THING);
const harmless = wordSet(HARMLESS_QUALIFIERS);
/** Even a sure name is a question or a count after one of these. */
const questions = wordSet(
  "has is use using require requires need needs enable allow show hide max min num ask pull tls",
);

const table = lazy(() => {
  const whole = new Map<string, Omit<Meaning, "alone">>();
  const endings: string[] = [];
  for (const { rule, strength, ...family } of nameFamilies()) {
    if (family.endings) endings.push(...words(family.endings));
    for (const entry of words(`${family.endings ?? ""} ${family.words ?? ""}`)) {
      if (!whole.has(entry)) whole.set(entry, { rule, strength, entry });
    }
  }
  return { whole, endings };
});

/** Tells which names are secrets' names: the built-in ones, and the user's own. */
export class Names {
  private readonly known = new Map<string, Meaning | null>();
  private readonly own: readonly string[];

  constructor(secretKeys: readonly string[] = []) {
    this.own = secretKeys.map(squeeze).filter(Boolean);
  }

  /** The secret's name around a keyword, if it is one. In prose it may have gaps, as `API key` has. */
  around(text: string, span: Span): Name | undefined {
    const { start, end } = span;
    const meaning = this.meaningOf(text.slice(start, end));
    if (meaning?.strength === "sure" || text[start - 1] !== " ") return meaning && { start, end, ...meaning };
    let from = start;
    for (let count = 0; count < 2 && text[from - 1] === " " && isNamePart(text.charCodeAt(from - 2)); count++) {
      from = identifierAt(text, from - 2).start;
      const phrase = this.meaningOf(text.slice(from, end));
      if (phrase?.alone && phrase.entry !== meaning?.entry) return { start: from, end, ...phrase };
      if (count === 0 && meaning?.alone && !phrase && !text.startsWith("using", from)) return undefined;
    }
    return meaning && { start, end, ...meaning };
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
      if (meaning && !unknownSuffix) return meaning;
      // `PASSWORD_REPLICA` may be a password, but `auth.login` and `PasswordEncoder` are parts of a program.
      if (meaning) return withUnknownSuffix(meaning, name);
      const word = parts[last - 1] as string;
      if (aboutThing().has(word)) return undefined;
      unknownSuffix ||= !sameThing().has(word);
    }
    return undefined;
  }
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
    const ending = first === last - 1 ? endings.find((each) => tail.endsWith(each)) : undefined;
    const found = whole.get(tail) ?? whole.get(ending ?? "");
    if (!found) continue;
    const qualifier = parts[first - 1] ?? "";
    if (found.strength === "sure" && found.entry !== "secret" && qualifier === "tls") return { ...found, alone: false };
    if ((found.strength === "sure" ? questions : harmless)().has(qualifier)) return null;
    if (tail === "oldpwd" && parts.length === 1) return null;
    return { ...found, alone: first === 0 && tail === found.entry };
  }
  return undefined;
}

function squeeze(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
}

/** Letters of any script, digits, `_`, `-` and `.`; not the punctuation of CJK text. */
function isNamePart(code: number): boolean {
  if (code < 128) return isAlphanumeric(code) || code === 95 || code === 45 || code === 46;
  return code >= 0xc0 && !(code >= 0x2000 && code <= 0x303f) && code < 0xff00;
}

/** The identifier that holds an offset, without a sentence's full stop. */
export function identifierAt(text: string, at: number): Span {
  let start = at;
  let end = at + 1;
  while (at - start < LONGEST_NAME && (isNamePart(text.charCodeAt(start - 1)) || text.startsWith("\\u", start - 1))) {
    if (--start === 0) break;
  }
  while (end - at < LONGEST_NAME && (isNamePart(text.charCodeAt(end)) || text.startsWith("\\u", end))) end++;
  while (end > at + 1 && text[end - 1] === ".") end--;
  return { start, end };
}
