import { isAlphanumeric, type Span } from "../patterns.ts";

export const LONGEST_NAME = 96;

/** Letters of any script, digits, `_`, `-` and `.`; not the punctuation of CJK text. */
function isNamePart(code: number): boolean {
  if (code < 128) return isAlphanumeric(code) || code === 95 || code === 45 || code === 46;
  return code >= 0xc0 && !(code >= 0x2000 && code <= 0x303f) && code < 0xff00;
}

function continuesName(text: string, at: number): boolean {
  const code = text.charCodeAt(at);
  return isNamePart(code) || (code === 92 && text[at + 1] === "u" && isAlphanumeric(text.charCodeAt(at + 2)));
}

/** Chinese and Japanese have no spaces, so a name ends where a word for "is" or the value starts. */
function endsUnspacedName(text: string, at: number): boolean {
  return text.charCodeAt(at - 1) > 0x3000 && (text.charCodeAt(at) < 128 || "は为為是는은".includes(text.charAt(at)));
}

/** The identifier that holds an offset, without a sentence's full stop or an arrow's dash. */
export function identifierAt(text: string, hit: number): Span {
  const at = text[hit] === "?" || text[hit] === "&" ? hit + 1 : hit;
  let start = at;
  let end = at + 1;
  while (start > 0 && at - start < LONGEST_NAME && continuesName(text, start - 1)) start--;
  while (end - at < LONGEST_NAME && continuesName(text, end) && !endsUnspacedName(text, end)) end++;
  while (end > at + 1 && text[end - 1] === ".") end--;
  if (end > at + 1 && text[end] === ">" && text[end - 1] === "-") end--;
  return { start, end };
}
