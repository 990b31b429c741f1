import { isAsciiText } from "./sniff.ts";

/**
 * - `clean`: no control byte and no NUL inside.
 * - `marked`: text with a few such bytes, or with one of them as its separator.
 * - `doubtful`: mostly text, among several kinds of control bytes, as are a pickle's strings.
 * - `garbled`: no text.
 */
export type LineKind = "clean" | "marked" | "doubtful" | "garbled";

/** Counts what one line of decoded text is made of. */
export class LineMeasure {
  /** Without NULs. */
  length = 0;
  /** Bytes of printable ASCII and of whole UTF-8 characters. */
  text = 0;
  spaces = 0;
  controls = 0;
  /** Runs of NULs between other bytes, and those of them that are longer than one. */
  #gaps = 0;
  longGaps = 0;
  /** A bit for each control byte that was seen. */
  #controlBits = 0;
  #lead = 0;
  #missing = 0;

  /** Takes a byte that is no NUL or line end. `wide` says that the text was UTF-16. */
  add(byte: number, wide: boolean): void {
    this.length++;
    if (byte >= 0x80) {
      this.#addHigh(byte, wide);
      return;
    }
    this.#missing = 0;
    if (byte === 0x20) this.spaces++;
    // Bell to form feed are what programs write to terminals.
    if (isAsciiText(byte) || (byte >= 7 && byte <= 12)) this.text++;
    else this.#addControl(byte, 1);
  }

  addGap(nuls: number): void {
    this.#gaps++;
    if (nuls > 1) this.longGaps++;
  }

  kind(terminated: boolean): LineKind {
    const { length, text, controls } = this;
    const odd = controls + this.#gaps;
    if (odd === 0) return "clean";
    const bits = this.#controlBits;
    const oneKind = (bits & (bits - 1)) === 0;
    // Arguments between NULs, or fields between FIX's or Hive's separator. Fixed-size records have long gaps.
    const separated = oneKind && this.longGaps * 4 <= this.#gaps && text + controls >= length * 0.9 && text >= controls;
    if (separated || odd * 100 <= length) return "marked";
    const prose = this.spaces > this.#gaps && length >= 12;
    if (text < length * 0.75 || !(prose || (terminated && this.#gaps <= 4 && text >= 6))) return "garbled";
    return odd <= 3 && terminated ? "marked" : "doubtful";
  }

  #addHigh(byte: number, wide: boolean): void {
    if (byte >= 0xc0 || this.#missing === 0) {
      this.#lead = byte;
      this.#missing = byte < 0xc2 || byte > 0xf4 ? 0 : widthOf(byte) - 1;
    } else if (wide && this.#lead === 0xed && this.#missing === 2 && byte >= 0xa0 && byte < 0xb0) {
      // Half of a surrogate pair: what binary data becomes when it is read as UTF-16.
      this.#addControl(byte, 6);
      this.#missing = 0;
    } else if (--this.#missing === 0) this.text += widthOf(this.#lead);
  }

  #addControl(byte: number, weight: number): void {
    this.controls += weight;
    this.#controlBits |= 1 << (byte & 31);
  }
}

function widthOf(lead: number): number {
  return lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
}
