import type { Fields, FieldValue } from "../../records/record.ts";
import { bigValue } from "./values.ts";

/** A line of JSON that nests deeper is read as plain text, since writing it again would overflow the stack. */
export const MAX_JSON_DEPTH = 256;

const QUOTE = 34;
const BACKSLASH = 92;

/** The place of the quote that closes the string opened at `open`, or -1. */
export function closingQuote(text: string, open: number): number {
  const quote = text.charAt(open);
  for (let at = text.indexOf(quote, open + 1); at >= 0; at = text.indexOf(quote, at + 1)) {
    let before = at - 1;
    while (text.charCodeAt(before) === BACKSLASH) before--;
    if ((at - before) % 2 === 1) return at;
  }
  return -1;
}

const EXACT = 0;
const ROUNDED = 1;
const TOO_DEEP = 2;

function inspect(value: object, depth: number): number {
  if (depth > MAX_JSON_DEPTH) return TOO_DEEP;
  let found = EXACT;
  for (const item of Array.isArray(value) ? value : Object.values(value)) {
    if (typeof item === "object") found |= item === null ? EXACT : inspect(item, depth + 1);
    else if (typeof item === "number" && Math.abs(item) > Number.MAX_SAFE_INTEGER) found |= ROUNDED;
  }
  return found;
}

/** The same JSON with each bare value in quotes that `next` finds. It must find quote marks too. */
function quoteBare(json: string, next: RegExp): string {
  const parts: string[] = [];
  let copied = 0;
  for (let match = next.exec(json); match !== null; match = next.exec(json)) {
    if (json.charCodeAt(match.index) === QUOTE) {
      next.lastIndex = closingQuote(json, match.index) + 1 || json.length;
      continue;
    }
    parts.push(json.slice(copied, match.index), `"${match[0]}"`);
    copied = next.lastIndex;
  }
  return parts.join("") + json.slice(copied);
}

/** Puts back the digits that were rounded away, from a twin of the value whose numbers are strings. */
function restoreDigits(value: Fields, twin: Fields): void {
  for (const key of Object.keys(value)) {
    const item = value[key];
    if (typeof item === "object" && item !== null) restoreDigits(item as Fields, twin[key] as Fields);
    if (typeof item !== "number" || Math.abs(item) <= Number.MAX_SAFE_INTEGER) continue;
    const written = twin[key] as string;
    if (/^-?\d{1,1000}$/.test(written)) value[key] = bigValue(written);
    else if (!Number.isFinite(item)) value[key] = written;
  }
}

function parsed(json: string): FieldValue | undefined {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}

/**
 * Parses a JSON object, keeping every digit of its integers. It may end in a comma, as an item of an exported array
 * does, and hold Python's `NaN` and `Infinity`, which become text. Gives nothing for any other text.
 */
export function parseObject(text: string): Fields | undefined {
  let json = text.endsWith("}") ? text : text.trimEnd().replace(/,$/, "");
  // A failed parse is slow, and most failures are lines cut short.
  if (!json.endsWith("}")) return undefined;
  let value = parsed(json);
  if (value === undefined && /NaN|Infinity/.test(json)) {
    json = quoteBare(json, /"|NaN|-?Infinity/g);
    value = parsed(json);
  }
  if (value === undefined) return undefined;
  const found = inspect(value as Fields, 1);
  if (found & TOO_DEEP) return undefined;
  if (found === ROUNDED) restoreDigits(value as Fields, JSON.parse(quoteBare(json, /"|-?\d[\d.eE+-]*/g)));
  return value as Fields;
}
