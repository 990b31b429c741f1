import type { ByteReader } from "../chunks/reader.ts";

/** Raw deflate, as a platform provides it. */
export interface Deflate {
  /** Reads one deflate stream, and no further. Throws a `DamageError` after all that could be read. */
  inflate(reader: ByteReader): AsyncIterable<Uint8Array>;
  /** Compresses a block that follows `dictionary`, and flushes to a byte's edge without ending the stream. */
  deflateBlock(block: Uint8Array, dictionary: Uint8Array | undefined): Promise<Uint8Array>;
  crc32(bytes: Uint8Array, previous: number): number;
}

/** On logs, within a few percent of gzip's default size in two thirds of its time. */
export const LEVEL = 5;

export const CUT_SHORT = "the compressed data is cut short";
export const CORRUPT = "the compressed data is corrupt";
