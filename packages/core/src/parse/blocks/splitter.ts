import type { LogRecord } from "../../records/record.ts";
import { countManyLineEnds } from "../../scan/count-lines.ts";
import { MAX_RECORD_BYTES } from "../../text/limits.ts";
import type { LineReader } from "../assemble/line-reader.ts";
import { notesOn } from "../detect/layout.ts";
import { LineSplitter } from "../lines.ts";
import { LogReader } from "../log-reader.ts";
import type { ParseOptions } from "../options.ts";
import { characterStart, type ParseBlock, pushBytes } from "./block.ts";
import { canBeCut, findCut } from "./cuts.ts";

/** Cuts one log's UTF-8 bytes into blocks that can be parsed apart. */
export interface BlockSplitter {
  push(bytes: Uint8Array): ParseBlock[];
  /** For a slow pipe: gives the records that are complete, without waiting for a block to fill. */
  release(): ParseBlock[];
  /** For a live log, as in `Parser`. */
  flush(): ParseBlock[];
  end(): ParseBlock[];
}

const SAMPLE_STEP = 16 * 1024;

/** What cannot be cut (the sample, a live log's lines, a record larger than a block) is parsed here, by `log`. */
class Splitter implements BlockSplitter {
  private readonly log: LogReader;
  /** The held bytes are its first `size`. */
  private buffer: Uint8Array = new Uint8Array(0);
  private size: number = 0;
  /** What the held bytes start at. */
  private place: "log" | "cut" | "anywhere" = "log";
  private readonly records: LogRecord[] = [];
  private readonly blocks: ParseBlock[] = [];
  private noted = false;

  constructor(
    options: ParseOptions,
    private readonly blockBytes: number,
  ) {
    this.log = new LogReader(options, { record: (record: LogRecord): void => void this.records.push(record) });
  }

  push(bytes: Uint8Array): ParseBlock[] {
    for (let at = 0; at < bytes.length; at += this.blockBytes) {
      this.add(bytes.subarray(at, at + this.blockBytes));
      if (this.size >= this.blockBytes) this.hold(this.cut(this.takeHeld()));
    }
    return this.takeBlocks();
  }

  release(): ParseBlock[] {
    this.hold(this.readHere(this.takeHeld()));
    return this.takeBlocks();
  }

  flush(): ParseBlock[] {
    this.hold(this.readHere(this.takeHeld()));
    this.log.flush();
    return this.takeBlocks();
  }

  end(): ParseBlock[] {
    const bytes = this.takeHeld();
    const { reader } = this.log;
    if (this.place === "anywhere") {
      pushBytes(this.log, bytes);
      this.log.end();
    } else if (bytes.length > 0) {
      this.blocks.push({ bytes, start: reader && { layout: reader.layout, position: reader.position } });
    }
    return this.takeBlocks();
  }

  /** The held bytes, in a buffer of their own. */
  private takeHeld(): Uint8Array {
    const bytes = this.buffer.subarray(0, this.size);
    this.hold(new Uint8Array(0));
    return bytes;
  }

  private hold(bytes: Uint8Array): void {
    this.buffer = bytes;
    this.size = bytes.length;
  }

  private add(part: Uint8Array): void {
    const size = this.size + part.length;
    if (size > this.buffer.length) {
      // Large parts are likely to go on coming, and then a block is copied only once.
      const larger = new Uint8Array(Math.max(size, Math.min(size * 4, this.size + this.blockBytes)));
      larger.set(this.buffer.subarray(0, this.size));
      this.buffer = larger;
    }
    this.buffer.set(part, this.size);
    this.size = size;
  }

  /** Parses bytes here, and gives back the end of a character that may be unfinished. */
  private readHere(bytes: Uint8Array): Uint8Array {
    const end = characterStart(bytes, bytes.length);
    if (end > 0) this.place = "anywhere";
    pushBytes(this.log, bytes.subarray(0, end));
    return bytes.slice(end);
  }

  /** Makes what blocks it can, and gives back the bytes that are left. */
  private cut(given: Uint8Array): Uint8Array {
    let bytes = given;
    while (!this.log.settled && bytes.length > SAMPLE_STEP) {
      bytes = bytes.subarray(SAMPLE_STEP - this.readHere(bytes.subarray(0, SAMPLE_STEP)).length);
    }
    const { reader, settled } = this.log;
    if (!settled || reader === undefined || !canBeCut(reader)) return this.readHere(bytes);
    const last = findCut(bytes, "last", reader);
    const first = this.place === "cut" || last === undefined ? 0 : findCut(bytes, "first", reader);
    if (first === undefined || last === undefined) return this.readHere(bytes);
    pushBytes(this.log, bytes.subarray(0, first));
    reader.close();
    this.queueRecords();
    this.place = "cut";
    if (last > first) {
      this.blocks.push({
        bytes: bytes.subarray(first, last),
        start: { layout: reader.layout, position: reader.position },
      });
      this.pass(bytes.subarray(first, last), reader);
    }
    return bytes.slice(last);
  }

  /** Moves the position past a block, as cheaply as the layout allows. */
  private pass(bytes: Uint8Array, reader: LineReader): void {
    const { mark, directives } = reader.position;
    const hasHeaders = directives !== undefined || ["w3c", "zeek"].includes(reader.layout.name);
    if (mark === undefined && !hasHeaders) {
      reader.skip(countManyLineEnds(bytes));
      return;
    }
    reader.startSkimming();
    pushBytes(
      new LineSplitter((line: string, piece: number): void => reader.skim(line, piece), MAX_RECORD_BYTES),
      bytes,
    );
  }

  private queueRecords(): void {
    const notes = this.noted ? [] : notesOn(this.log.reader?.layout);
    this.noted ||= notes.length > 0;
    if (this.records.length > 0 || notes.length > 0) this.blocks.push({ records: this.records.splice(0), notes });
  }

  private takeBlocks(): ParseBlock[] {
    this.queueRecords();
    return this.blocks.splice(0);
  }
}

/**
 * Makes a splitter whose blocks, each given to `parseBlock`, have in their order the records that `parse` gives.
 * It copies what it keeps, so the bytes that it is given can be reused.
 * @example
 * const splitter = createBlockSplitter({ file: "app.log" });
 * const blocks = [...splitter.push(bytes), ...splitter.end()];
 */
export function createBlockSplitter(options: ParseOptions = {}, blockBytes: number = 1024 * 1024): BlockSplitter {
  return new Splitter(options, blockBytes);
}
