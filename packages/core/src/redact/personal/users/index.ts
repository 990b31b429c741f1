import type { Line, Rule } from "../../rule.ts";
import { lazyRegex } from "../edges.ts";
import { unescaped } from "../email.ts";
import { createPseudonyms, type Pseudonyms } from "../pseudonyms.ts";
import { USER_CONTEXTS, type UserContext } from "./contexts.ts";
import { isName } from "./names.ts";

/** Names are compared without case, as Windows, LDAP and most sign-in forms do. */
export function createUserPseudonyms(key: Uint8Array): Pseudonyms {
  const pseudonyms = createPseudonyms("user", key);
  return (name: string): ReturnType<Pseudonyms> => pseudonyms(name.toLowerCase());
}

export function userRules(key: Uint8Array): Rule[] {
  const pseudonyms = createUserPseudonyms(key);
  return USER_CONTEXTS.map((context: UserContext): Rule => userRule(context, pseudonyms));
}

function userRule(context: UserContext, pseudonyms: Pseudonyms): Rule {
  const patterns = lazyRegex([...context.fields, ...context.sentences].join("|"), "gi");

  function find(line: Line, at: number): number {
    const { text } = line;
    const regex = patterns();
    regex.lastIndex = Math.max(at - context.reach, 0);
    for (let match = regex.exec(text); match; match = regex.exec(text)) {
      let group = 1;
      while (match[group] === undefined) group++;
      const written = match[group] as string;
      const end = regex.lastIndex;
      const value = unescaped(written);
      if (isName(value, group <= context.fields.length ? "field" : "sentence"))
        line.hide(end - written.length, end, { ...pseudonyms(value), value });
      // What was no name may start the next context, as in `user: login=alice`.
      else regex.lastIndex = Math.max(end - written.length, match.index + 1);
    }
    return text.length;
  }

  return { name: context.name, kind: "personal", description: context.description, keywords: context.keywords, find };
}
