import { type CleanedBlock, createByteCleaner, createLocator } from "@logrinse/core/engine";
import { checkEncoding } from "../encodings/legacy.ts";
import type { Deflate } from "../gzip/deflate.ts";
import { gzip } from "../gzip/gzip.ts";
import type { Chunk, CleanStreamOptions } from "./options.ts";
import { openSource, type Pipeline, untilFailure } from "./source.ts";

const BLOCKS_AHEAD = 2;

/** Cleans one input. Bad options throw at once. */
export function cleanPipeline(options: CleanStreamOptions, deflate: Deflate): Pipeline<Uint8Array> {
  const { encoding, signal, onProgress: _, decompress, onFinding, onBlock, ...cleanOptions } = options;
  if (encoding !== undefined) checkEncoding(encoding);
  const cleaner = createByteCleaner(cleanOptions);
  const locator = createLocator();

  function* told(blocks: readonly CleanedBlock[]): Generator<CleanedBlock> {
    signal?.throwIfAborted();
    for (const block of blocks) {
      onBlock?.(block);
      if (onFinding) for (const finding of locator.locate(block)) onFinding(finding);
      yield block;
    }
  }

  async function* blocks(text: AsyncIterable<Uint8Array>): AsyncGenerator<CleanedBlock> {
    for await (const bytes of text) yield* told(cleaner.push(bytes));
    yield* told(cleaner.end());
  }

  return async function* (chunks: AsyncIterable<Chunk> | Iterable<Chunk>): AsyncGenerator<Uint8Array> {
    const { text, decoder, gzipHeader } = await openSource(chunks, options, deflate);
    const readable = untilFailure(text);
    const cleaned = decoder.encode(blocks(readable.items));
    yield* gzipHeader && !decompress ? gzip(cleaned, deflate, BLOCKS_AHEAD, gzipHeader) : cleaned;
    readable.rethrow();
  };
}
