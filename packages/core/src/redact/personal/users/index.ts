import type { Line, Mark, Rule } from "../../rule.ts";
import { isCommonWord, isNamesake } from "../../sweep/common-words.ts";
import { isEscaped, jsonDepth, lazyRegex } from "../edges.ts";
import { unescaped } from "../email.ts";
import { createPseudonyms, isStandIn, type Pseudonyms } from "../pseudonyms.ts";
import { AGENT, FIELD, MARKUP, SENTENCE } from "./applications.ts";
import type { UserContext } from "./context.ts";
import { isName, nameIn } from "./names.ts";
import { userSamples } from "./samples.ts";
import { ACCESS, AUTH, DATABASE, SERVICE, VPN } from "./servers.ts";
import { COMMAND, HOME } from "./shells.ts";

export const CONTEXTS: readonly UserContext[] = [
  FIELD,
  MARKUP,
  SENTENCE,
  AGENT,
  HOME,
  COMMAND,
  AUTH,
  ACCESS,
  DATABASE,
  SERVICE,
  VPN,
];

/** Names are compared without case, as Windows, LDAP and most sign-in forms do. */
export function createUserPseudonyms(key: Uint8Array): Pseudonyms {
  const pseudonyms = createPseudonyms("user", key);
  return (name: string): ReturnType<Pseudonyms> => pseudonyms(name.toLowerCase());
}

export function userRules(key: Uint8Array): Rule[] {
  const pseudonyms = createUserPseudonyms(key);
  return CONTEXTS.map((context: UserContext): Rule => userRule(context, pseudonyms));
}

const LONGEST_REPEATING = 2000;
const JOINED_BEFORE = /[\p{L}\p{N}_.%\\-]/u;
/** More of a word, a host or an address, or what makes it a key or a program's tag. */
const JOINED_AFTER = /^(?:[\p{L}\p{N}_=[-]|[.@]\w|\\?":)/u;

/** A name that is left beside its own pseudonym would give that away, in every file. */
function hideRepeats(line: Line, found: number, mark: Mark & { value: string }): void {
  const { text } = line;
  const name = mark.value;
  if (text.length > LONGEST_REPEATING || name.length < 4 || !/^\p{L}/u.test(name)) return;
  for (let at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + name.length)) {
    const end = at + name.length;
    if (at === found || JOINED_BEFORE.test(text.charAt(at - 1)) || JOINED_AFTER.test(text.slice(end, end + 3)))
      continue;
    if (isCommonWord(name) || isNamesake(name)) return;
    line.hide(at, end, mark);
  }
}

function userRule(context: UserContext, pseudonyms: Pseudonyms): Rule {
  const { fields = [], sentences = [] } = context;
  const patterns = lazyRegex([...fields, ...sentences].join("|"), "gi");

  function find(line: Line, at: number): number {
    const { text } = line;
    // A header names columns, and a reader of the log needs those names.
    if (text.startsWith("#Fields:") || text.startsWith("#fields\t")) return text.length;
    const regex = patterns();
    regex.lastIndex = Math.max(at - context.reach, 0);
    for (let match = regex.exec(text); match; match = regex.exec(text)) {
      let group = 1;
      while (match[group] === undefined) group++;
      const account = match[group] as string;
      const first = regex.lastIndex - account.length;
      const hasBackslash = account.includes("\\") || text[first - 1] === "\\";
      const depth = hasBackslash ? jsonDepth(text) : 0;
      const [start, end] = hasBackslash ? nameIn(account, depth) : [0, account.length];
      const value = unescaped(account.slice(start, end));
      const cutsEscape = depth > 0 && isEscaped(text, first + start, "nrtbf".includes(value.charAt(0)) ? depth : 1);
      const isHidden =
        !cutsEscape && !isStandIn(account) && isName(value, group <= fields.length ? "field" : "sentence");
      if (isHidden) {
        const mark = { ...pseudonyms(value), value };
        line.hide(first + start, first + end, mark);
        hideRepeats(line, first + start, mark);
      }
      // What was no name may start the next context, as in `user: login=alice`.
      regex.lastIndex = isHidden || isStandIn(value) ? first + end : Math.max(first, match.index + 1);
    }
    return text.length;
  }

  const { name, description, keywords } = context;
  return { name, kind: "personal", description, keywords, find, samples: userSamples(name) };
}
