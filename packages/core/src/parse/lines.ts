import { CONTROL_SEQUENCE } from "../repair/artifacts.ts";
import { splitUserTag } from "../repair/user-tags.ts";

/** Takes a line without its end. A line over the limit comes in pieces, numbered from 1; any other has `piece` 0. */
export type LineHandler = (line: string, piece: number) => void;

/** Cuts text into lines at LF, CRLF or a bare CR, wherever its chunks end. NUL padding is dropped. */
export class LineSplitter {
  private tail = "";
  private started = false;
  private afterCr = false;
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
    if (text.includes("\0")) text = text.replace(/\0+/g, "");
    let start = 0;
    for (let end = text.indexOf("\n"); end >= 0; end = text.indexOf("\n", start)) {
      if (start > 0 && end - start <= this.limit) this.onLine(text.slice(start, end), 0);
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
      this.onLine(this.tail.slice(0, this.limit), ++this.pieces);
      this.tail = this.tail.slice(this.limit);
    }
  }

  private finishLine(text: string): void {
    this.extend(text);
    const { tail, pieces } = this;
    this.tail = "";
    this.pieces = 0;
    this.onLine(tail, pieces === 0 ? 0 : pieces + 1);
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

export function isBlank(line: string): boolean {
  return line === "" || (line.charCodeAt(0) <= 32 && line.trim() === "");
}

/** A line without its `[USER] name ` tag. */
export function untagged(line: string): string {
  return splitUserTag(line)?.rest ?? line;
}
