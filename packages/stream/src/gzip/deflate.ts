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

/** The checksum and length of some content. */
export interface Tally {
  crc: number;
  size: number;
}

/**
 * Passes chunks on, and adds them to `tally`.
 * @example
 * const tally = { crc: 0, size: 0 };
 * for await (const bytes of tallied(chunks, zlibDeflate, tally)) use(bytes);
 */
export async function* tallied(
  chunks: AsyncIterable<Uint8Array>,
  deflate: Deflate,
  tally: Tally,
): AsyncGenerator<Uint8Array> {
  for await (const bytes of chunks) {
    if (bytes.length === 0) continue;
    tally.crc = deflate.crc32(bytes, tally.crc);
    tally.size += bytes.length;
    yield bytes;
  }
}
