import { viewOf } from "../chunks/bytes.ts";
import { mapBlocks } from "../chunks/map-blocks.ts";
import { type Deflate, type Tally, tallied } from "./deflate.ts";

const BLOCK = 256 * 1024;
const WINDOW = 32 * 1024;

/**
 * One deflate stream, made of blocks that are compressed `width` at a time. The bytes do not depend on `width`.
 * @example
 * const tally = { crc: 0, size: 0 };
 * for await (const bytes of deflateChunks(chunks, zlibDeflate, 4, tally)) write(bytes);
 */
export async function* deflateChunks(
  chunks: AsyncIterable<Uint8Array>,
  deflate: Deflate,
  width: number,
  tally: Tally,
): AsyncGenerator<Uint8Array> {
  let dictionary: Uint8Array | undefined;
  yield* mapBlocks(tallied(chunks, deflate, tally), BLOCK, width, (block: Uint8Array): Promise<Uint8Array> => {
    const compressed = deflate.deflateBlock(block, dictionary);
    dictionary = block.subarray(-WINDOW);
    return compressed;
  });
  // An empty last block.
  yield Uint8Array.of(3, 0);
}

/**
 * Writes one gzip member. `header` is one that `gunzip` gave.
 * @example
 * for await (const bytes of gzip(chunks, zlibDeflate, 4)) write(bytes);
 */
export async function* gzip(
  chunks: AsyncIterable<Uint8Array>,
  deflate: Deflate,
  width = 2,
  header: Uint8Array = Uint8Array.of(0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 0xff),
): AsyncGenerator<Uint8Array> {
  const tally = { crc: 0, size: 0 };
  yield header;
  yield* deflateChunks(chunks, deflate, width, tally);
  const trailer = new Uint8Array(8);
  viewOf(trailer).setUint32(0, tally.crc, true);
  viewOf(trailer).setUint32(4, tally.size >>> 0, true);
  yield trailer;
}
