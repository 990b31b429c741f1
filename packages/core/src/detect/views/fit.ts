import { type Escape, escapedBy, type Redaction } from "../../redact/redaction.ts";
import { isEscaped } from "../../text/characters.ts";
import type { Proposal } from "../candidate.ts";
import { before, matchesAt, type Span, skipSpaces, sticky } from "../patterns.ts";
import { BACKSLASHES, DOUBLED_QUOTES, ENTITY_CODES } from "./codecs.ts";
import type { View } from "./view.ts";

const AFTER_JSON_KEY = before(String.raw`"[ \t]{0,8}:[ \t]{0,8}`);
const IN_JSON_LIST = before(String.raw`": ?\[[\d", ]{0,200}`);
const BEFORE_ITEM_END = sticky(String.raw`[ \t]{0,8}(?:[,\]}]|$)`);
const CELL_SIDES = /^([,;\t])\1?$/;
const JSON_START = sticky(String.raw`[ \t{[]`);
const IN_BRACKETS = before(String.raw`[[{(][^\]})]{0,400}`);
const JSON_NUMBER = /^-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?$/;
const BARE_CHARACTER = /[\w.+-]/;

/** Hides a span, fitted so that it cuts no escape, no string and no JSON syntax. */
export function hideFitted(
  view: View,
  { start, end, binding, quote, isJsonValue }: Proposal,
  redaction: Redaction,
): void {
  const string = view.strings.around(start);
  // In CSV a backslash escapes nothing, so it may stand before the closing quote.
  const endsInBackslash = quote === '"' && view.text[end] === '"' && view.text[end - 1] === "\\" && !view.isJson;
  // What is found by its shape alone may reach across syntax, as a user's pattern does.
  const mayCross = binding === "shape";
  if (endsInBackslash) view.line.hide(start, end, redaction);
  else if (string && (end <= string.end || !mayCross)) hideInString(view, start, Math.min(end, string.end), redaction);
  else if (!string && (isJsonValue || isJsonNumber(view, start, end))) view.line.hide(start, end, quoted(redaction));
  else if (!view.isJson) view.line.hide(start, end, withMaskFitted(view, start, end, redaction));
  else if (mayCross) hideAcrossJson(view, start, end, redaction);
}

function quoted(redaction: Redaction): Redaction {
  return escapedBy(BACKSLASHES.encodeQuote, { ...redaction, quote: '"' });
}

function withMaskFitted(view: View, start: number, end: number, redaction: Redaction): Redaction {
  const escapeMask = redaction.mask && maskEscapeAt(view, start, end);
  return escapeMask ? escapedBy(escapeMask, redaction) : redaction;
}

/** How a mask must be written in place of a span, so that it ends no string, splits no cell and opens no tag. */
export function maskEscapeAt(view: Pick<View, "text" | "strings">, start: number, end: number): Escape | undefined {
  const { text } = view;
  const string = view.strings.around(start);
  const [first, last] = string ? [string.start - 2, string.end + 1] : [start - 1, end];
  const sides = text.charAt(first) + text.charAt(last);
  const isCell = CELL_SIDES.test(sides) && !matchesAt(JSON_START, text, 0) && !matchesAt(IN_BRACKETS, text, first);
  if (string) return isCell ? DOUBLED_QUOTES.encodeQuote : BACKSLASHES.encodeQuote;
  if (text[first] === ">" && text.startsWith("</", last)) return ENTITY_CODES.encodeQuote;
  if (!isCell) return undefined;
  return (mask) =>
    mask.includes(sides.charAt(0)) || mask.includes('"') ? `"${DOUBLED_QUOTES.encodeQuote(mask)}"` : mask;
}

function hideInString(view: View, from: number, to: number, redaction: Redaction): void {
  const { text, line } = view;
  // Before a name, a backslash is as often that of `"CORP\nina"`.
  const isAfterDomain = redaction.kind === "personal" && text[from - 1] === "\\" && !view.isJson;
  const start = isAfterDomain ? from : (escapeAround(text, from)?.start ?? from);
  const end = Math.min(text.length, escapeAround(text, to)?.end ?? to);
  if (start < end) line.hide(start, end, withMaskFitted(view, from, to, redaction));
}

/** Hides the part of each string that the span touches, and each bare value whole. */
function hideAcrossJson(view: View, start: number, end: number, whole: Redaction): void {
  const { text } = view;
  let redaction = whole;
  for (let at = start; at < end; at++) {
    const string = view.strings.around(at);
    if (string && at < string.end) {
      hideInString(view, at, Math.min(end, string.end), redaction);
      at = string.end;
    } else if (BARE_CHARACTER.test(text.charAt(at))) {
      let from = at;
      while (BARE_CHARACTER.test(text.charAt(from - 1))) from--;
      while (BARE_CHARACTER.test(text.charAt(at + 1))) at++;
      view.line.hide(from, at + 1, quoted(redaction));
    } else continue;
    redaction = { ...whole, continued: true };
  }
}

function escapeAround(text: string, at: number): Span | undefined {
  for (let start = at - 1; start >= at - 5; start--) {
    if (text[start] !== "\\" || isEscaped(text, start)) continue;
    const end = start + (text[start + 1] === "u" ? 6 : 2);
    return end > at ? { start, end } : undefined;
  }
  return undefined;
}

function isJsonNumber(view: View, start: number, end: number): boolean {
  const { text } = view;
  if (!matchesAt(BEFORE_ITEM_END, text, end) || !JSON_NUMBER.test(text.slice(start, end))) return false;
  if (matchesAt(AFTER_JSON_KEY, text, start)) return true;
  if (BARE_CHARACTER.test(text.charAt(start - 1))) return false;
  // In indented JSON, a list's item is alone on its line.
  if (start > 0 && skipSpaces(text, 0) === start && text.length - end <= 1) return true;
  return view.isJson || matchesAt(IN_JSON_LIST, text, start);
}
