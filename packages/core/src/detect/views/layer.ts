import type { Redaction } from "../../redact/redaction.ts";
import type { Span } from "../patterns.ts";
import { BACKSLASHES, type Codec } from "./codecs.ts";
import { Decoded } from "./decoded.ts";
import type { Fragment, Line } from "./line.ts";
import { Strings } from "./strings.ts";

const DOCKER_START = '{"log":"';

/** An escaped stretch of a line, such as a JSON string's content, read as lines of its own. */
export class Layer {
  searched: boolean = false;
  private readonly decoded: Decoded;

  constructor(
    private readonly outer: Line,
    readonly span: Span,
    readonly codec: Codec,
  ) {
    this.decoded = new Decoded(outer.text.slice(span.start, span.end), codec);
  }

  *lines(): Iterable<Line> {
    for (let line = this.lineAt(0); line; line = this.lineAt(line.nextStart)) yield line;
  }

  /** The decoded line that starts at `from`, or undefined past the last. */
  lineAt(from: number): LayerLine | undefined {
    const { text } = this.decoded;
    if (from >= text.length) return undefined;
    const lineEnd = text.indexOf("\n", from);
    const end = lineEnd < 0 ? text.length : lineEnd;
    return new LayerLine(this, from, text.slice(from, text[end - 1] === "\r" ? end - 1 : end), end + 1);
  }

  /** Docker's json-file driver wraps each line of a program in a record, so the text goes on in the next record. */
  beyond(step: "next" | "lookAhead"): Line | undefined {
    if (this.span.start !== DOCKER_START.length || !this.outer.text.startsWith(DOCKER_START)) return undefined;
    const record = this.outer[step]();
    const span = record?.text.startsWith(DOCKER_START) && new Strings(record.text).around(DOCKER_START.length);
    return record && span ? new Layer(record, span, BACKSLASHES).lineAt(0) : undefined;
  }

  hide(start: number, end: number, redaction: Redaction): void {
    const quoted = redaction.quote === undefined ? {} : { quote: this.codec.encodeQuote(redaction.quote) };
    const base = this.span.start;
    const { decoded } = this;
    const replacement = redaction.replacement?.replace(/[@:]/g, (sign) => this.spellingOf(sign, start, end));
    const outer = { ...redaction, ...quoted, replacement };
    this.outer.hide(base + decoded.rawOffset(start), base + decoded.rawOffset(end), outer);
  }

  /** A pseudonym writes its `@` and `:` as the value did, such as `%40`. */
  private spellingOf(sign: string, start: number, end: number): string {
    const { span, decoded } = this;
    const at = start + decoded.text.slice(start, end).indexOf(sign);
    if (at < start) return sign;
    return this.outer.text.slice(span.start + decoded.rawOffset(at), span.start + decoded.rawOffset(at + 1));
  }

  locate(start: number, end: number): Fragment {
    const { span, decoded } = this;
    return this.outer.locate(span.start + decoded.rawOffset(start), span.start + decoded.rawOffset(end));
  }
}

class LayerLine implements Line {
  constructor(
    private readonly layer: Layer,
    private readonly start: number,
    readonly text: string,
    readonly nextStart: number,
  ) {}

  next(): Line | undefined {
    return this.layer.lineAt(this.nextStart) ?? this.layer.beyond("next");
  }

  lookAhead(): Line | undefined {
    return this.layer.lineAt(this.nextStart) ?? this.layer.beyond("lookAhead");
  }

  hide(start: number, end: number, redaction: Redaction): void {
    this.layer.hide(this.start + start, this.start + end, redaction);
  }

  locate(start: number, end: number): Fragment {
    return this.layer.locate(this.start + start, this.start + end);
  }
}
