import type { SweptValue } from "../../clean/options.ts";
import { createUserPseudonyms } from "../pseudonyms/names.ts";
import { EMAIL_DOMAIN, STAND_IN } from "../pseudonyms/stand-ins.ts";
import type { Line, Mark, Rule } from "../rule.ts";
import { createDictionary, SHORTEST } from "./dictionary.ts";
import { isDigit, isEscaped, jsonDepth, lazyRegex, matchesAt, quoteFor, SPACED_LETTERS, WORD_START } from "./edges.ts";

export { createSweep, type Sweep } from "./learn.ts";

/** A secret of this length, or with letters and digits mixed, is removed from inside a longer word too. */
const UNMISTAKABLE: number = 8;

const wordStart: () => RegExp = lazyRegex(`${WORD_START}(?<![${SPACED_LETTERS}])`, "y");
const wordEnd: () => RegExp = lazyRegex(`(?![0-9A-Za-z${SPACED_LETTERS}])`, "y");
const inNumber: () => RegExp = lazyRegex(String.raw`(?<=\d\.|[:,[] ?-)|\d+\.\d`, "y");
const programTag: () => RegExp = lazyRegex(String.raw`\[\d{1,10}\]: `, "y");
const inEscape: () => RegExp = lazyRegex(String.raw`(?<=\\u[0-9A-Fa-f]{0,3})`, "y");
const standIns: () => RegExp = lazyRegex(`(?:${STAND_IN})(?:(?:@|%40)${EMAIL_DOMAIN.replace(".", "\\.")})?`, "g");

/** The rules that remove learned values. They should come after all others, so that a value's own context names it. */
export function sweepRules(swept: readonly SweptValue[], key: Uint8Array): Rule[] {
  const pseudonyms = createUserPseudonyms(key);
  const ofKind = (kind: Rule["kind"]): SweptValue[] => swept.filter((one: SweptValue): boolean => one.kind === kind);
  const rules: Rule[] = [];
  if (ofKind("secret").length > 0)
    rules.push(sweepRule("secret", ofKind("secret"), ({ rule }: SweptValue): Mark => ({ rule })));
  if (ofKind("personal").length > 0)
    rules.push(
      sweepRule(
        "personal",
        ofKind("personal"),
        ({ value }: SweptValue): Mark => ({ rule: "user", replacement: pseudonyms(value) }),
      ),
    );
  return rules;
}

function sweepRule(kind: Rule["kind"], values: readonly SweptValue[], markOf: (swept: SweptValue) => Mark): Rule {
  const comparable = (text: string): string => (kind === "secret" ? text : text.toLowerCase());
  const entries = new Map<string, SweptValue>();
  for (const swept of values)
    for (const spelling of spellingsOf(swept.value))
      if (spelling.length >= SHORTEST) entries.set(comparable(spelling), swept);
  const dictionary = createDictionary([...entries.keys()], (text: string) => entries.get(comparable(text)));

  function find(line: Line): number {
    const { text } = line;
    let taken: Uint8Array | undefined;
    dictionary.search(text, (start: number, end: number, swept: SweptValue): boolean => {
      if (!standsApart(text, start, end, swept)) return false;
      if (jsonDepth(text) > 0 && breaksSyntax(text, start, end)) return false;
      taken ??= standInMap(text);
      if (taken[start] || taken[end - 1]) return false;
      const quote = isDigit(text.charCodeAt(start)) ? quoteFor(text, start, end) : undefined;
      line.hide(start, end, { ...markOf(swept), value: swept.value, quote });
      return true;
    });
    return text.length;
  }

  return {
    name: `swept-${kind}`,
    kind,
    description: "A value that was found elsewhere in the input",
    keywords: [],
    find,
  };
}

/** The value as it is, and as JSON, a URL, a form and XML write it. */
function spellingsOf(value: string): string[] {
  if (/^[\w.-]*$/.test(value)) return [value];
  const inJson = (text: string): string => JSON.stringify(text).slice(1, -1);
  const asUnicode = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const asPercent = (character: string): string => `%${character.charCodeAt(0).toString(16).toUpperCase()}`;
  const json = inJson(value);
  const url = encodeURIComponent(value.replace(/\p{Surrogate}/gu, "\ufffd"));
  const strictUrl = url.replace(/[!'()*]/g, asPercent);
  return [
    ...[
      json,
      inJson(json),
      json.replaceAll("/", "\\/"),
      json.replace(/[^ -~]/g, asUnicode),
      json.replace(/[<>&]/g, asUnicode),
    ],
    ...[
      url,
      strictUrl,
      strictUrl.replaceAll("%20", "+"),
      strictUrl.replace(/%../g, (code: string): string => code.toLowerCase()),
    ],
    value.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;").replaceAll('"', "&quot;"),
    value,
  ];
}

function standsApart(text: string, start: number, end: number, { kind, value }: SweptValue): boolean {
  const isNumber = /^\d+$/.test(value);
  if (isNumber && matchesAt(inNumber(), text, start)) return false;
  const isPlainWord = /^[A-Za-z]+$/.test(value) && value.length < UNMISTAKABLE;
  if (kind === "secret" && !isNumber && !isPlainWord) return true;
  if (kind === "personal" && matchesAt(programTag(), text, end)) return false;
  return matchesAt(wordStart(), text, start) && matchesAt(wordEnd(), text, end);
}

/** In JSON, a match must not cut an escape in two or take in a string's closing quote. */
function breaksSyntax(text: string, start: number, end: number): boolean {
  if (isEscaped(text, start) || isEscaped(text, end) || matchesAt(inEscape(), text, start)) return true;
  for (let at = start; at < end; at++) if (text[at] === '"' && !isEscaped(text, at)) return true;
  return false;
}

/** Which characters an earlier cleaning wrote. */
function standInMap(text: string): Uint8Array {
  const taken = new Uint8Array(text.length);
  for (const { 0: found, index } of text.matchAll(standIns())) taken.fill(1, index, index + found.length);
  return taken;
}
