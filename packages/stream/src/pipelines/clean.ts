import type { CleanOptions } from "@logrinse/core";
import { type CleanedBlock, createByteCleaner, createLocator } from "@logrinse/core/engine";
import { checkEncoding } from "../encodings/legacy.ts";
import { cleanLog } from "../flow/clean-log.ts";
import { rewrite } from "../flow/rewrite.ts";
import type { Log } from "../flow/types.ts";
import type { Deflate } from "../gzip/deflate.ts";
import type { Chunk, CleanStreamOptions } from "./options.ts";
import { type Pipeline, sourceOf } from "./source.ts";

/** The engine's share of a stream's options. Bad options throw. */
export function cleanOptionsOf(options: CleanStreamOptions): CleanOptions {
  const { encoding, signal, onProgress, decompress, onFinding, onBlock, ...cleanOptions } = options;
  if (encoding !== undefined) checkEncoding(encoding);
  createByteCleaner(cleanOptions);
  return cleanOptions;
}

/** Tells a stream's listeners of one log's blocks. */
export function createTeller({ signal, onBlock, onFinding }: CleanStreamOptions): (block: CleanedBlock) => void {
  const locator = createLocator();
  return (block: CleanedBlock): void => {
    signal?.throwIfAborted();
    onBlock?.(block);
    if (onFinding) for (const finding of locator.locate(block)) onFinding(finding);
  };
}

/** Cleans one input. Bad options throw at once. */
export function cleanPipeline(
  options: CleanStreamOptions,
  deflate: Deflate,
  engine: CleanOptions = cleanOptionsOf(options),
): Pipeline<Uint8Array> {
  const cleaning = { options: engine, platform: { deflate } };

  async function* edit(log: Log): AsyncGenerator<CleanedBlock> {
    const tell = createTeller(options);
    for await (const block of cleanLog(log, cleaning)) {
      if (!log.label || block.edits.length > 0) tell(block);
      yield block;
    }
  }

  return async function* (chunks: AsyncIterable<Chunk> | Iterable<Chunk>): AsyncGenerator<Uint8Array> {
    const { input, reading, rethrow } = sourceOf(chunks, options, deflate);
    for await (const bytes of rewrite(input, edit, { ...reading, decompress: options.decompress })) {
      if (bytes.length > 0) yield bytes;
    }
    rethrow();
  };
}
