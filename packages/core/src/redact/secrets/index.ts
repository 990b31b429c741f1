import type { Rule } from "../rule.ts";
import { secretRule } from "./finder.ts";
import { Names } from "./names/names.ts";
import { commandPasswords } from "./positions/commands.ts";
import { cueFinders } from "./positions/cues.ts";
import { bareLogins, promptedLogins } from "./positions/logins.ts";
import { flagPasswords } from "./positions/unknown-commands.ts";
import { urlPasswords } from "./positions/urls.ts";
import { paymentCards } from "./shapes/cards.ts";
import { privateKeys } from "./shapes/private-keys.ts";
import { tokenFinders } from "./shapes/tokens.ts";
import { namedSecrets } from "./ties/named.ts";
import { valuesBeforeNames } from "./ties/pairs.ts";

/** The built-in secret rules, the most specific first. `secretKeys` are the user's own names for secrets. */
export function secretRules(secretKeys: readonly string[] = []): Rule[] {
  const names = new Names(secretKeys);
  return [
    privateKeys(),
    ...tokenFinders(),
    paymentCards(),
    urlPasswords(),
    bareLogins(),
    promptedLogins(),
    commandPasswords(),
    namedSecrets(names),
    valuesBeforeNames(names),
    ...cueFinders(),
    flagPasswords(),
  ].map(secretRule);
}
