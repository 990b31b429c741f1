import { codeAt, isAlphanumeric } from "../../../text/characters.ts";
import { endAt, matchAt, sticky } from "../../patterns.ts";
import { pastEscape } from "../personal/edges.ts";
import { isFileEnding, isKnownEnding } from "./names.ts";

const DOT = 46;
const HYPHEN = 45;
const UNDERSCORE = 95;
const LONGEST_NAME = 253;

/** A file's name may start with a date, and a DNS record's with a service such as `_ldap._tcp`. */
const NOT_OF_THE_NAME = sticky(
  String.raw`(?<=(?<![a-z\d])_)[a-z]{1,20}\.|(?:19|20)\d\d-?[01]\d-?[0-3]\d[.-]|[.-]{1,8}`,
  "i",
);
const NEXT_LABEL = sticky(String.raw`\.([a-z\d]{1,63})`, "i");
const MORE_LABELS = sticky(String.raw`(?:-[a-z\d-]{1,62})?(?:\.[a-z\d-]{1,63}){0,8}\.([a-z]{2,12})(?![a-z\d])`, "i");

/** Where the name starts that has a label at `at`: at the first of the labels before it. */
export function nameStart(text: string, at: number): number {
  let start = at;
  while (at - start < LONGEST_NAME && isInName(codeAt(text, start - 1), codeAt(text, start))) start--;
  start = pastEscape(text, start);
  return Math.min(Math.max(start, endAt(NOT_OF_THE_NAME, text, start)), at);
}

function isInName(code: number, next: number): boolean {
  return isAlphanumeric(code) || code === HYPHEN || (code === DOT && next !== DOT);
}

/** Whether a name can end here: what follows is no more of a word, and no label other than a file's ending or a number. */
export function endsName(text: string, end: number, isPlainEnding: boolean): boolean {
  const code = codeAt(text, end);
  if (code === HYPHEN || code === UNDERSCORE) return isPlainEnding && !goesOnToEnding(text, end);
  if (code !== DOT) return !isAlphanumeric(code);
  const next = matchAt(NEXT_LABEL, text, end)?.[1];
  return (
    next === undefined || (isPlainEnding && (isFileEnding(next) || /^\d+$/.test(next)) && !goesOnToEnding(text, end))
  );
}

/** `example.com` is only the start of `example.com.cdn.example.net`. */
function goesOnToEnding(text: string, end: number): boolean {
  const ending = matchAt(MORE_LABELS, text, end)?.[1]?.toLowerCase();
  return ending !== undefined && isKnownEnding(ending) && !isFileEnding(ending);
}
