import type { Detector } from "./detector.ts";
import { callDetector, rpcDetector } from "./detectors/calls/calls.ts";
import { commandDetector } from "./detectors/commands/commands.ts";
import { flagPasswordDetector } from "./detectors/commands/other-programs.ts";
import { pipeDetector } from "./detectors/commands/pipes.ts";
import { keyValueDetector } from "./detectors/key-value/index.ts";
import { valueBeforeNameDetector } from "./detectors/key-value/pairs.ts";
import { pgpassDetector, redisAclDetector } from "./detectors/logins/files.ts";
import { smtpPromptDetector, terminalPromptDetector } from "./detectors/logins/prompts.ts";
import { respDetector } from "./detectors/logins/resp.ts";
import { dsnDetector, urlDetector } from "./detectors/logins/urls.ts";
import { packetDetector } from "./detectors/packets/logins.ts";
import { phraseDetectors } from "./detectors/phrases/index.ts";
import { accountRowDetector } from "./detectors/tables/account-rows.ts";
import { kubernetesDetector } from "./detectors/tables/kubernetes.ts";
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
    urlDetector(),
    dsnDetector(),
    smtpPromptDetector(),
    terminalPromptDetector(),
    commandDetector(),
    keyValueDetector(names),
    valueBeforeNameDetector(names),
    kubernetesDetector(),
    accountRowDetector(),
    ...phraseDetectors(),
    pgpassDetector(),
    redisAclDetector(),
    respDetector(),
    pipeDetector(),
    callDetector(),
    rpcDetector(),
    packetDetector(),
    flagPasswordDetector(),
  ];
}
