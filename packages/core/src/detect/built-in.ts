import { commandPasswords } from "../redact/secrets/positions/commands.ts";
import { cueFinders } from "../redact/secrets/positions/cues.ts";
import { bareLogins, promptedLogins } from "../redact/secrets/positions/logins.ts";
import { flagPasswords } from "../redact/secrets/positions/unknown-commands.ts";
import { urlPasswords } from "../redact/secrets/positions/urls.ts";
import { namedSecrets } from "../redact/secrets/ties/named.ts";
import { valuesBeforeNames } from "../redact/secrets/ties/pairs.ts";
import type { Detector } from "./detector.ts";
import { paymentCards } from "./detectors/tokens/cards.ts";
import { privateKeys } from "./detectors/tokens/private-keys.ts";
import { tokenDetectors } from "./detectors/tokens/tokens.ts";
import { Names } from "./names/names.ts";

/** The built-in detectors of secrets, the most specific first. `secretKeys` are the user's own names for secrets. */
export function secretDetectors(secretKeys: readonly string[] = []): Detector[] {
  const names = new Names(secretKeys);
  return [
    privateKeys(),
    ...tokenDetectors(),
    paymentCards(),
    urlPasswords(),
    bareLogins(),
    promptedLogins(),
    commandPasswords(),
    namedSecrets(names),
    valuesBeforeNames(names),
    ...cueFinders(),
    flagPasswords(),
  ];
}
