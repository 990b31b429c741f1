import type { Column } from "@logrinse/core/query";

/** Records that have been filtered and written out. The indexes are there only where a later stage needs them. */
export interface Batch {
  readonly bytes: Uint8Array;
  /** Where each record ends in `bytes`. */
  readonly ends?: Uint32Array;
  /** Each record's seconds and nanoseconds, or NaN. */
  readonly times?: Float64Array;
  /** Each record's masked message. */
  readonly shapes?: Column;
  /** How far into each record its template's id belongs, or -1. */
  readonly holes?: Int32Array;
  /** Whether each record passes the filters, where the others are kept as context. */
  readonly hits?: Uint8Array;
  /** The log that they are all from, unless logs were merged. */
  readonly file?: string;
  /** The input has paused, so nothing should be held back. */
  readonly pause?: true;
}

export const PAUSE: Batch = { bytes: new Uint8Array(), ends: new Uint32Array(), pause: true };

/** Joining short strings is cheaper than encoding each, up to about this length. */
const PENDING_LENGTH: number = 16 * 1024;

/** A growing buffer that owns its memory, so that it can be handed to another thread. */
export class ByteWriter {
  #buffer: Buffer;
  #length: number = 0;
  #pending: string = "";

  constructor(capacity: number) {
    this.#buffer = Buffer.allocUnsafeSlow(capacity);
  }

  get length(): number {
    this.#encodePending();
    return this.#length;
  }

  text(text: string): void {
    this.#pending += text;
    if (this.#pending.length >= PENDING_LENGTH) this.#encodePending();
  }

  copy(bytes: Uint8Array, start: number, end: number): void {
    this.#encodePending();
    this.#reserve(end - start);
    this.#buffer.set(bytes.subarray(start, end), this.#length);
    this.#length += end - start;
  }

  /** The bytes, without much unused room behind them: queues are bounded by length. */
  end(): Uint8Array {
    this.#encodePending();
    const bytes = new Uint8Array(this.#buffer.buffer, 0, this.#length);
    return bytes.length * 4 < this.#buffer.length ? bytes.slice() : bytes;
  }

  #encodePending(): void {
    const text = this.#pending;
    if (text === "") return;
    this.#pending = "";
    this.#reserve(text.length > 4 * PENDING_LENGTH ? Buffer.byteLength(text) : text.length * 3);
    this.#length += this.#buffer.write(text, this.#length);
  }

  #reserve(more: number): void {
    if (this.#length + more <= this.#buffer.length) return;
    const larger = Buffer.allocUnsafeSlow(Math.max(this.#length + more, this.#buffer.length * 2));
    this.#buffer.copy(larger, 0, 0, this.#length);
    this.#buffer = larger;
  }
}

export function startOf(batch: Batch, index: number): number {
  return index === 0 ? 0 : (batch.ends?.[index - 1] as number);
}
