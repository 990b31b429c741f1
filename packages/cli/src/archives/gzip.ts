import { type ByteReader, gunzip, gzip, zlibDeflate } from "@logrinse/stream/bytes";
import type { Pool } from "../threads/pool.ts";
import type { Compressed } from "./container.ts";

export function openGzip(reader: ByteReader): Compressed {
  let header: Uint8Array | undefined;
  return {
    content: gunzip(reader, zlibDeflate, (first: Uint8Array): void => {
      header = first;
    }),
    pack: (content: AsyncIterable<Uint8Array>, pool: Pool | undefined): AsyncIterable<Uint8Array> =>
      gzip(content, zlibDeflate, pool?.jobs ?? 1, header),
  };
}
