import { type ByteReader, type Deflate, gunzip, gzip, zlibDeflate } from "@logrinse/stream/bytes";
import type { Pool } from "../threads/pool.ts";
import type { Compressed } from "./container.ts";

/** How many threads Node runs zlib on. */
const NODE_THREADS = 4;

export function openGzip(reader: ByteReader): Compressed {
  let header: Uint8Array | undefined;
  return {
    content: gunzip(reader, zlibDeflate, (first: Uint8Array): void => {
      header = first;
    }),
    pack: (content: AsyncIterable<Uint8Array>, pool: Pool | undefined): AsyncIterable<Uint8Array> =>
      packGzip(content, pool, header),
  };
}

export function packGzip(
  content: AsyncIterable<Uint8Array>,
  pool: Pool | undefined,
  header?: Uint8Array,
): AsyncIterable<Uint8Array> {
  return gzip(content, deflateOn(pool), widthOf(pool), header);
}

/** How many blocks to compress at once. */
export function widthOf(pool: Pool | undefined): number {
  return pool === undefined || pool.jobs === 1 ? 0 : pool.jobs * 2;
}

/** Node's own threads need no copy and no start-up, so workers compress only when there are more of them. */
export function deflateOn(pool: Pool | undefined): Deflate {
  if (pool === undefined || pool.jobs <= NODE_THREADS) return zlibDeflate;
  return {
    ...zlibDeflate,
    deflateBlock(bytes: Uint8Array, before: Uint8Array | undefined): Promise<Uint8Array> {
      const block = new Uint8Array(bytes);
      return pool.run("deflate", { block, dictionary: before && new Uint8Array(before) }, [block.buffer]);
    },
  };
}
