import type { Span } from "../patterns.ts";
import {
  BACKSLASHES,
  CEF_ESCAPES,
  type Codec,
  DOUBLED_BACKSLASHES,
  DOUBLED_QUOTES,
  ENTITY_CODES,
  PERCENT_CODES,
  WIRE_CODES,
} from "./codecs.ts";
import { countBelow } from "./decoded.ts";
import { bytesRecord, dockerRecord, type Envelope, wireRecord } from "./envelopes.ts";
import { Layer } from "./layer.ts";
import type { Line } from "./line.ts";
import type { Strings } from "./strings.ts";

/** What is needed of a view. */
interface Quoted {
  readonly text: string;
  readonly line: Line;
  readonly strings: Strings;
  readonly decoded: readonly string[];
}

/** Each level of JSON doubles the backslashes, so no real log comes near this. */
const MAX_DEPTH = 8;
const LONGEST_KEY = 80;

const ANY_ESCAPE = /\\|%[\da-fA-F]{2}|&(?:quot|apos|lt|amp|#x?[\da-fA-F]{2,3});|#01[125]|""(?<=[^:=, ]"")|[<>]{2} "/;
const EACH_ESCAPE = /\\|%[\da-fA-F]{2}|&(?:quot|apos|lt|amp|#x?[\da-fA-F]{2,3});|#01[125]|""/g;
const ENTITY = /&(?:quot|apos|lt|amp|#x?[\da-fA-F]{2,3});|#01[125](?!\d\d\d\b)/;
// Outside a string a backslash is more often a Windows path's, or a password's own.
const UNQUOTED_ESCAPE = /\\(?:["']|r\\n|x0[dD]$|x22|x[\da-f]{2}\\x|u00|n[\s'\\]|n[\w-]{1,40}[:=])/;
/** In `"C:\Users\nina"` no backslash is an escape. */
const WINDOWS_PATH = /(?<![A-Za-z])[A-Za-z]:\\[A-Z]/;
const CEF_ESCAPE = /\w\\=/;
/** `"{\\"id\\":7}"` is a string only once the line's backslashes are halved. */
const KEY_AFTER_TWO_BACKSLASHES = /[{,] ?\\\\"[\w.-]{1,80}\\\\" ?[:=]/;
const BYTES_LITERAL = /(?<![\w'"])b'((?:[^'\\]|\\.)*)/g;
const PERCENT_CODE = /%[\da-fA-F]{2}/;

/** Finds the escaped stretch around an offset. It remembers the last one, since hits come left to right. */
export class Layers {
  private readonly hasEscapes: boolean;
  /** The stretches in which a double quote is only text: a wire log's, Python's `b'...'`, a line with doubled backslashes. */
  private literals: { readonly starts: number[]; readonly layers: Layer[] } | undefined;
  private string: { readonly start: number; readonly layer: Layer | undefined } | undefined;
  private whole: { readonly layer: Layer | undefined } | undefined;
  private component: (Span & { readonly layer: Layer | undefined }) | undefined;

  constructor(private readonly view: Quoted) {
    this.hasEscapes = view.decoded.length < MAX_DEPTH && ANY_ESCAPE.test(view.text);
  }

  at(offset: number): Layer | undefined {
    if (!this.hasEscapes) return undefined;
    const literal = this.inLiteral(offset);
    if (literal) return literal;
    const span = this.view.strings.around(offset);
    return (span ? this.inString(span) : this.outsideStrings()) ?? this.inUrl(offset);
  }

  /** Every escaped stretch of the line. */
  *all(): Iterable<Layer> {
    if (!this.hasEscapes) return;
    for (const { index } of this.view.text.matchAll(EACH_ESCAPE)) {
      const layer = this.at(index);
      if (layer) yield layer;
    }
  }

  private inLiteral(offset: number): Layer | undefined {
    if (!this.literals) {
      const layers = this.findLiterals();
      this.literals = { layers, starts: layers.map(({ span }) => span.start) };
    }
    const { starts, layers } = this.literals;
    const layer = layers[countBelow(starts, starts.length, offset + 1) - 1];
    return layer && offset < layer.span.end ? layer : undefined;
  }

  private findLiterals(): Layer[] {
    const { text, line, strings } = this.view;
    const wire = wireRecord(text);
    if (wire) return [new Layer(line, wire, WIRE_CODES, wireRecord)];
    if (KEY_AFTER_TWO_BACKSLASHES.test(text))
      return [new Layer(line, { start: 0, end: text.length }, DOUBLED_BACKSLASHES)];
    if (!text.includes("b'")) return [];
    return [...text.matchAll(BYTES_LITERAL)]
      .filter(({ 1: content = "", index }) => content.includes("\\") && !strings.around(index))
      .map(
        ({ 0: { length }, index }) =>
          new Layer(line, { start: index + 2, end: index + length }, BACKSLASHES, bytesRecord),
      );
  }

  private inString(span: Span): Layer | undefined {
    if (this.string?.start !== span.start) {
      const { text } = this.view;
      const content = text.slice(span.start, span.end);
      // A key must be read along with the value that follows it.
      const isKey = text[span.end + 1] === ":" && content.length < LONGEST_KEY && !/["=:]/.test(content);
      this.string = {
        start: span.start,
        layer: isKey ? undefined : this.open(span, codecOfString(content), dockerRecord),
      };
    }
    return this.string.layer;
  }

  private outsideStrings(): Layer | undefined {
    if (!this.whole) {
      const codec = codecOutsideStrings(this.view.strings.outside());
      this.whole = { layer: this.open({ start: 0, end: this.view.text.length }, codec) };
    }
    return this.whole.layer;
  }

  private inUrl(offset: number): Layer | undefined {
    if (!this.component || offset < this.component.start || offset > this.component.end) {
      const { text } = this.view;
      let start = offset;
      let end = offset;
      while (start > 0 && isInComponent(text.charCodeAt(start - 1))) start--;
      while (end < text.length && isInComponent(text.charCodeAt(end))) end++;
      const codec = PERCENT_CODE.test(text.slice(start, end)) ? PERCENT_CODES : undefined;
      this.component = { start, end, layer: this.open({ start, end }, codec) };
    }
    return this.component.layer;
  }

  private open(span: Span, codec: Codec | undefined, envelope?: Envelope): Layer | undefined {
    return codec && new Layer(this.view.line, span, codec, envelope);
  }
}

function codecOutsideStrings(rest: string): Codec | undefined {
  if (CEF_ESCAPE.test(rest) && rest.includes("CEF:")) return CEF_ESCAPES;
  if (UNQUOTED_ESCAPE.test(rest) || (rest.includes("\\n") && rest.includes("'"))) return BACKSLASHES;
  return ENTITY.test(rest) ? ENTITY_CODES : undefined;
}

function codecOfString(content: string): Codec | undefined {
  if (/(?<!\\)""/.test(content)) return DOUBLED_QUOTES;
  if (content.search(BACKSLASHES.escape()) >= 0 && !WINDOWS_PATH.test(content)) return BACKSLASHES;
  return ENTITY.test(content) ? ENTITY_CODES : undefined;
}

/** Anything but white space, a quote, `&` and a backslash. */
function isInComponent(code: number): boolean {
  return code > 32 && code !== 34 && code !== 38 && code !== 92;
}
