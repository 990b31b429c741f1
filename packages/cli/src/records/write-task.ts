import type { LogRecord } from "@logrinse/core";
import { parseBlock } from "@logrinse/core/engine";
import { KeyWatch, nanosecondsOf, secondsOf, transcribeAccessLog } from "@logrinse/core/internal/query";
import {
  cellsOf,
  createFilter,
  createFormatter,
  type FilterOptions,
  type Formatter,
  type OutputFormat,
  type OutputOptions,
  shapeOf,
} from "@logrinse/core/query";
import { free } from "../memory/buffers.ts";
import type { Done } from "../threads/done.ts";
import { type Batch, ByteWriter } from "./batch.ts";
import { BatchBuilder } from "./batch-builder.ts";
import { type Noted, type Piece, perJob } from "./piece.ts";

/** What `parse` does with each record. */
export interface WriteJob {
  readonly filter: FilterOptions;
  /** `cells` is a line of JSON, for a table whose columns are not known yet. */
  readonly format: OutputFormat | "cells";
  readonly output: OutputOptions;
  readonly before: string;
  readonly after: string;
  /** False where the original lines are read only by a filter. */
  readonly keepRaw: boolean;
  readonly times: boolean;
  readonly templates: boolean;
  /** Every record is written, and marked as a hit or not. */
  readonly context: boolean;
  /** The fields that the user asked for by name. */
  readonly named: readonly string[];
}

const filterFor: typeof createFilter = perJob(createFilter);
const formatterFor: (job: WriteJob) => Formatter = perJob(
  ({ format, output }: WriteJob): Formatter =>
    format === "cells" ? (record) => JSON.stringify(cellsOf(record)) : createFormatter(format, output),
);

/** A template's id is known only on the main thread, so it is left out. Its place is where two ids' texts differ. */
function addWithHole(builder: BatchBuilder, record: LogRecord, write: Formatter): void {
  record.template = 1;
  const text = write(record);
  record.template = 2;
  const other = write(record);
  let hole = text === other ? -1 : text.length - 1;
  while (hole >= 0 && text.charCodeAt(hole) === other.charCodeAt(hole)) hole--;
  builder.addText(hole < 0 ? text : text.slice(0, hole) + text.slice(hole + 1));
  builder.addShape(shapeOf(record.message), hole < 0 ? -1 : Buffer.byteLength(text.slice(0, hole)));
}

function writesAllAsJson({ format, output, filter: { level, since, until, where = [], grep } }: WriteJob): boolean {
  const isFiltered = where.length > 0 || (level ?? since ?? until ?? grep) !== undefined;
  return format === "jsonl" && !isFiltered && output.keys === undefined && !output.terminal;
}

// A block's output is given the room that the last one needed, and a little more.
const SPARE: number = 1.15;
const MAX_GROWTH: number = 32;
let growth: number = 2;

/** Parses, filters and writes one block. */
export function task({ block, parse }: Piece, job: WriteJob): Done<Noted<Batch>> {
  const passes = filterFor(job.filter);
  const format = formatterFor(job);
  const { before, after, keepRaw } = job;
  const write = (record: LogRecord): string => {
    if (parse.raw && !keepRaw) record.raw = undefined;
    return before + format(record) + after;
  };
  const watch = new KeyWatch(job.filter, job.named);
  const size = block.bytes?.length ?? 0;
  const capacity = Math.ceil(size * growth);
  const done = (result: Batch, notes: readonly string[]): Done<Noted<Batch>> => {
    if (block.bytes) free(block.bytes);
    if (size > 0) growth = Math.min(MAX_GROWTH, (SPARE * result.bytes.length) / size);
    return { output: { result, notes, sighting: watch.sighting() }, transfer: [result.bytes.buffer as ArrayBuffer] };
  };
  if (!job.times && !job.templates && !job.context) {
    const writer = new ByteWriter(capacity);
    const onRecord = (record: LogRecord): void => {
      watch.see(record);
      if (passes(record)) writer.text(write(record));
    };
    const onBytes = (bytes: Uint8Array): void => writer.copy(bytes, 0, bytes.length);
    const isWritten = writesAllAsJson(job) && transcribeAccessLog(block, parse, onBytes, onRecord);
    const notes = isWritten ? [] : parseBlock(block, parse, onRecord);
    return done({ bytes: writer.end() }, notes);
  }
  const builder = new BatchBuilder(capacity);
  const notes = parseBlock(block, parse, (record) => {
    watch.see(record);
    const isHit = passes(record);
    if (job.context) builder.addHit(isHit);
    else if (!isHit) return;
    const { time } = record;
    if (job.times) builder.addTime(time ? secondsOf(time) : Number.NaN, time ? nanosecondsOf(time) : 0);
    if (job.templates) addWithHole(builder, record, write);
    else builder.addText(write(record));
  });
  return done({ ...builder.end(), file: parse.file }, notes);
}
