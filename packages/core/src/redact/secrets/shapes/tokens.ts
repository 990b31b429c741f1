import type { Finder } from "../finder.ts";
import { words } from "../patterns.ts";
import { shapeFinder } from "./shape.ts";
import { ENCODED_KEYS, PASSWORD_HASHES, VENDOR_TOKENS, WEB_TOKENS } from "./vendors.ts";

/** Secrets that need no context, because their own shape gives them away. */
export function tokenFinders(): Finder[] {
  const vendors = VENDOR_TOKENS.trim()
    .split("\n")
    .map((row) => {
      const [name = "", ...shapes] = row.split(" ");
      return shapeFinder(name, `A ${name.replace("-", " ")}, by its shape.`, shapes);
    });
  return [
    ...vendors,
    shapeFinder("jwt", "A JSON Web Token or a PASETO.", words(WEB_TOKENS)),
    shapeFinder("password-hash", "A password's hash, by its shape.", words(PASSWORD_HASHES)),
    shapeFinder("encoded-private-key", "A PEM private key that is encoded in Base64.", words(ENCODED_KEYS)),
  ];
}
