import type { LogRecord } from "../../records/record.ts";
import { MAX_RECORD_BYTES } from "../../text/limits.ts";
import { STRETCH_BYTES } from "../../text/stretches.ts";
import { decodeText } from "../../text/utf8.ts";
import { LineReader, type Position } from "../assemble/line-reader.ts";
import { guardBigInts } from "../assemble/records.ts";
import { type Layout, notesOn } from "../detect/layout.ts";
import { LineSplitter } from "../lines.ts";
import { LogReader } from "../log-reader.ts";
import type { ParseOptions } from "../options.ts";

/** Whole records of one log, as plain data: either their UTF-8 `bytes`, in a buffer of their own, or the `records`. */
export interface ParseBlock {
  readonly bytes?: Uint8Array;
  /** What the rest of the log means to the bytes. It is for `parseBlock` alone, and a whole log has none. */
  readonly start?: unknown;
  readonly records?: readonly LogRecord[];
  readonly notes?: readonly string[];
}

/** What a block's `start` is. */
export interface BlockStart {
  readonly layout: Layout;
  readonly position: Position;
}

/** Where to cut bytes, at `end` or just before, so that no character is cut. */
export function characterStart(bytes: Uint8Array, end: number): number {
  for (let at = end - 1; at >= 0 && at >= end - 3; at--) {
    const byte = bytes[at] as number;
    if (byte < 0x80) break;
    if (byte >= 0xc0) return at;
  }
  return end;
}

/** Decodes bytes into something that takes text. */
export function pushBytes(target: { push(text: string): void }, bytes: Uint8Array): void {
  for (let at = 0; at < bytes.length; ) {
    const end = at + STRETCH_BYTES >= bytes.length ? bytes.length : characterStart(bytes, at + STRETCH_BYTES);
    target.push(decodeText(bytes.subarray(at, end)));
    at = end;
  }
}

/**
 * Parses a block, on any thread and in any order, with the options that its splitter had. Gives the notes for the
 * user, which only one block of a log has.
 * @example
 * for (const block of splitter.end()) parseBlock(block, options, (record) => console.log(record.message));
 */
export function parseBlock(block: ParseBlock, options: ParseOptions, onRecord: (record: LogRecord) => void): string[] {
  const { bytes, start, records = [], notes = [] } = block;
  for (const record of records) {
    // A copy made for another thread has lost the guard.
    guardBigInts(record);
    onRecord(record);
  }
  if (bytes === undefined) return [...notes];
  if (start === undefined) {
    const log = new LogReader(options, { record: onRecord });
    pushBytes(log, bytes);
    log.end();
    return notesOn(log.reader?.layout);
  }
  const { layout, position } = start as BlockStart;
  const reader = new LineReader(layout, options, { record: onRecord }, position);
  const splitter = new LineSplitter((line: string, piece: number): void => reader.add(line, piece), MAX_RECORD_BYTES);
  pushBytes(splitter, bytes);
  splitter.end();
  reader.close();
  return [];
}
