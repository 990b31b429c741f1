import {
  AT,
  CALENDAR,
  CLOSE,
  characterKinds,
  DIGIT,
  DOT,
  GAP,
  hashStep,
  knownWords,
  LETTER,
  LITERAL,
  looksLikeValue,
  NOT_HEX,
  OPEN,
  proseWords,
  SHORTEST_HEX_WORD,
  SLASH,
  UNIT,
  WALL,
} from "./words.ts";

/** What stands for a variable in a template. */
export const WILDCARD: string = "<*>";

/** A template describes a message's first line, up to this many characters. */
const MAX_LENGTH: number = 1000;
const LONGEST_KNOWN_WORD: number = 9;
const SPACE: number = 32;
const EQUALS: number = 61;
const FULL_STOP: number = 46;
const SOLIDUS: number = 47;
const COLON: number = 58;
const LESS_THAN: number = 60;
const PARENTHESIS: number = 40;

const DATE_GOES_ON: RegExp = /,? +(?:[A-Z][a-z]{2} +)?\d/y;
const URL_REST: RegExp = /:\/\/[^\s"'`<>()]*[\w/=]/y;
const TARGET_REST: RegExp = /[^\s"'`<>]*[\w/=)\]]/y;
const HEX_GROUPS: RegExp = /(?:[\da-f]{1,4}::?){2,}[\da-f]{1,4}\b/iy;
const PROSE_KEY: RegExp = /(?:msg|message)=$/i;

function firstLine(message: string): string {
  const text = message.length > MAX_LENGTH ? message.slice(0, MAX_LENGTH) : message;
  const lineEnd = text.indexOf("\n");
  if (lineEnd >= 0) return text.slice(0, lineEnd);
  const lastWord = message.length > MAX_LENGTH ? text.lastIndexOf(" ") : -1;
  return lastWord > 0 ? text.slice(0, lastWord) : text;
}

/** Whether the word at `start` is the value in `name=value` or `name = value`. */
function isAssigned(text: string, start: number): boolean {
  if (start < 2) return false;
  const before = text.charCodeAt(start - 1);
  if (before === EQUALS) return text.charCodeAt(start - 2) !== EQUALS;
  return before === SPACE && start > 3 && text.charCodeAt(start - 2) === EQUALS && text.charCodeAt(start - 3) === SPACE;
}

/** Where the quoted value in `name="some words"` ends, or 0. The value of `msg` is the message itself. */
function quotedValueEnd(text: string, quote: number): number {
  if (text.charCodeAt(quote) > 127 || !isAssigned(text, quote)) return 0;
  if (PROSE_KEY.test(text.slice(Math.max(0, quote - 8), quote))) return 0;
  return text.indexOf(text.charAt(quote), quote + 1) + 1;
}

/** Where the URL, MAC address or IPv6 address that starts with the word before `colon` ends, or 0. */
function addressEnd(text: string, start: number, colon: number, traits: number): number {
  const pattern = text.charCodeAt(colon + 1) === SOLIDUS ? URL_REST : traits & NOT_HEX ? undefined : HEX_GROUPS;
  if (!pattern) return 0;
  pattern.lastIndex = pattern === URL_REST ? colon : start;
  return pattern.test(text) ? pattern.lastIndex : 0;
}

/** Where the path ends that starts with this word, if it has a query string or is a request's; else 0. */
function targetEnd(text: string, start: number, wordEnd: number): number {
  if (text.charCodeAt(start) !== SOLIDUS) return 0;
  TARGET_REST.lastIndex = wordEnd;
  const end = wordEnd + (TARGET_REST.exec(text)?.[0].length ?? 0);
  const isTarget = text.startsWith(" HTTP/", end) || (end > wordEnd && text.lastIndexOf("?", end) >= start);
  return isTarget ? end : 0;
}

/** In `<5 ms` the sign is part of the value, but in `<1>` it is a bracket. */
function valueStart(text: string, start: number): number {
  return start > 0 && text.charCodeAt(start - 1) === LESS_THAN && !text.includes(">", start) ? start - 1 : start;
}

function isVariable(text: string, start: number, end: number, traits: number, hash: number, inRun: boolean): boolean {
  const next = end < text.length ? text.charCodeAt(end) : 0;
  if (traits & DIGIT) return next !== PARENTHESIS || !text.startsWith("()", end);
  if (next === EQUALS && !(traits & SLASH)) return false;
  if (isAssigned(text, start)) return true;
  if (!(traits & NOT_HEX) && end - start >= SHORTEST_HEX_WORD) return true;
  if (traits & (SLASH | DOT | AT) && next !== PARENTHESIS && looksLikeValue(text.slice(start, end), traits))
    return true;
  if (traits & SLASH && text.charCodeAt(start) === SOLIDUS && end - start > 1) return true;
  const known = end - start <= LONGEST_KNOWN_WORD ? knownWords().get(hash) : undefined;
  if (known === undefined || known.word !== text.slice(start, end)) return false;
  if (known.role === LITERAL) return true;
  if (known.role === UNIT) return inRun;
  DATE_GOES_ON.lastIndex = end;
  return known.role === CALENDAR && (inRun || DATE_GOES_ON.test(text));
}

/**
 * A message with what is plainly variable masked: numbers, ids, paths, hosts, dates and assigned values. Variables with
 * only punctuation between them are one, so a list of any length, or `2048 bytes (2 KiB)`, is a single `<*>`.
 * @example
 * miner.addShape(shapeOf("Connection from 192.0.2.1 closed"));
 */
export function shapeOf(message: string): string {
  const kinds = characterKinds();
  const prose = proseWords();
  const text = firstLine(message);
  let unevenSpace = false;
  const length = text.length;
  let shape = "";
  let copied = 0;
  // The open run of variables ends at `runEnd`, and `depth` brackets have opened since.
  let runEnd = -1;
  let depth = 0;
  let at = 0;
  while (at < length || runEnd >= 0) {
    const start = at;
    const kind = at < length ? (kinds[text.charCodeAt(at)] as number) : WALL;
    let end = start + 1;
    let variable = false;
    if (kind < GAP) {
      prose.lastIndex = at;
      if (kind & LETTER && runEnd < 0 && !isAssigned(text, at) && prose.test(text)) {
        at = prose.lastIndex;
        continue;
      }
      let traits = 0;
      let hash = 0;
      for (; at < length; at++) {
        const code = text.charCodeAt(at);
        const trait = kinds[code] as number;
        if (trait >= GAP) break;
        // A row of dots leads from a label to its value.
        if (code === FULL_STOP && traits & LETTER && !(traits & SLASH) && text.charCodeAt(at + 1) === FULL_STOP) break;
        traits |= trait;
        hash = hashStep(hash, code);
      }
      const target = traits & SLASH ? targetEnd(text, start, at) : 0;
      if (!(traits & (LETTER | DIGIT)) && target === 0) continue;
      end = at;
      if (traits & DOT && text.charCodeAt(end - 1) === FULL_STOP) {
        end--;
        hash = 0;
        for (let each = start; each < end; each++) hash = hashStep(hash, text.charCodeAt(each));
      }
      const address =
        target || (at < length && text.charCodeAt(at) === COLON ? addressEnd(text, start, at, traits) : 0);
      if (address > 0) at = end = address;
      variable = address > 0 || isVariable(text, start, end, traits, hash, runEnd >= 0);
    } else if (kind === WALL) {
      end = at < length ? quotedValueEnd(text, at) : 0;
      variable = end > 0;
      at = variable ? end : at + 1;
    } else {
      const code = text.charCodeAt(at++);
      unevenSpace ||= code < SPACE || (code === SPACE && start > 0 && text.charCodeAt(start - 1) === SPACE);
      if (runEnd < 0 || kind === GAP) continue;
      if (kind === OPEN) depth++;
      if (kind === CLOSE && --depth === 0) runEnd = at;
      if (depth >= 0) continue;
    }
    if (variable) {
      if (runEnd < 0) shape += text.slice(copied, valueStart(text, start)) + WILDCARD;
      if (depth === 0) runEnd = end;
    } else if (runEnd >= 0) {
      // A bracket that holds words too is no part of the run, so it is read again.
      if (depth > 0) at = runEnd;
      copied = runEnd;
      runEnd = -1;
      depth = 0;
    }
  }
  shape += text.slice(copied);
  return (unevenSpace ? shape.replace(/\s+/g, " ") : shape).trim();
}
