import { LogrinseError } from "../errors/logrinse-error.ts";
import { toHex } from "./hex.ts";

const KEY_BYTES: number = 32;

/**
 * Gives a key's bytes. Text is trimmed; 64 or more hex digits are decoded, and other text stands for its UTF-8.
 * @throws LogrinseError if that is under 32 bytes.
 * @example
 * parseKey(generateKey()).length; // 32
 */
export function parseKey(key: string | Uint8Array): Uint8Array {
  const bytes = typeof key === "string" ? textToBytes(key.trim()) : key;
  if (bytes.length >= KEY_BYTES) return bytes;
  const fault = bytes.length === 0 ? "empty" : "too short";
  throw new LogrinseError(
    `the key is ${fault}: it needs ${KEY_BYTES} bytes or more; make one with "logrinse keygen FILE"`,
  );
}

/**
 * Makes a random key, as 64 hex digits.
 * @example
 * clean(text, { pii: "all", key: generateKey() });
 */
export function generateKey(): string {
  return toHex(crypto.getRandomValues(new Uint8Array(KEY_BYTES)));
}

function textToBytes(text: string): Uint8Array {
  const isHex = text.length >= KEY_BYTES * 2 && text.length % 2 === 0 && /^[0-9a-f]+$/i.test(text);
  if (!isHex) return new TextEncoder().encode(text);
  return Uint8Array.from(text.match(/../g) ?? [], (pair: string): number => Number.parseInt(pair, 16));
}
