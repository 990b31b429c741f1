import { isCommonWord } from "../../sweep/common-words.ts";
import { WIDE_LETTERS } from "../edges.ts";
import { isStandIn } from "../pseudonyms.ts";

// Kept short, because every pattern repeats it, and V8 stops optimising a regex whose source passes 20 KB.
const LETTER: string = String.raw`(?:[\w${WIDE_LETTERS}]|\\{1,4}u(?!00[0-7]|20)\w{4}|%[89a-e][\da-f])`;
const NEXT: string = String.raw`(?:[.+|-]{0,2}|(?<=\b[od])')${LETTER}`;

/** A whole name, which may be an email address. */
export const NAME: string = String.raw`${LETTER}(?:${NEXT}){0,95}(?![.+|-]{0,2}${LETTER})(?:(?:@|%40)(?:[\w-]{1,63}\.){1,8}[a-z]{2,24}\b)?`;

/** The rest of a name with spaces, where something marks its end. */
export const MORE_NAMES: string = `(?:[.,]? ${LETTER}(?:${NEXT}){0,31}){0,3}`;

/** A name, perhaps after its Windows domain. */
export const ACCOUNT: string = String.raw`(?:(?:nt (?:authority|service)|[\w.-]{1,32})\\{1,8}(?!u[0-9a-f]{4}))?${NAME}`;

/**
 * Where the name is in an `ACCOUNT`. In `CORP\nina` it comes second; in JSON's `alice\nthen`, first. `depth` is the line's `jsonDepth`.
 */
export function nameIn(account: string, depth: number): [start: number, end: number] {
  const { 1: domain, 2: slashes = "" } = /^([^\\]{1,32})(\\+)(?!\\|u[0-9a-fA-F]{4})/.exec(account) ?? [];
  if (domain === undefined) return [0, account.length];
  const after = domain.length + slashes.length;
  // Outside JSON too, a lone `\r` or `\nHost` is no name.
  const isLone = /^[nrt](?:$|[A-Z][a-z])/.test(account.slice(after));
  const isEscape =
    slashes.length === 1 ? depth > 0 || isLone : depth > 1 && slashes.length === 2 && /[a-z]/.test(domain);
  return isEscape && "nrtbf".includes(account.charAt(after)) ? [0, domain.length] : [after, account.length];
}

/** Accounts that are no person's, and what stands for no account. */
const NOBODY: string = `root nobody daemon www-data system localsystem anonymous unknown none null nil undefined true false n na
not preauth invalid illegal redacted filtered masked hidden string str int public default shared all any me self`;

let nobody: Set<string> | undefined;

/** How surely the context says that a name comes next. After `User` in a sentence, it may be just the next word. */
export type Certainty = "field" | "sentence";

export function isName(name: string, certainty: Certainty): boolean {
  nobody ??= new Set(NOBODY.split(/\s/));
  if (nobody.has(name.toLowerCase()) || isStandIn(name)) return false;
  // An address, a date, a duration or a share of the processor.
  if (
    /^(?:\d{4}-\d\d-\d\d.*|\d+[.:][\d.]+[a-z]{0,2}|\d+m\d+\.\d+s|\d+(?:[mnu]?s|[kmg]b)|0x[\da-f]+|_+|x{3,})$/i.test(
      name,
    )
  )
    return false;
  // A class, with its package.
  if (/^(?:[a-z_]{1,40}\.){2,12}(?:[A-Z][a-z]{1,30}){2,8}$/.test(name)) return false;
  if (certainty === "field") return true;
  // A number, or an id such as `job_1741_0004`.
  if (/^\d+$|_\d{1,20}_\d/.test(name)) return false;
  if (/^(?:admin|administrator|guest|test|oracle|postgres|mysql)$/.test(name)) return true;
  return (
    !name.split(/[._-]/).every(isCommonWord) &&
    !/^(?:[a-z]+n't|[a-z]{3,16}(?:arily|ically|fully|ately|ently)|[a-z]+-(?:defined|supplied|provided|specified|initiated))$/i.test(
      name,
    )
  );
}
