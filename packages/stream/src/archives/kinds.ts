import { endOfNuls, hasAt } from "../chunks/bytes.ts";
import type { ByteReader } from "../chunks/reader.ts";
import { isGzip } from "../gzip/gunzip.ts";
import type { Archive, Compressed } from "./container.ts";
import type { Codecs } from "./platform.ts";
import { isBzip2, isSkippableFrame, isSplitZip, XZ_MAGIC, ZSTD_MAGIC } from "./signatures.ts";
import { BLOCK, isTarHeader } from "./tar-header.ts";

/** Enough to tell every kind. */
export const HEAD_BYTES: number = BLOCK;

const TAR_NAME = /\.(?:t[gx]z|tbz2?|tzst|tar(?:\.\w+)?)$/i;

/** Loads the code for a kind of container, and opens one. */
export type OpenContainer = (reader: ByteReader, codecs: Codecs) => Promise<Compressed | Archive>;

function isTar(head: Uint8Array, name: string): boolean {
  // A tar file whose first header is damaged must not pass for text.
  if (isTarHeader(head) || hasAt(head, 257, "ustar\x0000") || hasAt(head, 257, "ustar  \0")) return true;
  // Only its name tells an empty one from other files of zeros.
  return TAR_NAME.test(name) && endOfNuls(head.subarray(0, BLOCK), 0) === BLOCK;
}

/** The way to open the container that starts with these bytes, if they start one. */
export function containerKind(head: Uint8Array, name = ""): OpenContainer | undefined {
  if (isGzip(head)) return async (...args) => (await import("./gzip.ts")).openGzip(...args);
  if (hasAt(head, 0, ZSTD_MAGIC) || isSkippableFrame(head))
    return async (...args) => (await import("./zstd.ts")).openZstd(...args);
  if (hasAt(head, 0, XZ_MAGIC)) return async (...args) => (await import("./xz.ts")).openXz(...args);
  if (isBzip2(head)) return async (...args) => (await import("./bzip2.ts")).openBzip2(...args);
  if (hasAt(head, 0, "PK\x03\x04") || hasAt(head, 0, "PK\x05\x06") || isSplitZip(head))
    return async (...args) => (await import("./zip.ts")).openZip(...args);
  return isTar(head, name) ? async (...args) => (await import("./tar.ts")).openTar(...args) : undefined;
}
