import { shapeOf } from "../templates/shape.ts";
import { detach } from "../text/detach.ts";
import { type Column, ColumnBuilder } from "./column.ts";

// Messages that differ only in their digits have one shape, unless it keeps a digit. So a message is looked up by a
// 64-bit hash that takes all digits for one, and few are ever masked. Hashing bytes is far faster than hashing a string,
// and encoding is cheap only in bulk, so messages wait for a batch.

const BATCH: number = 128;
const LONGEST: number = 256;
const SLOT_BITS: number = 15;
const MAX_KNOWN: number = 8192;
const DIGIT: RegExp = /\d/;

/** A shape, and its place in the column that had it last. */
interface Known {
  readonly shape: string;
  column: number;
  place: number;
}

/** What outlasts a column. */
class Memory {
  readonly encoder: InstanceType<typeof TextEncoder> = new TextEncoder();
  readonly bytes: Uint8Array = new Uint8Array(BATCH * LONGEST + 4);
  readonly view: DataView = new DataView(this.bytes.buffer);
  readonly hashes: Int32Array = new Int32Array(2 << SLOT_BITS);
  readonly slots: (Known | undefined)[] = new Array(1 << SLOT_BITS).fill(undefined);
  readonly byShape: Map<string, Known> = new Map();
}

let shared: Memory | undefined;
let columns: number = 0;

/** Builds the column of some messages' shapes. */
export class ShapeColumnBuilder {
  readonly #column: ColumnBuilder = new ColumnBuilder();
  readonly #number: number = ++columns;
  #waiting: string[] = [];
  #joined: string = "";

  add(message: string): void {
    if (message.length <= LONGEST) this.#joined += message;
    if (this.#waiting.push(message) === BATCH) this.#addBatch();
  }

  build(): Column {
    for (const message of this.#waiting.splice(0)) this.#column.add(shapeOf(message));
    return this.#column.build();
  }

  #addBatch(): void {
    shared ??= new Memory();
    const { read, written } = shared.encoder.encodeInto(this.#joined, shared.bytes);
    const isAscii = read === this.#joined.length && written === read;
    let at = 0;
    for (const message of this.#waiting) {
      if (!isAscii || message.length > LONGEST) this.#column.add(shapeOf(message));
      else {
        this.#addByHash(message, at, shared);
        at += message.length;
      }
    }
    this.#waiting = [];
    this.#joined = "";
  }

  #addByHash(message: string, start: number, memory: Memory): void {
    const { view, hashes, slots } = memory;
    let low = message.length;
    let high = 0;
    for (let at = start, left = message.length; left > 0; at += 4, left -= 4) {
      const word = view.getInt32(at, true) & (left < 4 ? (1 << (left * 8)) - 1 : -1);
      const digits = (~((word ^ 0x30303030) + 0x76767676) >>> 7) & 0x01010101;
      const folded = word & ~(digits * 15);
      low = Math.imul(((low << 13) | (low >>> 19)) ^ folded, 0x9e3779b1);
      high = Math.imul((high ^ (high >>> 15)) + folded, 0x2c1b3c6d);
    }
    const slot = (high ^ low) >>> (32 - SLOT_BITS);
    const seenBefore = hashes[2 * slot] === low && hashes[2 * slot + 1] === high;
    let known = seenBefore ? slots[slot] : undefined;
    if (known === undefined) {
      const shape = shapeOf(message);
      // A shape is kept only when it comes again, so a log of ever new messages leaves no garbage behind.
      known = seenBefore && !DIGIT.test(shape) ? remember(shape, memory) : undefined;
      hashes[2 * slot] = low;
      hashes[2 * slot + 1] = high;
      slots[slot] = known;
      if (known === undefined) {
        this.#column.add(shape);
        return;
      }
    }
    if (known.column === this.#number) this.#column.repeat(known.place);
    else {
      known.column = this.#number;
      known.place = this.#column.add(known.shape);
    }
  }
}

function remember(shape: string, { byShape, slots }: Memory): Known {
  let known = byShape.get(shape);
  if (known !== undefined) return known;
  if (byShape.size === MAX_KNOWN) {
    byShape.clear();
    slots.fill(undefined);
  }
  known = { shape: detach(shape), column: 0, place: 0 };
  byShape.set(known.shape, known);
  return known;
}
