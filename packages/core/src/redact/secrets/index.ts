import type { Rule } from "../rule.ts";
import { secretRule } from "./finder.ts";
import { Names } from "./names/names.ts";
import { urlPasswords } from "./positions/urls.ts";
import { privateKeys } from "./shapes/private-keys.ts";
import { namedSecrets } from "./ties/named.ts";

/** The built-in secret rules, the most specific first. `secretKeys` are the user's own names for secrets. */
export function secretRules(secretKeys: readonly string[] = []): Rule[] {
  const names = new Names(secretKeys);
  return [privateKeys(), urlPasswords(), namedSecrets(names)].map(secretRule);
}
