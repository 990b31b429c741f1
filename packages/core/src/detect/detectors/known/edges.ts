import { STAND_IN } from "../../../redact/pseudonyms/stand-ins.ts";
import { before, lazy, matchesAt, sticky } from "../../patterns.ts";

/** A word of fewer letters is a copy only where it stands alone. */
const UNMISTAKABLE = 8;
/** No stand-in is longer. */
const STAND_IN_REACH = 80;

const LETTER = String.raw`[0-9A-Za-z\u00c0-\u00d6\u00d8-\u00f6\u00f8-\u1fff]`;
const AFTER_LETTER = before(LETTER);
const BEFORE_LETTER = sticky(LETTER);
const IN_NUMBER = sticky(String.raw`(?<=\d\.|[:,[] ?-)|\d+\.\d`);
/** A match there would cut an escape in two. The decoded text is searched too. */
const IN_ESCAPE = before(String.raw`(?<!\\)(?:\\\\){0,4}\\(?=[nrtbfu])|\\u[\da-fA-F]{0,3}`);
const STAND_INS = lazy(() => new RegExp(String.raw`(?:${STAND_IN})(?:@redacted\.invalid)?`, "g"));
const AFTER_PATH = before(String.raw`[/\\][\w.@:+-]{0,80}`);
const BEFORE_PATH = sticky(String.raw`[\w.@:+-]{0,80}[/\\]|\.[a-z]{2,6}\b`);

export function isWholeWord(text: string, start: number, end: number): boolean {
  return !matchesAt(AFTER_LETTER, text, start) && !matchesAt(BEFORE_LETTER, text, end);
}

/** Whether a match of a secret is a copy of it, and not a part of a longer number or word. */
export function standsApart(text: string, start: number, end: number): boolean {
  const value = text.slice(start, end);
  if (/^\d+$/.test(value)) return !matchesAt(IN_NUMBER, text, start) && isWholeWord(text, start, end);
  return value.length >= UNMISTAKABLE || /[^A-Za-z]/.test(value) || isWholeWord(text, start, end);
}

export function cutsEscape(text: string, start: number): boolean {
  return matchesAt(IN_ESCAPE, text, start);
}

/** Whether a span touches what an earlier cleaning wrote. */
export function touchesStandIn(text: string, start: number, end: number): boolean {
  const from = Math.max(0, start - STAND_IN_REACH);
  return [...text.slice(from, end + STAND_IN_REACH).matchAll(STAND_INS())].some(({ 0: found, index }) =>
    [start, end - 1].some((at) => at >= from + index && at < from + index + found.length),
  );
}

/** A password such as `rabbitmq` is also a word in paths. To hide it in `/var/lib/rabbitmq` would give it away. */
export function isWordInPath(text: string, start: number, end: number): boolean {
  if (!/^[A-Za-z][a-z]{1,15}(?:[_-][a-z]{1,15})?\d?$/.test(text.slice(start, end))) return false;
  return matchesAt(AFTER_PATH, text, start) || matchesAt(BEFORE_PATH, text, end);
}
