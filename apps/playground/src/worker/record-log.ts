import type { LogRecord, ParseOptions } from "@logrinse/core";
import { checkParseOptions, createBlockSplitter, diagnose, type ParseBlock, parseBlock } from "@logrinse/core/engine";
import type { CleanedFile } from "./clean-files.ts";
import { headOf } from "./head.ts";
import type { Fit } from "./protocol.ts";

/** The records of one cleaned log. They are parsed again when asked for, a block at a time, so that memory stays flat. */
export class RecordLog {
  readonly #file: CleanedFile;
  readonly #options: ParseOptions;
  /** Each with the place of its first record. */
  readonly #blocks: { readonly block: ParseBlock; readonly first: number }[] = [];
  readonly #counts: { records: number; unparsed: number; unreadTimes: number } = {
    records: 0,
    unparsed: 0,
    unreadTimes: 0,
  };
  #parsed: { readonly first: number; readonly records: readonly LogRecord[] } = { first: 0, records: [] };

  constructor(file: CleanedFile, options: ParseOptions) {
    this.#file = file;
    this.#options = { ...options, file: file.newName, mtime: file.mtime };
    checkParseOptions(this.#options);
  }

  /** The first reading, which gives the records of each block in turn. */
  *read(): Generator<readonly LogRecord[]> {
    const splitter = createBlockSplitter(this.#options);
    for (const bytes of this.#file.log.outputs()) for (const block of splitter.push(bytes)) yield this.#take(block);
    for (const block of splitter.end()) yield this.#take(block);
  }

  /** A record that has been read, by its place from 0. */
  at(place: number): LogRecord {
    const { first, records } = this.#parsed;
    if (place < first || place >= first + records.length) {
      const holder = this.#blocks.findLast((each): boolean => each.first <= place);
      if (holder) this.#parsed = { first: holder.first, records: this.#parse(holder.block) };
    }
    return this.#parsed.records[place - this.#parsed.first] as LogRecord;
  }

  fit(): Fit {
    const { name, log } = this.#file;
    const diagnosis = diagnose(headOf(log), this.#options);
    return { name, diagnosis, lines: log.end.cleanedLine, ...this.#counts };
  }

  #parse(block: ParseBlock): LogRecord[] {
    const records: LogRecord[] = [];
    parseBlock(block, this.#options, (record: LogRecord): void => void records.push(record));
    return records;
  }

  #take(block: ParseBlock): LogRecord[] {
    const records = this.#parse(block);
    const counts = this.#counts;
    this.#blocks.push({ block, first: counts.records });
    counts.records += records.length;
    for (const { format, time, fields } of records) {
      if (format === "unparsed") counts.unparsed++;
      // A time that cannot be read is kept as a field.
      else if (time === undefined && fields.time !== undefined) counts.unreadTimes++;
    }
    return records;
  }
}
