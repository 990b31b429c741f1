import type { PiiKind } from "../../clean/options.ts";
import type { Rule } from "../rule.ts";
import { emailRule } from "./email.ts";
import { ibanRule } from "./iban.ts";
import { createIpPseudonyms } from "./ip-pseudonyms.ts";
import { ipHostRule, ipv4Rule } from "./ipv4.ts";
import { ipv6Rule } from "./ipv6.ts";
import { macRule } from "./mac.ts";
import { phoneRule } from "./phone.ts";
import { ssnRule } from "./ssn.ts";
import { userRules } from "./users/index.ts";

export { SAMPLE_KEY } from "./pseudonyms.ts";

/**
 * The kinds of personal data that `pii` takes.
 * @example
 * clean(text, { pii: PII_KINDS.filter((kind) => kind !== "ip") });
 */
export const PII_KINDS: readonly PiiKind[] = ["email", "ip", "mac", "user", "phone", "ssn", "iban"];

/** The rules for these kinds. A user comes last, so that a name which is also an email or an address gets that pseudonym. */
export function personalRules(kinds: readonly PiiKind[], key: Uint8Array): Rule[] {
  const rules: Rule[] = [];
  if (kinds.includes("email")) rules.push(emailRule(key));
  if (kinds.includes("ip")) {
    const pseudonyms = createIpPseudonyms(key);
    rules.push(ipv4Rule(pseudonyms), ipv6Rule(pseudonyms), ipHostRule(pseudonyms));
  }
  if (kinds.includes("mac")) rules.push(macRule(key));
  if (kinds.includes("iban")) rules.push(ibanRule(key));
  if (kinds.includes("ssn")) rules.push(ssnRule(key));
  if (kinds.includes("phone")) rules.push(phoneRule(key));
  if (kinds.includes("user")) rules.push(...userRules(key));
  return rules;
}
