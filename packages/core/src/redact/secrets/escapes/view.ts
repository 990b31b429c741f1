import type { Line, Mark } from "../../rule.ts";
import { before, matchesAt, type Span, sticky } from "../patterns.ts";
import { Strings } from "./strings.ts";

const AFTER_JSON_KEY = before(String.raw`"[ \t]{0,8}:[ \t]{0,8}`);
const AFTER_ITEM_START = before(String.raw`[\[,:][ \t]{0,8}|^[ \t]{1,40}`);
const BEFORE_ITEM_END = sticky(String.raw`[ \t]{0,8}(?:[,\]}]|$)`);
const JSON_NUMBER = /^-?\d+(?:\.\d+)?$/;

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

  hide(span: Span, mark: Mark): void {
    const string = this.strings.around(span.start);
    const end = Math.min(span.end, string?.end ?? span.end);
    if (end <= span.start) return;
    this.line.hide(span.start, end, !string && this.isJsonNumber(span) ? { ...mark, quote: '"' } : mark);
  }

  private isJsonNumber({ start, end }: Span): boolean {
    const { text } = this;
    if (!JSON_NUMBER.test(text.slice(start, end)) || !matchesAt(BEFORE_ITEM_END, text, end)) return false;
    if (matchesAt(AFTER_JSON_KEY, text, start)) return true;
    this.json ??= /\{ ?"|": ?\[|^\[[\d"[]/.test(text) && /[\]},]$/.test(text.trimEnd());
    return this.json && matchesAt(AFTER_ITEM_START, text, start);
  }

  private wrap(line: Line | undefined): View | undefined {
    return line && new View(line, this.depth);
  }
}
