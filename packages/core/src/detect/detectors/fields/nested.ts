import { endAt, matchAt, skipSpaces, sticky } from "../../patterns.ts";
import type { View } from "../../views/view.ts";
import type { FieldPaths, PathStep } from "./paths.ts";
import { proposeField } from "./propose.ts";

// Reads the value under one key, in JSON or as JavaScript and Python print it. For `user.address`, the reading starts
// at the key `user` of `"user":{"id":7,"address":[1]}`. The trail is [user], then [user, id], then [user, address],
// which is covered, so `[1]` goes whole. A list or object that is spread over lines loses each of its values instead.

/** The key at which the reading began, and the place in each container since. Null is a key that is yet to come. */
export type Trail = (PathStep | null)[];

const raw = String.raw;
const DEEPEST: number = 64;
const KEY = sticky(raw`(?:"((?:[^"\\]|\\.){0,999})"|'([^']{0,999})'|([\w$.-]{1,200}))[ \t]{0,8}(?::|=>?)`);
/** A number, a word, or a call such as `date(1990, 1, 2)`. */
const BARE = sticky(raw`[\w.]{1,60}\([^()]{0,200}\)|[^\s,\]}"']+`);
const ITEM_END = sticky(raw`[ \t]{0,80}(?:[,\]}]|$)`);

/** A key as JSON means it. */
export function unescapedKey(key: string): string {
  return key.replace(
    /\\u([\da-f]{4})|\\(.)/gi,
    (_, hex, sign) => sign ?? String.fromCharCode(Number.parseInt(hex, 16)),
  );
}

/** Reads from `from` to `limit`, and changes the trail as it goes. Gives the offset after the value, or -1 if it is still open. */
export function readNested(view: View, paths: FieldPaths, trail: Trail, from: number, limit: number): number {
  const { text } = view;
  let staysOpen = false;
  for (let at = skipSpaces(text, from); at < limit; at = skipSpaces(text, at)) {
    const sign = text.charAt(at);
    const last = trail.length - 1;
    const place = trail[last];
    if (last > 0 && sign === ",") {
      trail[last] = typeof place === "number" ? place + 1 : null;
      at++;
      continue;
    }
    if (last > 0 && (sign === "}" || sign === "]")) {
      trail.pop();
      at++;
    } else if (place === null) {
      const key = matchAt(KEY, text, at);
      if (key === null) return at;
      trail[last] = unescapedKey((key[1] ?? key[2] ?? key[3]) as string);
      at += key[0].length;
      continue;
    } else if (sign === "{" || sign === "[") {
      const isCovered = paths.covers(trail as PathStep[]);
      const close: number = isCovered && !staysOpen ? endOfContainer(text, at, limit) : -1;
      staysOpen ||= isCovered && close < 0;
      const isCutShort = limit < text.length || !leadsOn(text);
      if (isCovered && (close >= 0 || isCutShort || last >= DEEPEST)) {
        const end = close < 0 ? limit : close;
        proposeField(view, { start: at, end, isJsonValue: true }, nameIn(trail));
        if (close < 0) return limit;
        at = end;
      } else {
        if (last >= DEEPEST) return at;
        trail.push(sign === "[" ? 0 : null);
        at++;
      }
    } else {
      const end = readScalar(view, paths, trail, at, limit);
      if (end < 0) return at;
      at = end;
    }
    if (trail.length === 1) return at;
  }
  return -1;
}

/** Whether a line on which a reading began and did not end leads on to the next, or was only cut short. */
export function leadsOn(text: string): boolean {
  return /[{[,:] ?$/.test(text.slice(-2));
}

function readScalar(view: View, paths: FieldPaths, trail: Trail, at: number, limit: number): number {
  const { text } = view;
  const isQuoted = text[at] === '"' || text[at] === "'";
  const end = Math.min(limit, isQuoted ? endOfString(text, at, limit) : endAt(BARE, text, at));
  if (end < 0 || (!isQuoted && trail.length > 1 && endAt(ITEM_END, text, end) < 0)) return -1;
  const place = isQuoted ? { start: at + 1, end } : { start: at, end, isJsonValue: true };
  if (paths.covers(trail as PathStep[])) proposeField(view, place, nameIn(trail));
  return isQuoted ? end + 1 : end;
}

function nameIn(trail: Trail): string {
  return trail.findLast((step) => typeof step === "string") as string;
}

/** The offset of the closing quote, or the limit. */
export function endOfString(text: string, open: number, limit: number): number {
  for (let at = open + 1; at < limit; at++) {
    if (text[at] === text[open]) return at;
    if (text[at] === "\\") at++;
  }
  return limit;
}

/** The offset after the closing bracket, or -1. */
export function endOfContainer(text: string, open: number, limit: number): number {
  for (let at = open, depth = 0; at < limit; at++) {
    const sign = text[at];
    if (sign === '"' || (sign === "'" && !/\w\w/.test(text.slice(at - 2, at)))) at = endOfString(text, at, limit);
    else if (sign === "{" || sign === "[") depth++;
    else if ((sign === "}" || sign === "]") && --depth === 0) return at + 1;
  }
  return -1;
}
