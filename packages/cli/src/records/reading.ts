import type { CleanOptions, ParseOptions } from "@logrinse/core";
import { createBlockSplitter, type ParseBlock } from "@logrinse/core/engine";
import type { Sighting } from "@logrinse/core/internal/query";
import { splitBlocks } from "@logrinse/stream/internal/bytes";
import { cleanBlocks, inOrder } from "@logrinse/stream/internal/flow";
import { type Log, type ReadOptions, readLogs, type Source } from "../inputs/index.ts";
import { release } from "../memory/buffers.ts";
import { platformOf } from "../platform/platform.ts";
import type { Messages } from "../terminal/messages.ts";
import type { Pool } from "../threads/pool.ts";
import type { Noted, Piece } from "./piece.ts";

/** How one run turns logs into records. */
export interface Reading {
  readonly read: ReadOptions;
  /** Set where the text is cleaned first. */
  readonly clean: CleanOptions | undefined;
  readonly parse: ParseOptions;
  /** Whether someone waits for a pipe's records as they come. */
  readonly prompt: boolean;
  readonly blockBytes: number;
  /** How many blocks may be under way. */
  readonly window: number;
  readonly pool: Pool;
  readonly messages: Messages;
  /** Takes what a block's records had, or nothing where a live log has gone quiet. */
  readonly onSighting: (sighting: Sighting | undefined) => void;
}

/** A log's next piece, or undefined where a live log has gone quiet. */
export type PieceOrPause = Piece | undefined;

async function* cleaned(log: Log, options: CleanOptions, pool: Pool): AsyncIterable<Uint8Array> {
  for await (const block of cleanBlocks(log.chunks, options, { platform: platformOf(pool), edits: false })) {
    yield block.output;
    release(block.output);
  }
}

/** Cuts one log into pieces. */
export async function* stepsOfLog(log: Log, source: Source, reading: Reading): AsyncIterable<PieceOrPause> {
  const parse = { ...reading.parse, file: log.name, mtime: log.mtime };
  const splitter = createBlockSplitter(parse, reading.blockBytes);
  const pieces = (blocks: ParseBlock[]): Piece[] => blocks.map((block) => ({ block, parse }));
  const chunks = reading.clean ? cleaned(log, reading.clean, reading.pool) : log.chunks;
  const live = reading.prompt && source.size === undefined;
  for await (const { blocks, idle } of splitBlocks(chunks, splitter, live ? undefined : Number.POSITIVE_INFINITY)) {
    yield* pieces(blocks);
    if (idle) yield undefined;
  }
}

/** Cuts every log of the sources into pieces, one log after another. */
export async function* stepsOf(sources: readonly Source[], reading: Reading): AsyncIterable<PieceOrPause> {
  for (const source of sources) {
    for await (const log of readLogs(source, reading.read)) yield* stepsOfLog(log, source, reading);
  }
}

/** Sends a piece to a thread. */
export type Work<Result> = (piece: Piece, transfer: ArrayBuffer[]) => Promise<Noted<Result>>;

/** Works on the pieces on every thread, and gives the results in order. The parser's remarks are printed on the way. */
export async function* resultsOf<Result>(
  steps: AsyncIterable<PieceOrPause>,
  work: Work<Result>,
  { window, messages, onSighting }: Reading,
): AsyncIterable<Result | undefined> {
  async function start(piece: PieceOrPause): Promise<(Noted<Result> & { file?: string }) | undefined> {
    const bytes = piece?.block.bytes;
    return piece && { ...(await work(piece, bytes ? [bytes.buffer as ArrayBuffer] : [])), file: piece.parse.file };
  }
  for await (const done of inOrder(steps, start, window)) {
    for (const note of done?.notes ?? []) messages.note(`${done?.file}: ${note}`);
    onSighting(done?.sighting);
    yield done?.result;
  }
}
