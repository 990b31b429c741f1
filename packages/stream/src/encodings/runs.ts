import { commonPrefix, createAligner } from "./align.ts";
import { type Codec, UTF8 } from "./utf8.ts";

/** A stretch of decoded text and what takes its place. A `CleanedBlock` is one. */
export interface Rewritten {
  readonly input: Uint8Array;
  readonly output: Uint8Array;
}

interface Run {
  /** Where it starts in the decoded text. */
  readonly at: number;
  readonly codec: Codec;
  readonly mark: Uint8Array | undefined;
}

/** Remembers which stretches of a file were in which encoding, and writes their replacements the same way. */
export class Runs {
  /** The encoding of the first text. */
  first: Codec | undefined;
  #runs: Run[] = [];
  #decoded = 0;
  #encoded = 0;
  #reading: Codec = UTF8;
  #writing: Codec = UTF8;

  /** Notes that `length` more bytes of UTF-8 came from this encoding, after this byte-order mark if any. */
  add(codec: Codec, length: number, mark?: Uint8Array): void {
    if (length === 0 && mark === undefined) return;
    if (codec !== this.#reading || mark) this.#runs.push({ at: this.#decoded, codec, mark });
    this.first ??= codec;
    this.#reading = codec;
    this.#decoded += length;
  }

  encode({ input, output }: Rewritten): Uint8Array[] {
    const base = this.#encoded;
    this.#encoded += input.length;
    const later = this.#runs.findIndex((run: Run): boolean => run.at >= this.#encoded);
    const parts: Uint8Array[] = [];
    let align: ((offset: number) => number) | undefined;
    let done = 0;
    for (const run of this.#runs.splice(0, later < 0 ? this.#runs.length : later)) {
      if (run.at > base) {
        const same = (): boolean => input.length === output.length && commonPrefix(input, output) === input.length;
        align ??= same() ? (offset: number): number => offset : createAligner(input, output);
        const end = Math.max(done, align(run.at - base));
        parts.push(this.#writing.encode(output.subarray(done, end)));
        done = end;
      }
      if (run.mark) parts.push(run.mark);
      this.#writing = run.codec;
    }
    parts.push(this.#writing.encode(done === 0 ? output : output.subarray(done)));
    return parts.filter((part: Uint8Array): boolean => part.length > 0);
  }

  /** The marks that no text followed. */
  end(): Uint8Array[] {
    return this.#runs.splice(0).flatMap((run: Run): Uint8Array[] => (run.mark ? [run.mark] : []));
  }
}
