import { escapedBy, type Redaction } from "../../redact/redaction.ts";
import type { Span } from "../patterns.ts";
import type { Codec } from "./codecs.ts";
import { Decoded } from "./decoded.ts";
import type { Envelope } from "./envelopes.ts";
import type { Fragment, Line } from "./line.ts";
import { type DecodedText, firstLineOf, linesOf } from "./text-lines.ts";

/** An escaped stretch of a line, such as a JSON string's content, read as lines of its own. */
export class Layer implements DecodedText {
  readonly text: string;
  searched: boolean = false;
  private readonly decoded: Decoded;

  constructor(
    private readonly outer: Line,
    readonly span: Span,
    readonly codec: Codec,
    private readonly envelope?: Envelope,
  ) {
    this.decoded = new Decoded(outer.text.slice(span.start, span.end), codec);
    this.text = this.decoded.text;
  }

  lines(): Iterable<Line> {
    return linesOf(this);
  }

  /** Whether it is one line of a text that goes on in the next record, as in Docker's. */
  get isWrapped(): boolean {
    return this.envelope?.(this.outer.text)?.start === this.span.start;
  }

  beyond(step: "next" | "lookAhead"): Line | undefined {
    const { envelope } = this;
    if (!envelope || !this.isWrapped) return undefined;
    const record = this.outer[step]();
    const span = record && envelope(record.text);
    return record && span ? firstLineOf(new Layer(record, span, this.codec, envelope)) : undefined;
  }

  hide(start: number, end: number, redaction: Redaction): void {
    const { codec } = this;
    const quote = redaction.quote && codec.encodeQuote(redaction.quote);
    const replacement = redaction.encoded
      ? (codec.encodeRun?.(redaction.replacement ?? "") ?? redaction.replacement)
      : redaction.replacement?.replace(/[@:]/g, (sign) => this.spellingOf(sign, start, end));
    const outer = escapedBy(codec.encodeQuote, { ...redaction, quote, replacement });
    this.outer.hide(this.outerOffset(start), this.outerOffset(end), outer);
  }

  locate(start: number, end: number): Fragment {
    return this.outer.locate(this.outerOffset(start), this.outerOffset(end));
  }

  /** A pseudonym writes its `@` and `:` as the value did, such as `%40`. */
  private spellingOf(sign: string, start: number, end: number): string {
    const at = start + this.text.slice(start, end).indexOf(sign);
    return at < start ? sign : this.outer.text.slice(this.outerOffset(at), this.outerOffset(at + 1));
  }

  private outerOffset(offset: number): number {
    return this.span.start + this.decoded.rawOffset(offset);
  }
}
