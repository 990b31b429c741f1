import type { Codec } from "./codecs.ts";

export type Escapes = Pick<Codec, "escape" | "decode">;

/** Offsets are kept once in this many raw characters, so that a line of nothing but escapes stays small. */
const STRIDE = 128;

/** A text with one level of escapes undone, and the way back to its offsets. */
export class Decoded {
  readonly text: string;
  private readonly decodedMarks: number[] = [0];
  private readonly rawMarks: number[] = [0];

  constructor(
    private readonly raw: string,
    private readonly codec: Escapes,
  ) {
    const escapes = codec.escape();
    const done: string[] = [];
    let parts: string[] = [];
    let length = 0;
    let from = 0;
    escapes.lastIndex = 0;
    for (let found = escapes.exec(raw); found; found = escapes.exec(raw)) {
      const part = raw.slice(from, found.index) + codec.decode(found[0]);
      from = found.index + found[0].length;
      length += part.length;
      parts.push(part);
      if (from - (this.rawMarks.at(-1) as number) < STRIDE) continue;
      done.push(parts.join(""));
      parts = [];
      this.decodedMarks.push(length);
      this.rawMarks.push(from);
    }
    this.text = done.join("") + parts.join("") + raw.slice(from);
  }

  /** The raw offset of a decoded one. It never falls inside an escape. */
  rawOffset(offset: number): number {
    const mark = countBelow(this.decodedMarks, this.decodedMarks.length, offset + 1) - 1;
    let decoded = this.decodedMarks[mark] as number;
    let raw = this.rawMarks[mark] as number;
    const escapes = this.codec.escape();
    const base = raw;
    // An escape that ends further on has a mark of its own.
    const window = this.raw.slice(base, base + STRIDE);
    escapes.lastIndex = 0;
    for (let found = escapes.exec(window); found; found = escapes.exec(window)) {
      const plain = base + found.index - raw;
      if (decoded + plain >= offset) break;
      decoded += plain + this.codec.decode(found[0]).length;
      raw += plain + found[0].length;
    }
    return raw + offset - decoded;
  }
}

/** How many of the first `length` sorted numbers are below `value`. */
export function countBelow(sorted: ArrayLike<number>, length: number, value: number): number {
  let low = 0;
  let high = length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((sorted[middle] as number) < value) low = middle + 1;
    else high = middle;
  }
  return low;
}
