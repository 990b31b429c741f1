import { characterWidth } from "./utf8.ts";

/** Converts between offsets in bytes and in their decoded text. It moves only forward, so a whole line costs one walk. */
export class TextCursor {
  private unit: number = 0;
  /** The code points passed so far. */
  points: number = 0;

  constructor(
    private readonly bytes: Uint8Array,
    private byte: number = 0,
  ) {}

  byteAt(unit: number): number {
    while (this.unit < unit) this.advance();
    return this.byte;
  }

  unitAt(byte: number): number {
    while (this.byte < byte) this.advance();
    return this.unit;
  }

  private advance(): void {
    const width = characterWidth(this.bytes, this.byte);
    this.byte += width;
    this.unit += width === 4 ? 2 : 1;
    this.points++;
  }
}
