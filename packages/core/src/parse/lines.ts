import { CONTROL_SEQUENCE } from "../repair/artifacts.ts";
import { splitUserTag } from "../repair/user-tags.ts";

/** Takes a line without its end. A line over the limit comes in pieces, numbered from 1; any other has `piece` 0. */
export type LineHandler = (line: string, piece: number) => void;

/** NULs at a line's edges are padding. Others part words, as in `/proc/PID/cmdline`. */
export function withoutNuls(line: string): string {
  return line.includes("\0") ? line.split(/\0+/).filter(Boolean).join(" ") : line;
}

/** Cuts text into lines at LF, CRLF or a bare CR, wherever its chunks end. */
export class LineSplitter {
  private tail = "";
  private started = false;
  private afterCr = false;
  private afterNul = false;
  private pieces = 0;

  constructor(
    private readonly onLine: LineHandler,
    private readonly limit: number,
  ) {}

  push(chunk: string): void {
    if (chunk === "") return;
    let text = this.afterCr && chunk.charCodeAt(0) === 10 ? chunk.slice(1) : chunk;
    this.afterCr = chunk.endsWith("\r");
    if (text.includes("\r")) text = text.replace(/\r\n?/g, "\n");
    if (text !== "") this.started = !text.endsWith("\n");
    const hasNuls = text.includes("\0");
    // Padding may be of any length, and must not count towards the limit.
    if (hasNuls) text = text.replace(/\0+/g, (_, at) => (at === 0 && this.afterNul ? "" : "\0"));
    this.afterNul = chunk.endsWith("\0");
    let start = 0;
    for (let end = text.indexOf("\n"); end >= 0; end = text.indexOf("\n", start)) {
      if (start > 0 && !hasNuls && end - start <= this.limit) this.onLine(text.slice(start, end), 0);
      else this.finishLine(text.slice(start, end));
      start = end + 1;
    }
    this.extend(text.slice(start));
  }

  /** Gives the last line, if it has no line end. */
  end(): void {
    if (this.started) this.finishLine("");
    this.started = false;
  }

  private extend(text: string): void {
    this.tail += text;
    while (this.tail.length > this.limit) {
      this.onLine(withoutNuls(this.tail.slice(0, this.limit)), ++this.pieces);
      this.tail = this.tail.slice(this.limit);
    }
  }

  private finishLine(text: string): void {
    this.extend(text);
    const { tail, pieces } = this;
    this.tail = "";
    this.pieces = 0;
    this.onLine(withoutNuls(tail), pieces === 0 ? 0 : pieces + 1);
  }
}

let colours: RegExp | undefined;

/** A line without colour codes or a byte-order mark, which joined files have in the middle too. */
export function plainLine(line: string): string {
  const text = line.charCodeAt(0) === 0xfeff ? line.slice(1) : line;
  if (!text.includes("\x1b")) return text;
  colours ??= new RegExp(CONTROL_SEQUENCE, "g");
  return text.replace(colours, "");
}

/** A head that uses no-break spaces has one this early. */
const HEAD_START: number = 48;

/** The line with plain spaces, if its head has no-break ones, as text that was copied from a page does. */
export function withPlainSpaces(line: string): string {
  const first = line.indexOf("\u00a0");
  return first < 0 || first > HEAD_START ? line : line.replaceAll("\u00a0", " ");
}

export function isBlank(line: string): boolean {
  return line === "" || (line.charCodeAt(0) <= 32 && line.trim() === "");
}

/** A line without its `[USER] name ` tag. */
export function untagged(line: string): string {
  return splitUserTag(line)?.rest ?? line;
}
