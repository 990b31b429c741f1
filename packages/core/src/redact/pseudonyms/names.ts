import type { PiiKind } from "../../clean/options.ts";
import { digestToHex } from "../../keys/hex.ts";
import { createHmac, type Hmac } from "../../keys/hmac.ts";

/** Gives the pseudonym of a value in its canonical form. */
export type Pseudonyms = (canonical: string) => string;

/** The key that every sample's exact result was made with: the bytes 0 to 31. */
export const SAMPLE_KEY: string = "000102030405060708090a0b0c0d0e0f101112131415161718191a1b1c1d1e1f";

/** `<kind>-<12 hex>`: the first 48 bits of HMAC-SHA-256(key, `<kind>:<canonical>`). */
export function createPseudonyms(
  kind: Exclude<PiiKind, "ip"> | "host" | "domain" | "term",
  key: Uint8Array,
): Pseudonyms {
  let hmac: Hmac | undefined;
  return (canonical) => {
    hmac ??= createHmac(key, kind);
    return `${kind}-${digestToHex(hmac(canonical), 12)}`;
  };
}

/** Names are compared without case, as Windows, LDAP and most sign-in forms do. */
export function createUserPseudonyms(key: Uint8Array): Pseudonyms {
  const pseudonyms = createPseudonyms("user", key);
  return (name) => pseudonyms(name.toLowerCase());
}
