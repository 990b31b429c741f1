import { textIn } from "../detect/views/encodings.ts";
import type { Span } from "./cleaned-lines.ts";
import { HARMLESS, type HarmlessSignal, type Sighting } from "./harmless.ts";
import { couldBeChosen, couldBePassphrase, looksChosen, looksScrambled } from "./looks.ts";
import { randomSpans } from "./random-spans.ts";
import { isFailedLogin, isListItem, isNumberedWordAsValue, isSqlValue } from "./telling-places.ts";

/** Why a value with no name is listed. */
export type NamelessReason =
  "password-as-user" | "looks-like-password" | "looks-random" | "encoded-value" | "opaque-blob";

/** A value in a line that no name or shape vouches for, and that a person should look at. */
export interface Nameless extends Span {
  readonly reason: NamelessReason;
}

/** An escape separates words, except for those that spell Base64's own signs. */
const ESCAPE: RegExp =
  /\\(?:[nrt]|u[\da-f]{4}|x[\da-f]{2}|0\d\d)|%(?:25)?(?:0[9AD]|2[0267C]|3[ABF]|[57][BD])|#0\d\d|\x1b\[[\d;]{0,20}m/gi;
/** So does the sign before a query's parameter. */
const QUERY_SIGN: RegExp = /[&?](?=[a-z_][\w.%[\]-]{0,40}=)/g;
/** Text between spaces and quotes, and a word in that: text between any brackets and separators. */
const CHUNK: RegExp = /[^\s\0-\x1f"'`\\]{7,}/g;
const WORD: RegExp = /[^=,;:()[\]{}<>|]{7,}/g;
/** What stands around a value in a chunk: a name before it, and brackets or a stop on either side. */
const LEAD: RegExp = /^(?:[\w.-]{0,40}[a-z_A-Z]{3}[=:]|<[a-z]{1,20}>|[([{,:])*/;
const TRAIL: RegExp = /(?:<\/[a-z]{1,20}>|[)\]},;.]){1,8}$/;
const SIGN: RegExp = /[!#$%&*?@^]/;
const PADDING: RegExp = /^==(?![\w=])|^=(?![\w={[]|["']\w)/;

const QUOTED_WORDS: RegExp = /(?<=(["']))[a-z]{3,12}(?: [a-z]{3,12}){2,6}(?=\1)/g;

/** How much is read on each side of a value. */
export const CONTEXT: number = 120;
const BLOB_LENGTH: number = 200;

type Look = (sighting: Sighting) => NamelessReason | undefined;

/** The nameless values of one line, or those that start in a part of it, from left to right. */
export function findNameless(
  line: string,
  signals: readonly HarmlessSignal[] = HARMLESS,
  part: Span = { start: 0, end: line.length },
): Nameless[] {
  const text = line.replace(ESCAPE, (escaped) => " ".repeat(escaped.length)).replace(QUERY_SIGN, " ");

  function judged(start: number, end: number, look: Look): Nameless[] {
    const sighting = {
      before: text.slice(Math.max(0, start - CONTEXT), start),
      word: text.slice(start, end),
      after: text.slice(end, end + CONTEXT),
    };
    const reason = look(sighting);
    return reason === undefined || signals.some(({ test }) => test(sighting)) ? [] : [{ start, end, reason }];
  }

  function inWord(word: string, at: number): Nameless[] {
    const hasSigns = /[!#$&*?@^]/.test(word) && word.length <= 64 && !word.includes("/");
    const chosen = (): Nameless[] => judged(at, at + word.replace(/\.{1,3}$|(?<=[a-z])\?$/, "").length, reasonOfChosen);
    const asPassword = hasSigns ? chosen() : [];
    if (asPassword.length > 0) return asPassword;
    const spans = randomSpans(word);
    if (spans.length === 0) return hasSigns || word.includes("/") ? [] : chosen();
    return spans.flatMap(({ start, end }) => {
      const padding = PADDING.exec(text.slice(at + end, at + end + 4))?.[0].length ?? 0;
      return judged(at + start, at + end + padding, reasonOfRandom);
    });
  }

  function inChunk(chunk: string, at: number): Nameless[] {
    const isQuoted =
      /["']/.test(text[at - 1] ?? "") && text[at + chunk.length] === text[at - 1] && !/^[:,]/.test(chunk);
    if (chunk.length <= 100 && SIGN.test(chunk)) {
      const start = isQuoted ? 0 : (LEAD.exec(chunk)?.[0].length ?? 0);
      const end = isQuoted ? chunk.length : Math.max(start, chunk.replace(TRAIL, "").length);
      const whole = judged(at + start, at + end, ({ word }) =>
        looksScrambled(word) ? "looks-like-password" : undefined,
      );
      if (whole.length > 0) return whole;
    }
    const found = [...chunk.matchAll(WORD)].flatMap(({ 0: word, index }) => inWord(word, at + index));
    // A password may hold signs that end a word, and then only its quotes show where it ends.
    const [first] = found;
    const isAllOne = isQuoted && first?.reason.includes("password") && chunk.length <= 64 && !/[=/]/.test(chunk);
    return first && isAllOne ? [{ ...first, start: at, end: at + chunk.length }] : found;
  }

  const found: Nameless[] = [];
  for (const { 0: chunk, index } of text.slice(part.start, part.end).matchAll(CHUNK))
    if (/[A-Za-z].{0,8}[A-Za-z]/.test(chunk) && /[A-Z\d-]|[a-z]{16}/.test(chunk))
      for (const value of inChunk(chunk, part.start + index)) found.push(value);
  for (const { 0: words, index } of text.matchAll(QUOTED_WORDS))
    if (index >= part.start && index < part.end) found.push(...judged(index, index + words.length, reasonOfWords));
  return found.sort((a, b) => a.start - b.start);
}

/** Whether text between spaces or quotes could be listed on some line: here, on the most telling of lines. */
export function couldHoldNameless(chunk: string): boolean {
  const startsPassphrase = /^[a-z]{3,12}$/.test(chunk) && couldBePassphrase(chunk);
  return (
    startsPassphrase ||
    [`invalid user '${chunk}'`, ...(SIGN.test(chunk) ? [chunk] : [])].some((line) => findNameless(line, []).length > 0)
  );
}

function reasonOfRandom({ word }: Sighting): NamelessReason | undefined {
  const decoded = textIn(word);
  if (decoded === undefined) return word.length >= BLOB_LENGTH ? "opaque-blob" : "looks-random";
  // The detectors have read this text. What is left to fear is a lone value, or a nameless one inside.
  const isLoneValue = /^[^\s\0{<]{6,100}\n?$/.test(decoded) && !/REDACTED-|^\//.test(decoded);
  return isLoneValue || findNameless(decoded).length > 0 ? "encoded-value" : undefined;
}

function reasonOfChosen(sighting: Sighting): NamelessReason | undefined {
  const isChosen = looksChosen(sighting.word);
  if (!isChosen && !couldBeChosen(sighting.word)) return undefined;
  if (isFailedLogin(sighting)) return "password-as-user";
  return isChosen || isSqlValue(sighting) || isNumberedWordAsValue(sighting) ? "looks-like-password" : undefined;
}

function reasonOfWords(sighting: Sighting): NamelessReason | undefined {
  const isPlaced = isSqlValue(sighting) || isListItem(sighting);
  return isPlaced && couldBePassphrase(sighting.word) ? "looks-like-password" : undefined;
}
