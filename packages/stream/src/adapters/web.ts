import type { LogRecord } from "@logrinse/core";
import { portableDeflate } from "../gzip/portable.ts";
import { cleanPipeline } from "../pipelines/clean.ts";
import type { Chunk, CleanStreamOptions, ParseStreamOptions } from "../pipelines/options.ts";
import { parsePipeline } from "../pipelines/parse.ts";
import { isBytes, type Pipeline } from "../pipelines/source.ts";

/**
 * A TransformStream that cleans a log or an archive of logs. The output has the input's encoding and containers.
 * @example
 * const cleaned = await new Response(file.stream().pipeThrough(new CleanStream({ pii: "all" }))).blob();
 */
export class CleanStream extends TransformStream<Chunk, Uint8Array> {
  constructor(options: CleanStreamOptions = {}) {
    super({ transform: passCopy });
    runBehind(this, cleanPipeline(options, portableDeflate), options.signal);
  }
}

/**
 * A TransformStream that takes a log and gives `LogRecord` objects.
 * @example
 * for await (const record of file.stream().pipeThrough(new ParseStream())) console.log(record.level);
 */
export class ParseStream extends TransformStream<Chunk, LogRecord> {
  constructor(options: ParseStreamOptions = {}) {
    super({ transform: passCopy });
    runBehind(this, parsePipeline(options, portableDeflate), options.signal);
  }
}

/** A write resolves before the pipeline has read its chunk, and the writer may then use its buffer again. */
function passCopy(chunk: Chunk, controller: TransformStreamDefaultController<unknown>): void {
  controller.enqueue(isBytes(chunk) ? new Uint8Array(chunk) : chunk);
}

/**
 * A transformer cannot wait for the reader within a chunk, and one gzip chunk can grow a thousandfold. So the stream
 * only passes its chunks on, and its readable side is replaced by one that pulls them through the pipeline.
 */
function runBehind<Output>(
  stream: TransformStream<Chunk, Output>,
  pipeline: Pipeline<Output>,
  signal: AbortSignal | undefined,
): void {
  const input = (stream.readable as unknown as ReadableStream<Chunk>).getReader();
  const outputs = pipeline(chunksOf(input));
  let controller: ReadableStreamDefaultController<Output>;
  let stopped = false;

  function stop(reason?: unknown): void {
    stopped = true;
    signal?.removeEventListener("abort", abort);
    input.cancel(reason).catch((): void => {});
    outputs.return(undefined).catch((): void => {});
  }

  function fail(reason: unknown): void {
    controller.error(reason);
    stop(reason);
  }

  function abort(): void {
    fail(signal?.reason);
  }

  async function pull(): Promise<void> {
    const { done, value } = await outputs.next();
    if (stopped) return;
    if (!done) return controller.enqueue(value);
    controller.close();
    stop();
  }

  const readable = new ReadableStream<Output>(
    {
      start(own: ReadableStreamDefaultController<Output>): void {
        controller = own;
      },
      pull: (): Promise<void> => pull().catch(fail),
      cancel: stop,
    },
    { highWaterMark: 0 },
  );
  Object.defineProperty(stream, "readable", { value: readable });
  if (signal?.aborted) abort();
  else signal?.addEventListener("abort", abort);
}

/** Not every browser can iterate over a stream. */
async function* chunksOf(reader: ReadableStreamDefaultReader<Chunk>): AsyncGenerator<Chunk> {
  for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
}
