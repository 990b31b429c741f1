import { isCommonWord } from "../../sweep/common-words.ts";
import { WIDE_LETTERS } from "../edges.ts";
import { EMAIL_HOST } from "../email.ts";
import { isStandIn } from "../pseudonyms.ts";

const LETTER: string = String.raw`(?:[\w${WIDE_LETTERS}]|\\{1,4}u(?!00[0-7]|20)[0-9a-f]{4}|%[c-e][0-9a-f](?:%[89ab][0-9a-f]){1,2})`;

/** An account's name, which may be an email address. */
export const NAME: string = `${LETTER}(?:${LETTER}|[.+-]{1,2}(?=${LETTER})|(?<=\\b[od])'(?=[a-z]{2})){0,63}(?:(?:@|%40)${EMAIL_HOST})?`;

/** Between quotes, a name may have spaces. */
export const FULL_NAME: string = `${NAME}(?:[.,]? ${NAME}){0,3}`;

/** `CORP\`, which stays. Where `\n` or `\t` could start the name, only a domain in capitals counts, and the rule checks that. */
export const DOMAIN: string = String.raw`(?:(?:nt (?:authority|service)|[\w.-]{1,32})\\{1,8}(?=[\w${WIDE_LETTERS}])(?!u[0-9a-f]{4}))?`;

/** Accounts that are no person's, and what stands for no account. */
const NOBODY: string = `root nobody daemon www-data system localsystem anonymous unknown none null nil undefined true false n na
not invalid illegal redacted filtered masked hidden string str int public default shared all any me self`;

let nobody: Set<string> | undefined;

/** How surely the context says that a name comes next. After `User` in a sentence, it may be just the next word. */
export type Certainty = "field" | "sentence";

export function isName(name: string, certainty: Certainty): boolean {
  nobody ??= new Set(NOBODY.split(/\s/));
  if (nobody.has(name.toLowerCase()) || isStandIn(name)) return false;
  // An address, a duration or a share of the processor.
  if (/^(?:\d+[.:][\d.]+[a-z]{0,2}|\d+m\d+\.\d+s|\d+(?:[mnu]?s|[kmg]b)|0x[\da-f]+|_+|x{3,})$/i.test(name)) return false;
  if (certainty === "field") return true;
  if (/^\d+$/.test(name)) return false;
  if (/^(?:admin|administrator|guest|test|oracle|postgres|mysql)$/.test(name)) return true;
  return !isCommonWord(name) && !/^(?:[a-z]+n't|[a-z]+-(?:defined|supplied|provided|specified|initiated))$/i.test(name);
}
