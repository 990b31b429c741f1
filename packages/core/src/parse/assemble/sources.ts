import type { LogRecord } from "../../records/record.ts";
import { MAX_RECORD_BYTES } from "../../text/limits.ts";
import { plainLine } from "../lines.ts";
import type { Unwrapped, Unwrapper } from "../syntax/envelopes.ts";
import { Assembler, type Workshop } from "./assembler.ts";
import type { Sink } from "./sink.ts";

/** A source that stays silent for more lines than this has finished its record, and any partial line. */
export const SOURCE_PATIENCE = 100;

/** A line of the file that waits for the partial lines above it. */
interface Waiting {
  readonly number: number;
  readonly envelope: Unwrapped | undefined;
  /** Nothing for a later piece of a line, whose text is with the first. */
  text: string | undefined;
  raw: string;
  /** The line that holds its latest piece. */
  lastNumber: number;
}

interface Source {
  readonly assembler: Assembler;
  lastNumber: number;
}

/** Unwraps a container's lines, rejoins the partial ones, and gathers each source's records, in the order of their starts. */
export class Sources {
  private readonly sources = new Map<string, Source>();
  private readonly partials = new Map<string, Waiting>();
  private waiting: Waiting[] = [];
  private readonly finished: LogRecord[] = [];

  constructor(
    private readonly shop: Workshop,
    private readonly unwrap: Unwrapper,
    private readonly sink: Sink,
  ) {}

  add(raw: string, number: number): void {
    for (const [source, start] of this.partials) {
      if (number - start.lastNumber > SOURCE_PATIENCE || start.raw.length > MAX_RECORD_BYTES)
        this.partials.delete(source);
    }
    const envelope = this.unwrap(plainLine(raw));
    const entry: Waiting = { number, envelope, text: envelope?.text ?? raw, raw, lastNumber: number };
    const start = envelope && this.partials.get(envelope.source);
    if (start !== undefined) {
      start.text += entry.text as string;
      start.raw += `\n${raw}`;
      start.lastNumber = number;
      entry.text = undefined;
    }
    if (envelope?.partial) this.partials.set(envelope.source, start ?? entry);
    else if (envelope !== undefined) this.partials.delete(envelope.source);
    this.waiting.push(entry);
    this.assembleReady();
  }

  /** Gives up every record. With `keepPartials`, a line that is known to go on still waits for its end. */
  close(keepPartials = false): void {
    if (!keepPartials) this.partials.clear();
    this.assembleReady();
    for (const { assembler } of this.sources.values()) assembler.close();
    this.sources.clear();
    this.release();
  }

  private assembleReady(): void {
    let firstPartial = Number.POSITIVE_INFINITY;
    for (const { number } of this.partials.values()) firstPartial = Math.min(firstPartial, number);
    let ready = 0;
    for (const entry of this.waiting) {
      if (entry.number >= firstPartial) break;
      this.assemble(entry);
      ready++;
    }
    if (ready > 0) this.waiting = this.waiting.slice(ready);
  }

  private assemble({ number, envelope, text, raw, lastNumber }: Waiting): void {
    for (const [name, source] of this.sources) {
      if (number - source.lastNumber <= SOURCE_PATIENCE) continue;
      source.assembler.close();
      this.sources.delete(name);
    }
    const name = envelope?.source ?? "";
    let source = this.sources.get(name);
    if (source === undefined) {
      source = { assembler: new Assembler(this.shop, this.sink.record && this.finish), lastNumber };
      this.sources.set(name, source);
    }
    source.lastNumber = Math.max(source.lastNumber, lastNumber);
    const kind = text === undefined ? "continuation" : source.assembler.add(text, number, raw, envelope);
    this.sink.line?.(number, kind, source.assembler.open);
    this.release();
  }

  private readonly finish = (record: LogRecord): void => {
    const after = this.finished.findLastIndex((other: LogRecord): boolean => other.line <= record.line);
    this.finished.splice(after + 1, 0, record);
  };

  private release(): void {
    let firstOpen = Number.POSITIVE_INFINITY;
    for (const { assembler } of this.sources.values())
      firstOpen = Math.min(firstOpen, assembler.open?.line ?? firstOpen);
    while ((this.finished[0]?.line ?? firstOpen) < firstOpen) this.sink.record?.(this.finished.shift() as LogRecord);
  }
}
