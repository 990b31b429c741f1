import type { Detector } from "../../detector.ts";
import { words } from "../../patterns.ts";
import { shapeDetector } from "./shape.ts";
import { ENCODED_KEYS, PASSWORD_HASHES, VENDOR_TOKENS, WEB_TOKENS } from "./vendors.ts";

/** Secrets that need no context, because their own shape gives them away. */
export function tokenDetectors(): Detector[] {
  const vendors = VENDOR_TOKENS.trim()
    .split("\n")
    .map((row) => {
      const [name = "", ...shapes] = row.split(" ");
      return shapeDetector(name, `A ${name.replace("-", " ")}, by its shape.`, shapes);
    });
  return [
    ...vendors,
    shapeDetector("jwt", "A JSON Web Token or a PASETO.", words(WEB_TOKENS)),
    shapeDetector("password-hash", "A password's hash, by its shape.", words(PASSWORD_HASHES)),
    shapeDetector("encoded-private-key", "A PEM private key that is encoded in Base64.", words(ENCODED_KEYS)),
  ];
}
