// The memory's format, version 1:
//
//     "logrinse memory 1\n"   salt (32 bytes)   key check (16)   ciphertext   tag (16)
//
// HKDF-SHA-256 makes the AES-256-GCM key, its nonce and the key check from the user's key and the salt, which is new at
// each save. All before the ciphertext is authenticated too.
import { createCipheriv, createDecipheriv, hkdfSync, randomBytes } from "node:crypto";
import { LogrinseError } from "@logrinse/core";

const HEADING: string = "logrinse memory 1\n";
const ANY_HEADING: RegExp = /^logrinse memory (\d{1,6})\n/;
const CIPHER = "aes-256-gcm";
const SALT_BYTES: number = 32;
const CHECK_BYTES: number = 16;
const TAG_BYTES: number = 16;
const CHECK_AT: number = HEADING.length + SALT_BYTES;
const TEXT_AT: number = CHECK_AT + CHECK_BYTES;

function derive(key: Uint8Array, salt: Uint8Array): { cipherKey: Buffer; nonce: Buffer; check: Buffer } {
  const bytes = Buffer.from(hkdfSync("sha256", key, salt, HEADING, 32 + 12 + CHECK_BYTES));
  return { cipherKey: bytes.subarray(0, 32), nonce: bytes.subarray(32, 44), check: bytes.subarray(44) };
}

export function seal(text: string, key: Uint8Array): Buffer {
  const salt = randomBytes(SALT_BYTES);
  const { cipherKey, nonce, check } = derive(key, salt);
  const head = Buffer.concat([Buffer.from(HEADING), salt, check]);
  const cipher = createCipheriv(CIPHER, cipherKey, nonce).setAAD(head);
  return Buffer.concat([head, cipher.update(text, "utf8"), cipher.final(), cipher.getAuthTag()]);
}

/** Throws `LogrinseError` for another kind of file, a later version, another key, or damage. */
export function unseal(bytes: Buffer, key: Uint8Array): string {
  const version = ANY_HEADING.exec(bytes.toString("latin1", 0, TEXT_AT))?.[1];
  if (bytes.length === 0) throw new LogrinseError("is empty; restore it, or delete it to start a new memory");
  if (version === undefined) throw new LogrinseError("is not a logrinse memory; name another file");
  if (version !== "1") {
    throw new LogrinseError(`this memory has version ${version}, and this logrinse reads version 1; upgrade logrinse`);
  }
  const damaged = new LogrinseError("this memory is damaged; restore it from a backup, or name a new file");
  if (bytes.length < TEXT_AT + TAG_BYTES) throw damaged;
  const { cipherKey, nonce, check } = derive(key, bytes.subarray(HEADING.length, CHECK_AT));
  if (!check.equals(bytes.subarray(CHECK_AT, TEXT_AT))) {
    throw new LogrinseError(
      "this memory was saved under another key, or its head is damaged; give the key that made it",
    );
  }
  const decipher = createDecipheriv(CIPHER, cipherKey, nonce, { authTagLength: TAG_BYTES });
  decipher.setAAD(bytes.subarray(0, TEXT_AT)).setAuthTag(bytes.subarray(-TAG_BYTES));
  try {
    return Buffer.concat([decipher.update(bytes.subarray(TEXT_AT, -TAG_BYTES)), decipher.final()]).toString();
  } catch {
    throw damaged;
  }
}
