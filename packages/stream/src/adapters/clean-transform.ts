import type { TransformCallback } from "node:stream";
import type { CleanOptions } from "@logrinse/core";
import { containerKind, HEAD_BYTES } from "../archives/kinds.ts";
import { isLiveText } from "../encodings/text-reader.ts";
import { zlibDeflate } from "../gzip/zlib.ts";
import { cleanOptionsOf, cleanPipeline } from "../pipelines/clean.ts";
import type { Chunk, CleanStreamOptions } from "../pipelines/options.ts";
import { createPlainCleaner, type PlainCleaner } from "../pipelines/plain-text.ts";
import { chunkOf, PipelineTransform } from "./pipeline-transform.ts";

/** The streams of plain text that have not closed. One listener serves them all, and only while there are any. */
const unclosed: Set<WeakRef<CleanTransform>> = new Set();

function releaseAll(): void {
  for (const stream of unclosed) stream.deref()?.releaseAtExit();
}

/**
 * A logger's last lines are the ones that explain a crash, and there is no later tick for them. So plain text is cleaned
 * inside `write`, and only what needs unpacking goes through the asynchronous pipeline.
 */
export class CleanTransform extends PipelineTransform<Uint8Array> {
  readonly #options: CleanStreamOptions;
  readonly #engine: CleanOptions;
  /** The first bytes, until they show what they are. */
  #head: Buffer | undefined = Buffer.alloc(0);
  #plain: PlainCleaner | undefined;

  constructor(options: CleanStreamOptions) {
    const engine = cleanOptionsOf(options);
    super(cleanPipeline(options, zlibDeflate, engine), false, options.signal);
    this.#options = options;
    this.#engine = engine;
  }

  override _transform(written: Chunk, encoding: BufferEncoding, done: TransformCallback): void {
    const chunk = this.#withHead(chunkOf(written, encoding));
    if (chunk === undefined) done();
    else if (this.#plain) this.#give(this.#plain.push(chunk), done);
    else super._transform(chunk, "utf8", done);
  }

  override _flush(done: TransformCallback): void {
    if (this.#plain) this.#give(this.#plain.end(), done);
    else if (this.#head) super._transform(this.#head, "utf8", () => super._flush(done));
    else super._flush(done);
  }

  /** Passes on the lines that back-pressure or a rule holds back. */
  releaseAtExit(): void {
    if (this.#plain === undefined || this.destroyed || this.listenerCount("data") === 0) return;
    while (this.read() !== null);
    if (!this.writableFinished) this.#give(this.#plain.release(), () => {});
    while (this.read() !== null);
  }

  /** The chunk after the bytes that were kept, or undefined if it is kept too. */
  #withHead(chunk: Chunk): Chunk | undefined {
    if (this.#head === undefined) return chunk;
    if (chunk.length === 0) return undefined;
    const all = this.#head.length === 0 ? chunk : Buffer.concat([this.#head, Buffer.from(chunk)]);
    const isContainer = typeof all !== "string" && containerKind(all) !== undefined;
    if (typeof all === "string" || (!isContainer && isLiveText(all))) this.#startPlain(typeof all === "string");
    else if (!isContainer && all.length < HEAD_BYTES) {
      this.#head = Buffer.from(all);
      return undefined;
    }
    this.#head = undefined;
    return all;
  }

  #startPlain(isText: boolean): void {
    this.#plain = createPlainCleaner(this.#options, this.#engine, isText);
    const reference = new WeakRef(this);
    if (unclosed.add(reference).size === 1) process.on("exit", releaseAll);
    this.once("close", () => {
      unclosed.delete(reference);
      if (unclosed.size === 0) process.off("exit", releaseAll);
    });
  }

  #give(outputs: Iterable<Uint8Array>, done: TransformCallback): void {
    try {
      for (const bytes of outputs) this.push(bytes);
    } catch (error) {
      this.fail(error as Error);
      return;
    }
    done();
  }
}
