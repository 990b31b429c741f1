import * as nodeCrypto from "node:crypto";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { digestToHex } from "./hex.ts";
import { createHmac } from "./hmac.ts";
import { generateKey, parseKey } from "./index.ts";
import { createSha256 } from "./sha256.ts";

describe("keys", () => {
  it("generates a different 64-digit key each time", () => {
    expect(generateKey()).toMatch(/^[0-9a-f]{64}$/);
    expect(generateKey()).not.toBe(generateKey());
  });

  it("decodes hex in either case, with white space around it", () => {
    expect(parseKey(`\ufeff ${"Ab".repeat(32)}\r\n`)).toEqual(new Uint8Array(32).fill(0xab));
  });

  it("takes other text as UTF-8", () => {
    expect(parseKey("z".repeat(32))).toEqual(new Uint8Array(32).fill(0x7a));
  });

  it("refuses a short or empty key without showing it", () => {
    expect(() => parseKey("z".repeat(31))).toThrow(/^the key is too short[^z]*$/);
    expect(() => parseKey(new Uint8Array(31))).toThrow(/too short/);
    expect(() => parseKey(" \n")).toThrow(/empty/);
  });
});

describe("hashes agree with node:crypto", () => {
  it("for HMAC, with any key and text", () => {
    const text = fc.oneof(fc.string({ maxLength: 140, size: "max" }), fc.string({ unit: "binary" }));
    const key = fc.uint8Array({ minLength: 32, maxLength: 140, size: "max" });
    const property = fc.property(key, fc.array(text), (bytes, texts) => {
      const hmac = createHmac(bytes, "user");
      for (const each of texts) {
        expect(digestToHex(hmac(each), 64)).toBe(
          nodeCrypto.createHmac("sha256", bytes).update(`user:${each}`).digest("hex"),
        );
      }
    });
    fc.assert(property, { seed: 1, numRuns: 200 });
  });

  it("for SHA-256, however the bytes are cut", () => {
    const property = fc.property(fc.array(fc.uint8Array({ maxLength: 200, size: "max" })), (chunks) => {
      const hash = createSha256();
      for (const chunk of chunks) hash.update(chunk);
      expect(hash.digest()).toBe(nodeCrypto.createHash("sha256").update(Buffer.concat(chunks)).digest("hex"));
    });
    fc.assert(property, { seed: 1, numRuns: 200 });
  });
});
