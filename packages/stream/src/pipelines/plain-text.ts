import { type CleanOptions, LogrinseError } from "@logrinse/core";
import { type CleanedBlock, createByteCleaner } from "@logrinse/core/engine";
import { CR, LF } from "../chunks/bytes.ts";
import { TextReader } from "../encodings/text-reader.ts";
import { createTeller } from "./clean.ts";
import type { Chunk, CleanStreamOptions } from "./options.ts";
import { Intake } from "./source.ts";

/** Cleans a log that is in no container, and so can do without waiting. It gives what `cleanPipeline` would. */
export interface PlainCleaner {
  push(chunk: Chunk): Iterable<Uint8Array>;
  /** Gives the whole lines that wait for what follows them, as a process is about to end. */
  release(): Iterable<Uint8Array>;
  end(): Iterable<Uint8Array>;
}

export function createPlainCleaner(options: CleanStreamOptions, engine: CleanOptions, isText: boolean): PlainCleaner {
  const intake = new Intake(options);
  const text = new TextReader(options.encoding, !isText);
  const cleaner = createByteCleaner(engine);
  const tell = createTeller(options);

  function* written(blocks: readonly CleanedBlock[]): Generator<Uint8Array> {
    for (const block of blocks) {
      tell(block);
      yield* text.decoder.runs.encode(block);
    }
  }

  function* release(): Generator<Uint8Array> {
    yield* written(cleaner.end().map(withWholeLines));
  }

  function* cleaned(parts: readonly Uint8Array[]): Generator<Uint8Array> {
    for (const part of parts) yield* written(cleaner.push(part));
    if (text.refusal === undefined) return;
    yield* release();
    throw new LogrinseError(`the input: not checked, since it is ${text.refusal}`);
  }

  return {
    *push(chunk: Chunk): Generator<Uint8Array> {
      for (const bytes of intake.push(chunk)) yield* cleaned(text.push(bytes));
    },
    release,
    *end(): Generator<Uint8Array> {
      for (const bytes of intake.end()) yield* cleaned(text.push(bytes));
      yield* cleaned(text.end());
      yield* written(cleaner.end());
      yield* text.decoder.runs.end();
    },
  };
}

function withWholeLines(block: CleanedBlock): CleanedBlock {
  const { output } = block;
  return { ...block, output: output.subarray(0, output.findLastIndex((byte) => byte === LF || byte === CR) + 1) };
}
