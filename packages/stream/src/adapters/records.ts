import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { Readable } from "node:stream";
import { fileURLToPath } from "node:url";
import type { LogRecord } from "@logrinse/core";
import { DamageError } from "../chunks/damage.ts";
import { zlibDeflate } from "../gzip/zlib.ts";
import type { Chunk, ParseStreamOptions } from "../pipelines/options.ts";
import { parsePipeline } from "../pipelines/parse.ts";

type Chunks = AsyncIterable<Chunk> | Iterable<Chunk>;

/** A file's path, a Node or Web stream, chunks, or all of a log's bytes. */
export type RecordSource = string | URL | Uint8Array | Chunks;

/**
 * The records of a log, compressed or not, or of an archive's logs. With a path, `file` and `mtime` default to the file's own. Leaving the loop
 * closes the source.
 * @example
 * for await (const record of readRecords("app.log.gz")) if (record.level === "error") console.log(record.message);
 */
export function readRecords(source: RecordSource, options: ParseStreamOptions = {}): AsyncGenerator<LogRecord> {
  if (source instanceof URL) return readFile(fileURLToPath(source), options);
  if (typeof source === "string") return readFile(source, options);
  return readChunks((): Chunks => (source instanceof Uint8Array ? [source] : source), options);
}

async function* readFile(path: string, options: ParseStreamOptions): AsyncGenerator<LogRecord> {
  const stats = await stat(path);
  const defaults = stats.isFile() ? { mtime: stats.mtimeMs, idleMs: Number.POSITIVE_INFINITY } : {};
  yield* readChunks((): Chunks => createReadStream(path, { highWaterMark: 256 * 1024 }), {
    file: path,
    ...defaults,
    ...options,
  });
}

async function* readChunks(open: () => Chunks, options: ParseStreamOptions): AsyncGenerator<LogRecord> {
  const { signal, file } = options;
  signal?.throwIfAborted();
  const pipeline = parsePipeline(options, zlibDeflate);
  const source = open();
  const iterator = Symbol.asyncIterator in source ? source[Symbol.asyncIterator]() : source[Symbol.iterator]();
  let interrupt: ((reason: unknown) => void) | undefined;
  const abort = (): void => interrupt?.(signal?.reason);
  // A source that is waiting for input must not delay an abort.
  const next = (): Promise<IteratorResult<Chunk>> =>
    new Promise((resolve: (result: IteratorResult<Chunk>) => void, reject: (reason: unknown) => void): void => {
      signal?.throwIfAborted();
      interrupt = reject;
      Promise.resolve(iterator.next()).then(resolve, reject);
    });
  signal?.addEventListener("abort", abort);
  try {
    yield* pipeline({ [Symbol.asyncIterator]: (): AsyncIterator<Chunk> => ({ next }) });
  } catch (error) {
    throw error instanceof DamageError && file !== undefined ? new DamageError(`${file}: ${error.message}`) : error;
  } finally {
    signal?.removeEventListener("abort", abort);
    if (source instanceof Readable) source.destroy();
    Promise.resolve(iterator.return?.()).catch((): void => {});
  }
}
