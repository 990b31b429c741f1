import type { PiiKind } from "../../clean/options.ts";
import { digestToHex } from "../../keys/hex.ts";
import { createHmac, type Hmac } from "../../keys/hmac.ts";
import type { Mark } from "../rule.ts";

/** Gives the mark for a value in its canonical form. */
export type Pseudonyms = (canonical: string) => Mark;

/** The key that every sample's exact result was made with: the bytes 0 to 31. */
export const SAMPLE_KEY: string = "000102030405060708090a0b0c0d0e0f101112131415161718191a1b1c1d1e1f";

export const EMAIL_DOMAIN: string = "redacted.invalid";

/** What cleaning itself writes, other than addresses. */
export const STAND_IN: string = String.raw`(?:email|mac|user|phone|ssn|iban)-[0-9a-f]{12}|REDACTED-[\w-]{1,64}`;

let standIn: RegExp | undefined;

/** Whether this starts with a pseudonym or a redaction, which a second cleaning must leave alone. */
export function isStandIn(value: string): boolean {
  standIn ??= new RegExp(`^(?:${STAND_IN})(?![0-9A-Za-z])`);
  return standIn.test(value);
}

let inside: RegExp | undefined;

/** Whether a pseudonym or a redaction lies anywhere in a value that was found. */
export function holdsStandIn(value: string): boolean {
  inside ??= new RegExp(STAND_IN);
  return inside.test(value);
}

/**
 * Whether one of `joiners` glues a stand-in to a value's end. What it stands for made the value look like part of a longer
 * number to the first cleaning, and the second must agree.
 */
export function isGluedToStandIn(text: string, end: number, joiners: string): boolean {
  return end < text.length && joiners.includes(text.charAt(end)) && isStandIn(text.slice(end + 1, end + 80));
}

/** `<kind>-<12 hex>`: the first 48 bits of HMAC-SHA-256(key, `<kind>:<canonical>`). */
export function createPseudonyms(kind: Exclude<PiiKind, "ip">, key: Uint8Array, suffix: string = ""): Pseudonyms {
  let hmac: Hmac | undefined;
  return (canonical: string): Mark => {
    hmac ??= createHmac(key, kind);
    return { rule: kind, replacement: `${kind}-${digestToHex(hmac(canonical), 12)}${suffix}` };
  };
}
