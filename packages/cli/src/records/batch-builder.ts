import { ColumnBuilder } from "@logrinse/core/internal/query";
import { type Batch, ByteWriter, startOf } from "./batch.ts";

/** Builds a batch with its indexes, from new records or from those of other batches. */
export class BatchBuilder {
  readonly #writer: ByteWriter;
  readonly #ends: number[] = [];
  readonly #times: number[] = [];
  readonly #holes: number[] = [];
  readonly #hits: number[] = [];
  readonly #shapes: ColumnBuilder = new ColumnBuilder();

  constructor(capacity: number) {
    this.#writer = new ByteWriter(capacity);
  }

  get length(): number {
    return this.#writer.length;
  }

  addText(text: string): void {
    this.#writer.text(text);
    this.#ends.push(this.#writer.length);
  }

  addTime(seconds: number, nanoseconds: number): void {
    this.#times.push(seconds, nanoseconds);
  }

  addHit(isHit: boolean): void {
    this.#hits.push(Number(isHit));
  }

  addShape(shape: string, hole: number): void {
    this.#shapes.add(shape);
    this.#holes.push(hole);
  }

  /** Copies a record and all about it, but not its time. */
  addFrom(batch: Batch, index: number): void {
    this.#writer.copy(batch.bytes, startOf(batch, index), batch.ends?.[index] as number);
    this.#ends.push(this.#writer.length);
    const { shapes, holes, hits } = batch;
    if (hits) this.addHit(hits[index] === 1);
    if (shapes && holes) this.addShape(shapes.values[shapes.picks[index] as number] as string, holes[index] as number);
  }

  end(): Batch {
    return {
      bytes: this.#writer.end(),
      ends: new Uint32Array(this.#ends),
      times: new Float64Array(this.#times),
      ...(this.#hits.length > 0 && { hits: new Uint8Array(this.#hits) }),
      ...(this.#holes.length > 0 && { shapes: this.#shapes.build(), holes: new Int32Array(this.#holes) }),
    };
  }
}
