import { parsePath } from "../detect/detectors/fields/paths.ts";
import { checkedDomain } from "../detect/detectors/hosts/learning.ts";
import { PII_KINDS } from "../detect/detectors/personal/index.ts";
import { checkTerm } from "../detect/detectors/terms/writings.ts";
import { LogrinseError } from "../errors/logrinse-error.ts";
import { generateKey, parseKey } from "../keys/index.ts";
import { checkMask } from "../redact/mask.ts";
import type { CleanOptions, PiiKind } from "./options.ts";

/** Options that have been checked, and that give the same result on any thread. */
export interface ResolvedCleanOptions extends CleanOptions {
  readonly pii: readonly PiiKind[];
  readonly key: Uint8Array;
}

/**
 * Checks options, spells out `pii: "all"`, and picks a random key if there is none.
 * @throws LogrinseError if an option is wrong.
 * @example
 * const options = resolveCleanOptions({ pii: "all" }); // Cleaners made from these share their pseudonyms.
 */
export function resolveCleanOptions(options: CleanOptions = {}): ResolvedCleanOptions {
  return { ...checkedOptions(options), key: parseKey(options.key ?? generateKey()) };
}

/** The same, without a key of its own. */
export function checkedOptions<Options extends CleanOptions>(
  options: Options,
): Options & Pick<ResolvedCleanOptions, "pii"> {
  const { skip = [], split = "heads", pii = [] } = options;
  const kinds = pii === "all" ? PII_KINDS : pii;
  checkChoices("skip", skip, ["artifacts", "split", "secrets"]);
  checkChoices("split", [split], ["heads", "all"]);
  checkChoices("pii", kinds, PII_KINDS);
  for (const term of [...listed("term", options.term), ...listed("terms", options.terms)]) checkTerm(term);
  for (const path of listed("field", options.field)) parsePath(path);
  if (options.mask !== undefined) checkMask(options.mask);
  return {
    ...options,
    ...(options.domain && { domain: listed("domain", options.domain).map(checkedDomain) }),
    pii: options.subnets && !kinds.includes("ip") ? [...kinds, "ip"] : kinds,
  };
}

function listed(option: string, given: readonly string[] = []): readonly string[] {
  if (!Array.isArray(given)) throw new LogrinseError(`the option "${option}" must be a list`);
  return given;
}

function checkChoices(option: string, given: readonly string[], choices: readonly string[]): void {
  if (!Array.isArray(given)) throw new LogrinseError(`the option "${option}" must be a list, of ${choices.join(", ")}`);
  const wrong = given.find((each: string): boolean => !choices.includes(each));
  if (wrong !== undefined) throw new LogrinseError(`the option "${option}" has "${wrong}"; use ${choices.join(", ")}`);
}
