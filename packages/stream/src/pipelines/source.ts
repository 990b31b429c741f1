import { encodeText } from "@logrinse/core/engine";
import { ByteReader } from "../chunks/reader.ts";
import { createDecoder, type Decoder, decodeChunks } from "../encodings/decoder.ts";
import type { Deflate } from "../gzip/deflate.ts";
import { gunzip, isGzip, MAGIC } from "../gzip/gunzip.ts";
import type { Chunk, StreamOptions } from "./options.ts";

/** A large chunk is worked on in steps, so that back-pressure and abort still apply. */
const STEP = 1024 * 1024;

/** Turns a stream's input into its output. */
export type Pipeline<Output> = (chunks: AsyncIterable<Chunk> | Iterable<Chunk>) => AsyncGenerator<Output>;

/** A stream's input as UTF-8, and what it takes to write it back. */
export interface Source {
  readonly text: AsyncIterable<Uint8Array>;
  readonly decoder: Decoder;
  /** Undefined unless the input is gzip. */
  readonly gzipHeader: Uint8Array | undefined;
}

/** Decompresses and decodes. */
export async function openSource(
  chunks: AsyncIterable<Chunk> | Iterable<Chunk>,
  options: StreamOptions,
  deflate: Deflate,
): Promise<Source> {
  const stored = new ByteReader(ownBytes(chunks, options));
  const head = await stored.peek(MAGIC.length, (start: Uint8Array): boolean => start[0] !== MAGIC.charCodeAt(0));
  let gzipHeader: Uint8Array | undefined;
  const onHeader = (header: Uint8Array): void => {
    gzipHeader = header;
  };
  const plain = isGzip(head) ? new ByteReader(gunzip(stored, deflate, onHeader)) : stored;
  await plain.peek(1);
  const decoder = createDecoder(options.encoding);
  return { text: decodeChunks(plain, decoder), decoder, gzipHeader };
}

/** Bytes are copied, because a writer may use its buffer again while a line of it is still held. */
async function* ownBytes(
  chunks: AsyncIterable<Chunk> | Iterable<Chunk>,
  { signal, onProgress }: StreamOptions,
): AsyncGenerator<Uint8Array> {
  let total = 0;
  for await (const bytes of asBytes(chunks)) {
    for (let at = 0; at < bytes.length; at += STEP) {
      signal?.throwIfAborted();
      const step = new Uint8Array(bytes.subarray(at, at + STEP));
      total += step.length;
      onProgress?.(total);
      yield step;
    }
  }
}

/** True for a Uint8Array, also one from another realm. Other views would be read as the wrong bytes, or as none. */
export function isBytes(chunk: unknown): chunk is Uint8Array {
  return Object.prototype.toString.call(chunk) === "[object Uint8Array]";
}

async function* asBytes(chunks: AsyncIterable<Chunk> | Iterable<Chunk>): AsyncGenerator<Uint8Array> {
  // The first half of a surrogate pair waits for the second.
  let half = "";
  for await (const chunk of chunks) {
    if (typeof chunk !== "string" && !isBytes(chunk)) throw new TypeError("A chunk must be a string or a Uint8Array");
    const text = typeof chunk === "string" ? half + chunk : half;
    half = typeof chunk === "string" && text.charCodeAt(text.length - 1) >> 10 === 0xd800 >> 10 ? text.slice(-1) : "";
    if (text.length > half.length) yield encodeText(half ? text.slice(0, -1) : text);
    if (typeof chunk !== "string") yield chunk;
  }
  if (half) yield encodeText(half);
}

/** Ends where `items` fails, and keeps the error, so that the work on what came before can be finished first. */
export function untilFailure<T>(items: AsyncIterable<T>): { items: AsyncIterable<T>; rethrow(): void } {
  let failure: { error: unknown } | undefined;
  async function* guarded(): AsyncGenerator<T> {
    try {
      for await (const item of items) yield item;
    } catch (error) {
      failure = { error };
    }
  }
  return {
    items: guarded(),
    rethrow(): void {
      if (failure) throw failure.error;
    },
  };
}
