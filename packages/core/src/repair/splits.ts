import { SEPARATOR } from "../lines/repairs.ts";
import { jsonSpan } from "./json-span.ts";

/** A separator that ends a record. */
export interface Split {
  readonly start: number;
  readonly end: number;
  /** False if more text on the line could show that it stands inside JSON. */
  readonly certain: boolean;
  /** It is data, and stays in the output. */
  readonly kept?: boolean;
}

/** Whether a separator ends a record, given the text after it. */
export type EndsRecord = (following: string) => boolean;

export const SPLIT_KEYWORDS: readonly string[] = ["<>", "<~", "<*", "<=", "<-"];

const HEAD_WINDOW: number = 256;

let separator: RegExp | undefined;

/** The separators in a line that end records. `endsAtSplit` says that the line was cut off right after one. */
export function findSplits(text: string, endsRecord: EndsRecord, endsAtSplit: boolean): Split[] {
  separator ??= new RegExp(SEPARATOR, "g");
  separator.lastIndex = 0;
  const splits: Split[] = [];
  let json: JsonTracker | undefined;
  for (let match = separator.exec(text); match !== null; ) {
    const start = match.index;
    const end = separator.lastIndex;
    match = separator.exec(text);
    // The window stops at the next separator, so that the answer is the same once that one has become a line end.
    const following = text.slice(end, Math.min(end + HEAD_WINDOW, match?.index ?? text.length));
    if (!(endsAtSplit && end === text.length)) {
      if (!endsRecord(following)) continue;
      json ??= new JsonTracker(text);
      if (json.covers(start)) continue;
    }
    splits.push({ start, end, certain: json?.ranOut !== true });
    json?.restart(end);
  }
  return splits;
}

/** Follows the JSON values in a record, from left to right. */
class JsonTracker {
  /** Some value was still open at the end of the text. */
  ranOut: boolean = false;
  private from: number = 0;
  private opening: number = -1;
  private atStart: boolean = true;
  private readonly objectStart: RegExp = /\{[ \t]{0,64}"/g;

  constructor(private readonly text: string) {}

  restart(at: number): void {
    this.from = at;
    this.atStart = true;
  }

  /** Whether a whole JSON value holds this place. */
  covers(at: number): boolean {
    while (this.from <= at) {
      const start = this.nextOpening();
      if (start > at) return false;
      const { end, whole } = jsonSpan(this.text, start);
      this.ranOut ||= !whole && end === this.text.length;
      if (end > at && !whole) return false;
      this.from = Math.max(end, start + 1);
    }
    return true;
  }

  private nextOpening(): number {
    const { text } = this;
    if (this.atStart) {
      this.atStart = false;
      let first = this.from;
      while (text[first] === " " || text[first] === "\t") first++;
      if (text[first] === '"' || text[first] === "[") return first;
    }
    if (this.opening < this.from) {
      this.objectStart.lastIndex = this.from;
      this.opening = this.objectStart.exec(text)?.index ?? text.length;
    }
    return this.opening;
  }
}
