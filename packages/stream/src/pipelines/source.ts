import { LogrinseError } from "@logrinse/core";
import { encodeText } from "@logrinse/core/internal/text";
import { DamageError } from "../chunks/damage.ts";
import type { Input, Problem, ReadOptions } from "../flow/types.ts";
import type { Deflate } from "../gzip/deflate.ts";
import type { Chunk, StreamOptions } from "./options.ts";

/** A large chunk is worked on in steps, so that back-pressure and abort still apply. */
const STEP = 1024 * 1024;

/** Turns a stream's input into its output. */
export type Pipeline<Output> = (chunks: AsyncIterable<Chunk> | Iterable<Chunk>) => AsyncGenerator<Output>;

/** A stream's input, as the flow takes it. */
export interface Source {
  readonly input: Input;
  readonly reading: ReadOptions;
  /** Throws the first problem. That waits until the work on all that could be read is done. */
  rethrow(): void;
}

export function sourceOf(
  chunks: AsyncIterable<Chunk> | Iterable<Chunk>,
  options: StreamOptions & { readonly file?: string },
  deflate: Deflate,
): Source {
  const intake = new Intake(options);
  let failure: { error: unknown } | undefined;
  async function* bytes(): AsyncGenerator<Uint8Array> {
    for await (const chunk of chunks) yield* intake.push(chunk);
    yield* intake.end();
  }
  function onProblem(problem: Problem): void {
    failure ??= { error: errorOf(problem) };
    // Gzip where the reader expects xz is no use to it, so this stops before any is written.
    if (problem.kind === "recompressed") throw errorOf(problem);
  }
  return {
    input: { name: options.file ?? "", live: true, isText: (): boolean => intake.isText === true, bytes },
    reading: { platform: { deflate }, encoding: options.encoding, onProblem },
    rethrow(): void {
      if (failure) throw failure.error;
    },
  };
}

function errorOf({ name, kind, reason, member, error }: Problem): unknown {
  if (error !== undefined && !(member && error instanceof DamageError)) return error;
  const what = member ? `the member ${name.slice(name.indexOf("!") + 1)}` : "the input";
  if (kind === "recompressed") {
    return new LogrinseError(
      `${what}: a stream cannot write xz or bzip2; use the decompress option or the command line`,
    );
  }
  return new (kind === "damaged" ? DamageError : LogrinseError)(`${what}: ${reason}`);
}

/** True for a Uint8Array, also one from another realm. Other views would be read as the wrong bytes, or as none. */
export function isBytes(chunk: unknown): chunk is Uint8Array {
  return Object.prototype.toString.call(chunk) === "[object Uint8Array]";
}

/** Turns chunks into bytes of its own, because a writer may use its buffer again while a line of it is still held. */
export class Intake {
  /** Whether the first chunk was a string. */
  isText: boolean | undefined;
  readonly #options: StreamOptions;
  /** The first half of a surrogate pair waits for the second. */
  #half = "";
  #total = 0;

  constructor(options: StreamOptions) {
    this.#options = options;
  }

  *push(chunk: Chunk): Generator<Uint8Array> {
    if (typeof chunk !== "string" && !isBytes(chunk)) throw new TypeError("A chunk must be a string or a Uint8Array");
    if (chunk.length === 0) return;
    this.isText ??= typeof chunk === "string";
    if (typeof chunk !== "string") {
      yield* this.end();
      for (const step of this.#steps(chunk)) yield new Uint8Array(step);
      return;
    }
    const text = this.#half + chunk;
    this.#half = text.charCodeAt(text.length - 1) >> 10 === 0xd800 >> 10 ? text.slice(-1) : "";
    yield* this.#steps(encodeText(this.#half ? text.slice(0, -1) : text));
  }

  *end(): Generator<Uint8Array> {
    const half = this.#half;
    this.#half = "";
    if (half) yield* this.#steps(encodeText(half));
  }

  *#steps(bytes: Uint8Array): Generator<Uint8Array> {
    for (let at = 0; at < bytes.length; at += STEP) {
      this.#options.signal?.throwIfAborted();
      const step = bytes.subarray(at, at + STEP);
      this.#total += step.length;
      this.#options.onProgress?.(this.#total);
      yield step;
    }
  }
}
