import type { LogRecord } from "@logrinse/core";
import { checkParseOptions, createBlockSplitter, type ParseBlock, parseBlock } from "@logrinse/core/engine";
import { checkEncoding } from "../encodings/legacy.ts";
import type { Deflate } from "../gzip/deflate.ts";
import { splitBlocks } from "./live.ts";
import type { Chunk, ParseStreamOptions } from "./options.ts";
import { openSource, type Pipeline, untilFailure } from "./source.ts";

/** Parses one input. Bad options throw at once. */
export function parsePipeline(options: ParseStreamOptions, deflate: Deflate): Pipeline<LogRecord> {
  const { encoding, signal, onProgress: _, idleMs, ...parseOptions } = options;
  if (encoding !== undefined) checkEncoding(encoding);
  checkParseOptions(parseOptions);
  const splitter = createBlockSplitter(parseOptions);

  function* recordsOf(blocks: readonly ParseBlock[]): Generator<LogRecord> {
    for (const block of blocks) {
      const records: LogRecord[] = [];
      parseBlock(block, parseOptions, (record: LogRecord): unknown => records.push(record));
      for (const record of records) {
        signal?.throwIfAborted();
        yield record;
      }
    }
  }

  return async function* (chunks: AsyncIterable<Chunk> | Iterable<Chunk>): AsyncGenerator<LogRecord> {
    const { text, gzipHeader } = await openSource(chunks, options, deflate);
    const readable = untilFailure(text);
    // A pause in gzip is the decompressor's, not the writer's.
    for await (const { blocks } of splitBlocks(
      readable.items,
      splitter,
      gzipHeader ? Number.POSITIVE_INFINITY : idleMs,
    )) {
      for (const record of recordsOf(blocks)) yield record;
    }
    readable.rethrow();
  };
}
