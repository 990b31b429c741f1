import { mergeOverlaps, type RedactedSpan } from "../../redact/overlaps.ts";
import { type Redaction, replacementFor } from "../../redact/redaction.ts";
import { TextCursor } from "../../text/cursor.ts";
import { concatBytes, decodeText, encodeText } from "../../text/utf8.ts";
import { type Encoding, readable } from "./encodings.ts";
import type { Fragment } from "./line.ts";
import type { RejoinedLine } from "./rejoined-line.ts";
import { type DecodedText, linesOf } from "./text-lines.ts";
import type { View } from "./view.ts";

/** Each encoding makes a text longer, so the work at all depths together stays a small multiple of the line. */
const MAX_DEPTH = 8;
const ASTERISK = 42;

/** Searches the bytes that a run spells. What is hidden in them is replaced, and the run is encoded again. */
export function searchEncoded(view: View, run: RejoinedLine, bytes: Uint8Array, encoding: Encoding): void {
  if (view.decoded.length >= MAX_DEPTH) return;
  const decoded = new EncodedText(run, bytes, encoding);
  view.searchDecoded(linesOf(decoded), encoding.name);
  decoded.writeBack();
}

class EncodedText implements DecodedText {
  readonly text: string;
  private readonly isUtf16: boolean;
  private readonly shown: Uint8Array;
  private readonly hidden: RedactedSpan[] = [];
  private readonly suspects: RedactedSpan[] = [];
  /** The offset in bytes of each character, if the two differ. */
  private offsets: Uint32Array | undefined;

  constructor(
    private readonly run: RejoinedLine,
    private readonly bytes: Uint8Array,
    private readonly encoding: Encoding,
  ) {
    // As PowerShell's encoded commands are.
    this.isUtf16 = bytes.every((byte, at) => (byte === 0) === (at % 2 === 1));
    this.shown = readable(this.isUtf16 ? bytes.filter((_, at) => at % 2 === 0) : bytes);
    this.text = decodeText(this.shown);
  }

  hide(start: number, end: number, redaction: Redaction): void {
    const spans = redaction.suspect === undefined ? this.hidden : this.suspects;
    if (start < end) spans.push({ start: this.byteAt(start), end: this.byteAt(end), redaction });
  }

  locate(start: number, end: number): Fragment {
    const { encoding } = this;
    return this.run.locate(
      encoding.startOf(this.byteAt(start)),
      encoding.endOf(this.byteAt(Math.max(end, start + 1)) - 1),
    );
  }

  writeBack(): void {
    const hidden = mergeOverlaps(this.hidden);
    if (hidden.length > 0 && this.encoding.groupBytes > 1) this.encodeAgain(hidden);
    else for (const span of hidden) this.replace(span);
    for (const span of mergeOverlaps(this.suspects)) this.replace(span);
  }

  /** An edit that stands by itself. Where bytes are written in groups, it must keep their number, so it writes asterisks. */
  private replace({ start, end, redaction }: RedactedSpan): void {
    const { encoding, bytes } = this;
    const size = encoding.groupBytes;
    const from = start - (start % size);
    const groups =
      size === 1
        ? this.bytesFor(redaction)
        : bytes.slice(from, Math.ceil(end / size) * size).fill(ASTERISK, start - from, end - from);
    this.run.hide(encoding.startOf(start), encoding.endOf(end - 1), encoded(redaction, encoding.encode(groups)));
  }

  /**
   * A replacement of another length changes every group after it. So the new run is dealt out by position: an edit starts
   * at each secret and at each later line, and takes the new run's characters up to the next one. The last takes the rest.
   *
   *     old   dXNlcj1hbm4m cHdkPVR1bGlwNzcmb2s9MQ==
   *     new   dXNlcj1hbm4m cHdkPVJFREFDVEVELXBhc3N3b3JkJm9rPTE=
   */
  private encodeAgain(spans: readonly RedactedSpan[]): void {
    const { encoding, bytes, run } = this;
    const parts = spans.flatMap(({ start, redaction }, index) => [
      bytes.subarray(spans[index - 1]?.end ?? 0, start),
      this.bytesFor(redaction),
    ]);
    const fresh = encoding.encode(concatBytes([...parts, bytes.subarray(spans.at(-1)?.end)]));
    const edits = new Map<number, Redaction | undefined>();
    let last = -1;
    for (const { start, redaction } of spans) {
      last = Math.max(last + 1, encoding.startOf(start));
      edits.set(last, redaction);
    }
    const [first = 0] = edits.keys();
    const starts = [...new Set([...edits.keys(), ...run.starts.filter((start) => start > first)])].sort(
      (a, b) => a - b,
    );
    let latest = spans[0]?.redaction as Redaction;
    for (const [index, start] of starts.entries()) {
      latest = edits.get(start) ?? { ...latest, continued: true };
      const end = starts[index + 1];
      run.hide(start, end ?? run.text.length, encoded(latest, fresh.slice(start, end)));
    }
  }

  private bytesFor(redaction: Redaction): Uint8Array {
    const replacement = replacementFor(redaction);
    return encodeText(this.isUtf16 ? replacement.replace(/./g, "$&\0") : replacement);
  }

  private byteAt(offset: number): number {
    const { bytes, text } = this;
    if (this.isUtf16 || text.length === bytes.length) return Math.min(bytes.length, this.isUtf16 ? offset * 2 : offset);
    if (this.offsets === undefined) {
      const cursor = new TextCursor(this.shown);
      this.offsets = Uint32Array.from({ length: text.length + 1 }, (_, unit) => cursor.byteAt(unit));
    }
    return this.offsets[offset] ?? bytes.length;
  }
}

function encoded(redaction: Redaction, replacement: string): Redaction {
  return { ...redaction, replacement, quote: undefined, encoded: true };
}
