import { hasAt } from "../chunks/bytes.ts";

export const XZ_MAGIC = "\xfd7zXZ\0";
export const ZSTD_MAGIC = "\x28\xb5\x2f\xfd";

/** A zstd frame that holds no content. */
export function isSkippableFrame(head: Uint8Array): boolean {
  return (head[0] ?? 0) >> 4 === 5 && hasAt(head, 1, "\x2a\x4d\x18");
}

export function isBzip2(head: Uint8Array): boolean {
  return hasAt(head, 0, "BZh") && (hasAt(head, 4, "1AY&SY") || hasAt(head, 4, "\x17rE8P\x90"));
}

/** A zip that was to be split starts with a mark of four bytes, even if it came to one part. */
export function isSplitZip(head: Uint8Array): boolean {
  return hasAt(head, 0, "PK\x07\x08PK\x03\x04") || hasAt(head, 0, "PK00PK\x03\x04");
}
