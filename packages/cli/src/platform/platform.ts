import { isUtf8 } from "node:buffer";
import { type Deflate, zlibDeflate } from "@logrinse/stream/internal/bytes";
import type { Platform } from "@logrinse/stream/internal/flow";
import { free, giveAway } from "../memory/buffers.ts";
import { causeOf } from "../terminal/causes.ts";
import type { Pool } from "../threads/pool.ts";

/** How many threads Node runs zlib on. */
const NODE_THREADS = 4;

/** What the flow gets from Node: threads if there is a pool, temporary files and the system's compressors. */
export function platformOf(pool?: Pool): Platform {
  return {
    deflate: pool && pool.jobs > NODE_THREADS ? deflateOn(pool) : zlibDeflate,
    jobs: pool?.jobs,
    guessChunk: pool && ((task, options) => pool.run("clean", task, [task.chunk.bytes.buffer as ArrayBuffer], options)),
    zstdFrame: pool && ((block) => pool.run("zstd", block, [block.buffer as ArrayBuffer])),
    program: async (name) => (await import("./program.ts")).startProgram(name, pool?.jobs ?? 1),
    openSpool: async () => (await import("./spool.ts")).openSpool(),
    isUtf8,
    causeOf,
    free,
    giveAway,
  };
}

/** Node's own threads need no copy and no start-up, so workers compress only when there are more of them. */
function deflateOn(pool: Pool): Deflate {
  return {
    ...zlibDeflate,
    deflateBlock(bytes: Uint8Array, before: Uint8Array | undefined): Promise<Uint8Array> {
      const block = new Uint8Array(bytes);
      return pool.run("deflate", { block, dictionary: before && new Uint8Array(before) }, [block.buffer]);
    },
  };
}
