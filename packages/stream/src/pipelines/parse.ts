import type { LogRecord, ParseOptions } from "@logrinse/core";
import { checkParseOptions, createBlockSplitter, type ParseBlock, parseBlock } from "@logrinse/core/engine";
import { checkEncoding } from "../encodings/legacy.ts";
import { readLogs } from "../flow/read.ts";
import type { Deflate } from "../gzip/deflate.ts";
import { splitBlocks } from "./live.ts";
import type { Chunk, ParseStreamOptions } from "./options.ts";
import { type Pipeline, sourceOf } from "./source.ts";

/** Parses one input. Bad options throw at once. */
export function parsePipeline(options: ParseStreamOptions, deflate: Deflate): Pipeline<LogRecord> {
  const { encoding, signal, onProgress: _, idleMs, ...parseOptions } = options;
  if (encoding !== undefined) checkEncoding(encoding);
  checkParseOptions(parseOptions);

  function* recordsOf(blocks: readonly ParseBlock[], parse: ParseOptions): Generator<LogRecord> {
    for (const block of blocks) {
      const records: LogRecord[] = [];
      parseBlock(block, parse, (record: LogRecord): unknown => records.push(record));
      for (const record of records) {
        signal?.throwIfAborted();
        yield record;
      }
    }
  }

  return async function* (chunks: AsyncIterable<Chunk> | Iterable<Chunk>): AsyncGenerator<LogRecord> {
    const { input, reading, rethrow } = sourceOf(chunks, options, deflate);
    for await (const log of readLogs(input, reading)) {
      const parse = log.member ? { ...parseOptions, file: log.name.replace(/^!/, ""), mtime: log.mtime } : parseOptions;
      // A pause in a container is the decompressor's, not the writer's.
      const idle = log.plain ? idleMs : Number.POSITIVE_INFINITY;
      for await (const { blocks } of splitBlocks(log.chunks, createBlockSplitter(parse), idle)) {
        for (const record of recordsOf(blocks, parse)) yield record;
      }
    }
    rethrow();
  };
}
