import { type ByteReader, hasAt, isGzip } from "@logrinse/stream/bytes";
import type { Archive, Compressed, ContainerKind } from "./container.ts";
import { BLOCK, isTarHeader } from "./tar-header.ts";

/** Enough to tell every kind. */
export const HEAD_BYTES: number = BLOCK;

const XZ_MAGIC = "\xfd7zXZ\0";
export const ZSTD_MAGIC = "\x28\xb5\x2f\xfd";

/** A zstd frame that holds no content. */
export function isSkippableFrame(head: Uint8Array): boolean {
  return (head[0] ?? 0) >> 4 === 5 && hasAt(head, 1, "\x2a\x4d\x18");
}

export function isBzip2(head: Uint8Array): boolean {
  return hasAt(head, 0, "BZh") && (hasAt(head, 4, "1AY&SY") || hasAt(head, 4, "\x17rE8P\x90"));
}

const KINDS: readonly ContainerKind[] = [
  {
    matches: isGzip,
    open: async (reader: ByteReader): Promise<Compressed> => (await import("./gzip.ts")).openGzip(reader),
  },
  {
    matches: (head: Uint8Array): boolean => hasAt(head, 0, ZSTD_MAGIC) || isSkippableFrame(head),
    open: async (reader: ByteReader): Promise<Compressed> => (await import("./zstd.ts")).openZstd(reader),
  },
  {
    matches: (head: Uint8Array): boolean => hasAt(head, 0, XZ_MAGIC),
    open: async (reader: ByteReader): Promise<Compressed> => (await import("./xz.ts")).openXz(reader),
  },
  {
    matches: isBzip2,
    open: async (reader: ByteReader): Promise<Compressed> => (await import("./bzip2.ts")).openBzip2(reader),
  },
  {
    matches: (head: Uint8Array): boolean => hasAt(head, 0, "PK\x03\x04") || hasAt(head, 0, "PK\x05\x06"),
    open: async (reader: ByteReader): Promise<Archive> => (await import("./zip.ts")).openZip(reader),
  },
  {
    // A tar file whose first header is damaged must not pass for text.
    matches: (head: Uint8Array): boolean =>
      isTarHeader(head) || hasAt(head, 257, "ustar\x0000") || hasAt(head, 257, "ustar  \0"),
    open: async (reader: ByteReader): Promise<Archive> => (await import("./tar.ts")).openTar(reader),
  },
];

/** The kind of container that starts with these bytes, if any. */
export function containerKind(head: Uint8Array): ContainerKind | undefined {
  return KINDS.find((kind: ContainerKind): boolean => kind.matches(head));
}
