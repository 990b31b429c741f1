import type { CleanOptions } from "@logrinse/core";
import type { Carry, Chunk, CleanedBlock } from "@logrinse/core/engine";
import { cleanChunk, createChunker } from "@logrinse/core/internal/chunks";
import type { Inspection } from "@logrinse/core/internal/inspect";
import { CR } from "../chunks/bytes.ts";
import { inOrder } from "../chunks/in-order.ts";
import { type Guess, guessChunk } from "./clean-task.ts";
import { BREAK } from "./text.ts";
import type { Platform } from "./types.ts";
import type { WantedEdits } from "./wanted-edits.ts";

/**
 * How to spread the work. Without `edits`, which is faster, a block may lack them, its input lasts only until the next
 * block is asked for, and its output is given away.
 */
export interface BlockOptions {
  readonly platform: Platform;
  readonly edits: WantedEdits;
  /** What an audit wants to know of each block that is cleaned from now on. Such a block has its edits too. */
  readonly inspection?: (() => Inspection) | undefined;
}

/** More edits than this in one chunk outlive V8's young generation, which costs time and memory. */
const EDITS_PER_CHUNK: number = 2000;
const SMALLEST_CHUNK: number = 1 << 16;
const FIRST_CHUNK: number = 1 << 18;

/**
 * Cleans one log on the platform's threads, with the same result as on one. `options` must have its key, as from
 * `resolveCleanOptions`. If reading fails, the lines that were read are cleaned before the error is thrown.
 */
export async function* cleanBlocks(
  bytes: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  options: CleanOptions,
  { platform, edits, inspection }: BlockOptions,
): AsyncGenerator<CleanedBlock> {
  const guess = async (chunk: Chunk): Promise<Guess> =>
    (platform.guessChunk ?? guessChunk)({ chunk, edits, inspection: inspection?.() }, options);
  let carry: Carry | undefined;
  let size = FIRST_CHUNK;
  const chunks = chunksOf(bytes, options, (): number => size);
  for await (const guessed of inOrder(chunks, guess, platform.guessChunk ? (platform.jobs ?? 1) * 4 : 1)) {
    const cleaned = carry === undefined ? guessed : cleanChunk(guessed.chunk, carry, options);
    carry = cleaned.carry;
    const { input, output, lines } = cleaned.block;
    size = sizeAfter(cleaned.block);
    const isCopy = input.buffer !== output.buffer;
    if (!edits) platform.giveAway?.(output);
    if (input.length > 0 || lines > 0) yield cleaned.block;
    if (!edits && isCopy) platform.free?.(input);
  }
}

function sizeAfter({ input, counts }: CleanedBlock): number {
  const edits = Object.values(counts).reduce((sum: number, count: number): number => sum + count, 1);
  return Math.max(SMALLEST_CHUNK, Math.ceil((input.length * EDITS_PER_CHUNK) / edits));
}

async function* chunksOf(
  bytes: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  options: CleanOptions,
  size: () => number,
): AsyncGenerator<Chunk> {
  const chunker = createChunker(options);
  let failure: { readonly error: unknown } | undefined;
  async function* readable(): AsyncGenerator<Uint8Array> {
    try {
      yield* bytes;
    } catch (error) {
      failure = { error };
      yield BREAK;
    }
  }
  for await (const read of readable()) {
    if (read === BREAK) yield* chunker.end().map(withoutUnfinishedLine);
    for (let at = 0; at < read.length; ) {
      const part = read.subarray(at, at + size());
      at += part.length;
      yield* chunker.push(part);
    }
  }
  yield* chunker.end();
  if (failure !== undefined) throw failure.error;
}

/** A chunker ends with the line that it holds. Cut short, `https://ann:PASSWORD` lacks the `@` that shows its secret. */
function withoutUnfinishedLine(chunk: Chunk): Chunk {
  return chunk.bytes.at(-1) === CR ? chunk : { ...chunk, bytes: new Uint8Array(0) };
}
