import type { PiiKind } from "../../../clean/options.ts";
import { createAddressPseudonyms } from "../../../redact/pseudonyms/addresses.ts";
import type { Detector } from "../../detector.ts";
import { emailDetector } from "./email.ts";
import { ibanDetector } from "./iban.ts";
import { ipHostDetector, ipv4Detector } from "./ipv4.ts";
import { ipv6Detector } from "./ipv6.ts";
import { macDetector } from "./mac.ts";
import { phoneDetector } from "./phone.ts";
import { ssnDetector } from "./ssn.ts";
import { userDetector } from "./users/index.ts";

export { SAMPLE_KEY } from "../../../redact/pseudonyms/names.ts";

/**
 * The kinds of personal data that `pii` takes.
 * @example
 * clean(text, { pii: PII_KINDS.filter((kind) => kind !== "ip") });
 */
export const PII_KINDS: readonly PiiKind[] = ["email", "ip", "mac", "user", "phone", "ssn", "iban"];

/** The detectors of these kinds. A user comes last, so that a name which is also an email or an address gets that pseudonym. */
export function personalDetectors(kinds: readonly PiiKind[], key: Uint8Array, subnets: boolean = false): Detector[] {
  const detectors: Detector[] = [];
  if (kinds.includes("email")) detectors.push(emailDetector(key));
  if (kinds.includes("ip")) {
    const pseudonyms = createAddressPseudonyms(key, subnets);
    detectors.push(ipv4Detector(pseudonyms), ipv6Detector(pseudonyms), ipHostDetector(pseudonyms));
  }
  if (kinds.includes("mac")) detectors.push(macDetector(key));
  if (kinds.includes("iban")) detectors.push(ibanDetector(key));
  if (kinds.includes("ssn")) detectors.push(ssnDetector(key));
  if (kinds.includes("phone")) detectors.push(phoneDetector(key));
  if (kinds.includes("user")) detectors.push(userDetector(key));
  return detectors;
}
