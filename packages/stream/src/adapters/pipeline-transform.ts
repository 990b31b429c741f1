import { addAbortSignal, Transform, type TransformCallback } from "node:stream";
import type { Chunk } from "../pipelines/options.ts";
import type { Pipeline } from "../pipelines/source.ts";

/** A string that was written in another encoding stands for those bytes. */
export function chunkOf(chunk: Chunk, encoding: BufferEncoding): Chunk {
  return typeof chunk !== "string" || encoding === "utf8" || encoding === "utf-8"
    ? chunk
    : Buffer.from(chunk, encoding);
}

/** Runs a pipeline, which pulls, behind a Transform, which is pushed. */
export class PipelineTransform<Output> extends Transform {
  /** The write that the pipeline has not finished with; one with no chunk is the end. */
  #write: { readonly chunk?: Chunk; readonly done: TransformCallback } | undefined;
  #onWrite: (() => void) | undefined;
  #onRead: (() => void) | undefined;
  #failure: Error | undefined;

  constructor(pipeline: Pipeline<Output>, readableObjectMode: boolean, signal: AbortSignal | undefined) {
    super({ decodeStrings: false, readableObjectMode });
    if (signal) addAbortSignal(signal, this);
    this.#run(pipeline).catch((error: Error): void => this.fail(error));
  }

  protected fail(error: Error): void {
    this.#failure = error;
    if (this.readableLength === 0) this.destroy(error);
  }

  override _transform(chunk: Chunk, encoding: BufferEncoding, done: TransformCallback): void {
    this.#write = { chunk: chunkOf(chunk, encoding), done };
    this.#onWrite?.();
  }

  override _flush(done: TransformCallback): void {
    this.#write = { done };
    this.#onWrite?.();
  }

  override _read(size: number): void {
    this.#onRead?.();
    super._read(size);
  }

  /** Destroying a stream drops what it holds, so a failure waits until that has been read. */
  override read(size?: number): unknown {
    const output = super.read(size);
    if (this.#failure && (this.readableLength === 0 || (output === null && size))) this.destroy(this.#failure);
    return output;
  }

  override _destroy(error: Error | null, done: (error: Error | null) => void): void {
    this.#onWrite?.();
    this.#onRead?.();
    done(error);
  }

  async #run(pipeline: Pipeline<Output>): Promise<void> {
    for await (const output of pipeline(this.#chunks())) {
      if (this.destroyed) return;
      const wanted = new Promise((resolve: (value?: unknown) => void): void => {
        this.#onRead = resolve;
      });
      if (!this.push(output)) await wanted;
    }
    if (!this.destroyed) this.#write?.done();
  }

  async *#chunks(): AsyncGenerator<Chunk> {
    while (!this.destroyed) {
      const write = this.#write;
      if (write === undefined) {
        await new Promise((resolve: (value?: unknown) => void): void => {
          this.#onWrite = resolve;
        });
        continue;
      }
      if (write.chunk === undefined) return;
      yield write.chunk;
      this.#write = undefined;
      write.done();
    }
  }
}
