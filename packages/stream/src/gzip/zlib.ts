import type { InflateRaw, ZlibOptions } from "node:zlib";
import { DAMAGE, DamageError } from "../chunks/damage.ts";
import { ByteReader } from "../chunks/reader.ts";
import { crc32 } from "./crc32.ts";
import { type Deflate, LEVEL } from "./deflate.ts";
import { portableDeflate } from "./portable.ts";

/** zlib drops the output of the step that fails. A stream up to this size is kept, to read that part again. */
const REPLAY_BYTES = 4 * 1024 * 1024;
const Z_SYNC_FLUSH = 2;
const OUTPUT_STEP = 256 * 1024;

let zlib: typeof import("node:zlib") | undefined;

async function load(): Promise<typeof import("node:zlib")> {
  zlib ??= await import("node:zlib");
  return zlib;
}

/**
 * Node's own deflate, which runs on its thread pool.
 * @example
 * for await (const bytes of gzip(chunks, zlibDeflate)) write(bytes);
 */
export const zlibDeflate: Deflate = {
  async *inflate(reader: ByteReader): AsyncGenerator<Uint8Array> {
    const { createInflateRaw } = await load();
    const chunkSize = (await reader.peek(1)).length < 16 * 1024 ? 64 * 1024 : OUTPUT_STEP;
    const inflater = createInflateRaw({ chunkSize, highWaterMark: chunkSize * 2 } as object);
    const feed = createFeeder(inflater);
    const kept: Uint8Array[] = [];
    let fed = 0;
    let given = 0;
    try {
      while (inflater.bytesWritten === fed) {
        const input = await reader.next();
        if (input === undefined) throw new DamageError(DAMAGE.cut);
        fed += input.length;
        if (fed <= REPLAY_BYTES) kept.push(input);
        else kept.length = 0;
        for await (const bytes of feed(input)) {
          given += bytes.length;
          yield bytes;
        }
        if (inflater.errored && kept.length > 0) {
          for (const part of kept.reverse()) reader.unread(part);
          return yield* replay(reader, given);
        }
        reader.unread(input.subarray(input.length - (fed - inflater.bytesWritten)));
        if (inflater.errored) throw new DamageError(DAMAGE.corrupt);
        // A stream that ends with the input shows it only by refusing more.
        if (inflater.bytesWritten === fed && (await reader.peek(1)).length === 0) {
          await reader.next();
          if (await endsCleanly(inflater)) return;
          throw new DamageError(DAMAGE.cut);
        }
      }
    } finally {
      inflater.destroy();
    }
  },

  async deflateBlock(block: Uint8Array, dictionary: Uint8Array | undefined): Promise<Uint8Array> {
    const { deflateRaw, deflateRawSync } = await load();
    const options = deflateOptions(block, dictionary);
    if (block.length < 4096) return deflateRawSync(block, options);
    return new Promise((resolve: (bytes: Uint8Array) => void, reject: (error: Error) => void): void => {
      deflateRaw(block, options, (error: Error | null, bytes: Uint8Array): void =>
        error ? reject(error) : resolve(bytes),
      );
    });
  },

  // zlib has its own from Node 20.15.
  crc32: (bytes: Uint8Array, previous: number): number => (zlib?.crc32 ?? crc32)(bytes, previous),
};

/**
 * The options with which zlib gives the bytes of `zlibDeflate.deflateBlock`, for doing its work on another thread.
 * @example
 * deflateRawSync(block, deflateOptions(block, dictionary));
 */
export function deflateOptions(block: Uint8Array, dictionary: Uint8Array | undefined): ZlibOptions {
  return { level: LEVEL, dictionary, finishFlush: Z_SYNC_FLUSH, chunkSize: Math.max(1024, block.length >> 1) };
}

/** Gives the output of one input at a time, with back-pressure. A failure shows in `inflater.errored`. */
function createFeeder(inflater: InflateRaw): (input: Uint8Array) => AsyncGenerator<Uint8Array> {
  let wake = (): void => {};
  inflater.on("readable", (): void => wake()).on("error", (): void => wake());
  return async function* (input: Uint8Array): AsyncGenerator<Uint8Array> {
    let written = false;
    inflater.write(input, (): void => {
      written = true;
      wake();
    });
    for (;;) {
      const bytes: Uint8Array | null = inflater.read();
      if (bytes !== null) yield bytes;
      else if (written || inflater.errored) return;
      else await new Promise((resolve: (value?: unknown) => void): unknown => (wake = resolve));
    }
  };
}

function endsCleanly(inflater: InflateRaw): Promise<boolean> {
  return new Promise((resolve: (clean: boolean) => void): void => {
    inflater.on("close", (): void => resolve(!inflater.errored));
    inflater.end().read();
    inflater.on("readable", (): unknown => inflater.read());
  });
}

async function* replay(reader: ByteReader, given: number): AsyncGenerator<Uint8Array> {
  const again = new ByteReader(portableDeflate.inflate(reader));
  while (again.position < given && (await again.next(given - again.position)));
  yield* again;
}
