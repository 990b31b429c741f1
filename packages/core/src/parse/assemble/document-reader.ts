import { UNPARSED } from "../../formats/catalog.ts";
import type { Cutter, Document, Entry } from "../documents/document.ts";
import { createCutter } from "../documents/documents.ts";
import { isBlank, plainLine } from "../lines.ts";
import type { ReadContext } from "../syntax/head.ts";
import type { Assembler } from "./assembler.ts";
import { bareHead } from "./records.ts";
import type { LineKind, Sink } from "./sink.ts";

/** Makes records of a document's entries. What a line is can be told only once its entry is whole. */
export class DocumentReader {
  readonly cutter: Cutter;
  /** The last line that the cutter took, and the last that the sink was told of. */
  private taken: number = 0;
  private told: number = 0;

  constructor(
    document: Document,
    context: ReadContext,
    private readonly assembler: Assembler,
    private readonly sink: Sink,
  ) {
    this.cutter = createCutter(document, context, (entry) => this.take(entry));
  }

  /** False for a line that is no part of the document, and is to be read as any log's line is. */
  add(given: string, number: number, piece: number): boolean {
    const line = plainLine(given);
    if (!this.cutter.isOpen && piece <= 1) this.told = number - 1;
    const isTaken = this.cutter.add(line, number, piece);
    this.taken = isTaken ? number : number - 1;
    // A long line's later pieces may yet hold an entry, but it cannot be known that they will come.
    if (!this.cutter.isOpen) this.tell(this.taken, isBlank(line) ? "blank" : "header");
    return isTaken;
  }

  close(): void {
    this.cutter.close();
    this.tell(this.taken, "blank");
  }

  private take({ firstLine, lastLine, text, head }: Entry): void {
    this.tell(firstLine - 1, "header");
    this.assembler.start(head ?? bareHead(text, UNPARSED), firstLine, text);
    this.tell(firstLine, head ? "head" : "garbled");
    this.tell(lastLine, head ? "continuation" : "garbled");
  }

  private tell(last: number, kind: LineKind): void {
    while (this.told < last) {
      this.told++;
      this.sink.line?.(this.told, kind, this.assembler.open);
    }
  }
}
