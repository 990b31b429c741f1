import { BACKSLASHES, PERCENT_CODES } from "../../../views/codecs.ts";
import { Decoded } from "../../../views/decoded.ts";
import { WIDE_LETTERS } from "../edges.ts";

/** A keyword may stand outside the escaped stretch that holds its name, so a letter beyond ASCII may be escaped. */
const LETTER: string = String.raw`(?:[\w${WIDE_LETTERS}]|\\u(?!00[0-7]|20)\w{4}|%[89a-e][\da-f])`;
const NEXT: string = String.raw`(?:[.+|-]{0,2}|(?<=\b[od])')${LETTER}`;

/** A whole name, which may be an email address. */
export const NAME: string = String.raw`${LETTER}(?:${NEXT}){0,95}(?![.+|-]{0,2}${LETTER})(?:@(?:[\w-]{1,63}\.){1,8}[a-z]{2,24}\b)?`;

/** The rest of a name with spaces, where something marks its end. */
export const MORE_NAMES: string = `(?:[.,]? ${LETTER}(?:${NEXT}){0,31}){0,3}`;

/** A name, perhaps after its Windows domain. */
export const ACCOUNT: string = String.raw`(?:(?:nt (?:authority|service)|[\w.-]{1,32})\\{1,4}(?!u[0-9a-f]{4}))?${NAME}`;

/**
 * Where the name starts and ends in an `ACCOUNT`. In `CORP\nina` it comes second. In a JSON string, `alice\nthen` holds
 * an escape, and it comes first.
 */
export function nameIn(account: string, inJson: boolean): [start: number, end: number] {
  const { 1: domain, 2: slashes = "" } = /^([^\\]{1,32})(\\+)(?!\\|u[0-9a-fA-F]{4})/.exec(account) ?? [];
  if (domain === undefined) return [0, account.length];
  const after = domain.length + slashes.length;
  // Outside JSON too, a lone `\r` or `\nHost` is no name.
  const isLone = /^[nrt](?:$|[A-Z][a-z])/.test(account.slice(after));
  const isEscape = slashes.length === 1 && (inJson || isLone) && "nrtbf".includes(account.charAt(after));
  return isEscape ? [0, domain.length] : [after, account.length];
}

/** Every spelling of a name has one pseudonym. */
export function unescaped(name: string): string {
  if (name.includes("%")) return new Decoded(name, PERCENT_CODES).text;
  return name.includes("\\") ? new Decoded(name, BACKSLASHES).text : name;
}
