import { parseJson } from "../../../repair/json-span.ts";
import type { Line, Mark } from "../../rule.ts";
import { before, matchesAt, type Span, skipSpaces, sticky } from "../patterns.ts";
import { isEscaped, Strings } from "./strings.ts";

const AFTER_JSON_KEY = before(String.raw`"[ \t]{0,8}:[ \t]{0,8}`);
const IN_JSON_LIST = before(String.raw`": ?\[[\d", ]{0,200}`);
const BEFORE_ITEM_END = sticky(String.raw`[ \t]{0,8}(?:[,\]}]|$)`);
const INDENTED_KEY = sticky(String.raw`[ \t]{1,200}"`);
const JSON_NUMBER = /^-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?$/;

function asMember(line: string): string {
  const member = line.trimEnd();
  if (member.endsWith(",")) return member.slice(0, -1);
  return member.endsWith("{") || member.endsWith("[") ? `${member.slice(0, -1)}0` : member;
}

/** A line that knows its own quoting, so that nothing hidden through it breaks a string. */
export class View {
  readonly text: string;
  private found: Strings | undefined;
  private json: boolean | undefined;
  private following: View | undefined;

  constructor(
    readonly line: Line,
    /** How many levels of escapes were undone to reach this text. */
    readonly depth = 0,
  ) {
    this.text = line.text;
  }

  get strings(): Strings {
    this.found ??= new Strings(this.text);
    return this.found;
  }

  /** How far a value that starts here can reach: to the end of the string that holds it, or of the line. */
  limit(at: number): number {
    return this.strings.around(at)?.end ?? this.text.length;
  }

  next(): View | undefined {
    this.following ??= this.wrap(this.line.next());
    return this.following;
  }

  lookAhead(): View | undefined {
    return this.wrap(this.line.lookAhead());
  }

  /** Hides a span, fitted so that it cuts no escape, no string and no JSON syntax. */
  hide(span: Span, mark: Mark): void {
    const string = this.strings.around(span.start);
    if (string) {
      const start = this.escapeAround(span.start)?.start ?? span.start;
      const end = Math.min(string.end, this.escapeAround(span.end)?.end ?? span.end);
      if (start < end) this.line.hide(start, end, mark);
    } else if (this.isJsonNumber(span)) this.line.hide(span.start, span.end, { ...mark, quote: '"' });
    else if (span.start < span.end && !this.isJson()) this.line.hide(span.start, span.end, mark);
  }

  private escapeAround(at: number): Span | undefined {
    for (let start = at - 1; start >= at - 5; start--) {
      if (this.text[start] !== "\\" || isEscaped(this.text, start)) continue;
      const end = start + (this.text[start + 1] === "u" ? 6 : 2);
      return end > at ? { start, end } : undefined;
    }
    return undefined;
  }

  private isJson(): boolean {
    const { text } = this;
    // A line of indented JSON is one member of an object.
    this.json ??= parseJson(matchesAt(INDENTED_KEY, text, 0) ? `{${asMember(text)}}` : text) !== undefined;
    return this.json;
  }

  private isJsonNumber({ start, end }: Span): boolean {
    const { text } = this;
    if (!JSON_NUMBER.test(text.slice(start, end)) || !matchesAt(BEFORE_ITEM_END, text, end)) return false;
    if (matchesAt(AFTER_JSON_KEY, text, start)) return true;
    // In indented JSON, a list's item is alone on its line.
    if (start > 0 && skipSpaces(text, 0) === start && text.length - end <= 1) return true;
    return this.isJson() || matchesAt(IN_JSON_LIST, text, start);
  }

  private wrap(line: Line | undefined): View | undefined {
    return line && new View(line, this.depth);
  }
}
