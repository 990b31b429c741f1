import { CR, endOfNuls, LF, NUL } from "../chunks/bytes.ts";
import { LineMeasure } from "./line-kind.ts";
import { isAsciiText } from "./sniff.ts";

/** A longer line is judged in parts. */
const LONGEST_LINE = 1024;
/** After this many bytes of clean lines, bytes are no longer looked at one by one until the next NUL. */
const CALM = 160;
/** How much of its line before that NUL counts. */
const LINE_START = 64;
/** Garbled bytes up to this many are a log's ordinary damage, however short the log. */
const FEW = 256;
/** A stretch is garbled lines with no line of text between them. A long one is data; a huge one settles the matter. */
const LONG_STRETCH = 768;
const HUGE_STRETCH = 64 * 1024;
/** Before any text, this many long gaps, or this many control bytes over one in eight, are a binary format's header. */
const HEADER_GAPS = 4;
const HEADER_CONTROLS = 16;
/** Clean lines of this many bytes show that there is a log. */
const PROOF = 40;
/** This many single characters in a row, with the same run of NULs after each, are UTF-32. */
const UTF32_CHARACTERS = 4;
const SURROGATE_LEAD = 0xed;

/**
 * Counts how much of a decoded file is text, all the way through. Binary data is full of NULs, so clean text is passed
 * over with a native search for the next one.
 */
export class TextCensus {
  /** All but NULs and the line ends that were looked at. */
  #bytes = 0;
  #nuls = 0;
  /** NULs that do not stand between lines. */
  #strayNuls = 0;
  #garbled = 0;
  #doubtful = 0;
  #controls = 0;
  #inLongStretches = 0;
  #stretch = 0;
  /** Bytes in clean lines that read as text, and how many such lines ended, marked ones included. */
  #proven = 0;
  #wholeLines = 0;
  /** Bytes of other clean lines that are not UTF-8, as a few random bytes would give. */
  #unreadable = 0;
  /** The lines that are no text and stand before any that is. */
  readonly #header = { length: 0, controls: 0, longGaps: 0 };
  #calm = 0;
  #line = new LineMeasure();
  /** The run of NULs that has not ended, and the one before the last byte. */
  #run = 0;
  #lastRun = 0;
  #singles = 0;
  #certain: string | undefined;

  /** `wide` is for text that was UTF-16. Says what the file is if it cannot be text. */
  push(utf8: Uint8Array, wide: boolean): string | undefined {
    // Binary data that is read as UTF-16 shows no NULs, but halves of surrogate pairs.
    const isSuspect = wide && utf8.includes(SURROGATE_LEAD);
    for (let at = 0; at < utf8.length && this.#certain === undefined; ) {
      if (this.#calm >= CALM && !isSuspect) at = this.#passOver(utf8, at);
      if (at === utf8.length) break;
      const byte = utf8[at] as number;
      const next = byte === NUL ? endOfNuls(utf8, at) : at + 1;
      if (byte === NUL) {
        this.#run += next - at;
        this.#calm = 0;
      } else this.#take(byte, wide);
      at = next;
    }
    return this.#certain;
  }

  /** What the file is if it is not text, judged by all that has come. `final` says that no more follows. */
  verdict(final: boolean): string | undefined {
    if (final) {
      this.#strayNuls += this.#run;
      this.#endRun();
      this.#endLine(false);
    }
    if (this.#certain) return this.#certain;
    const pending = this.#line.kind(false) === "garbled" ? this.#line.length : 0;
    const bytes = this.#bytes + this.#line.length;
    if (final && this.#nuls > 0 && bytes === 0) return "only NULs";
    if (final && this.#isMostlyNuls()) return "mostly NULs";
    const doubtful = this.#controls > 16 || this.#wholeLines === 0 ? this.#doubtful : 0;
    const unreadable = bytes <= FEW && (this.#controls > 0 || this.#wholeLines === 0) ? this.#unreadable : 0;
    const bad = this.#garbled + pending + doubtful + unreadable;
    const isFew = bad <= FEW && this.#proven >= PROOF && this.#wholeLines >= 2;
    const inStretches = this.#inLongStretches + (this.#stretch > LONG_STRETCH ? this.#stretch : 0);
    return (bad * 2 > bytes && !isFew) || inStretches * 10 > bytes ? "binary" : undefined;
  }

  /** Padding of any length may stand before a line, as rotation by copy and truncate leaves it. */
  #isMostlyNuls(): boolean {
    if (this.#nuls <= this.#bytes) return false;
    return this.#strayNuls > Math.max(this.#bytes, 16) || this.#proven * 2 < this.#bytes;
  }

  /** Goes to the next NUL. The line so far is taken for prose. */
  #passOver(utf8: Uint8Array, from: number): number {
    const nul = utf8.indexOf(NUL, from);
    const end = nul < 0 ? utf8.length : nul;
    let start = end;
    while (start > from && end - start < LINE_START && utf8[start - 1] !== LF && utf8[start - 1] !== CR) start--;
    const all = this.#line.length + end - from;
    const length = Math.min(start === from ? all : end - start, LINE_START);
    this.#bytes += all - length;
    this.#proven += all - length;
    Object.assign(this.#line, { length, text: length, spaces: length >> 3 });
    return end;
  }

  #take(byte: number, wide: boolean): void {
    const line = this.#line;
    const run = this.#run;
    const isNext = run === this.#lastRun && (run === 1 || run === 3) && isAsciiText(byte);
    this.#singles = isNext ? this.#singles + 1 : 0;
    if (this.#singles >= UTF32_CHARACTERS - 1) this.#certain = "UTF-32 text, which iconv can turn into UTF-8";
    const isLineEnd = byte === LF || byte === CR;
    if (run > 0 && line.length > 0) {
      this.#strayNuls += run;
      if (!isLineEnd) line.addGap(run);
    }
    this.#endRun();
    if (!isLineEnd) line.add(byte, wide);
    if (isLineEnd || line.length >= LONGEST_LINE) this.#endLine(isLineEnd);
  }

  /** A log may start with random damage. A binary format starts with small numbers, which random bytes seldom are. */
  #addToHeader({ length, controls, longGaps }: LineMeasure): void {
    const header = this.#header;
    header.length += length;
    header.controls += controls;
    header.longGaps += longGaps;
    const isDense = header.controls >= HEADER_CONTROLS + header.length / 8;
    if (isDense || header.longGaps >= HEADER_GAPS) this.#certain ??= "binary";
  }

  #endRun(): void {
    this.#nuls += this.#run;
    this.#lastRun = this.#run;
    this.#run = 0;
  }

  #endLine(terminated: boolean): void {
    const line = this.#line;
    const { length, text } = line;
    if (length === 0) return;
    const kind = line.kind(terminated);
    this.#line = new LineMeasure();
    this.#bytes += length;
    this.#controls += line.controls;
    this.#calm = kind === "clean" ? this.#calm + length : 0;
    if ((kind === "garbled" || kind === "doubtful") && this.#proven < PROOF) this.#addToHeader(line);
    const isReadable = text >= length * 0.75;
    if (kind === "doubtful") this.#doubtful += length;
    else if (kind === "garbled") {
      this.#garbled += length;
      this.#stretch += length;
      if (this.#stretch > HUGE_STRETCH) this.#certain = "binary";
    } else {
      if (terminated) this.#wholeLines++;
      if (kind === "clean" && length >= 4 && (line.spaces > 0 || (terminated && isReadable))) this.#proven += length;
      if (!isReadable && line.spaces === 0) this.#unreadable += length;
      // Random bytes make a short clean line now and then.
      if (length < (isReadable ? 12 : 80)) return;
      if (this.#stretch > LONG_STRETCH) this.#inLongStretches += this.#stretch;
      this.#stretch = 0;
    }
  }
}
