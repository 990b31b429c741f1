import { LogrinseError } from "../errors/logrinse-error.ts";
import { originalEnd, stripArtifacts } from "../repair/artifacts.ts";
import { findSplits, type Split } from "../repair/splits.ts";
import { TextCursor } from "../text/cursor.ts";
import { MAX_RECORD_BYTES } from "../text/limits.ts";
import { afterLastLineEnd, CR, endOfLine, LF } from "../text/line-ends.ts";
import { concatBytes, decodeText } from "../text/utf8.ts";
import { repairsOf } from "./compile.ts";
import type { CleanOptions } from "./options.ts";

/** A stretch of input that can be cleaned with little knowledge of the rest. Plain data. */
export interface Chunk {
  /** In a buffer of their own, which can be transferred to a worker. */
  readonly bytes: Uint8Array;
  /**
   * `record`: at a line end or after a separator. `input`: nothing that follows bears on it. `padding`: it is all NUL
   * bytes, and more follow.
   */
  readonly ends: "record" | "input" | "padding";
  /** It starts inside a line. */
  readonly midLine: boolean;
  /** The file's own line end. */
  readonly lineEnd: string;
}

/** Cuts bytes into chunks. It copies what it keeps, so the bytes that it is given can be reused. */
export interface Chunker {
  push(bytes: Uint8Array): Chunk[];
  end(): Chunk[];
}

/** Large enough that handing a chunk on costs next to nothing. */
const CHUNK_BYTES: number = 1 << 20;
/** A long line is decoded whole, so its pieces are smaller. */
const PIECE_BYTES: number = 1 << 18;
const QUOTE: number = 34;
const LINE_END_WINDOW: number = 1 << 16;
/** Text this close to the end of an unfinished line could still turn out to be part of an artifact or a head. */
const UNSETTLED: number = 1 << 12;

/**
 * Makes a chunker. Whole lines come out at once; only an unfinished one is held.
 * @throws LogrinseError from `push`, if a record is over 64 MiB.
 * @example
 * const chunker = createChunker();
 * const chunks = [...chunker.push(bytes), ...chunker.end()];
 */
export function createChunker(options?: CleanOptions): Chunker {
  const repairs = repairsOf(options);
  let held: Uint8Array[] = [];
  let heldBytes = 0;
  let nextTry = PIECE_BYTES;
  let lineEnd: string | undefined;
  let midLine = false;
  let inPadding = false;
  let ready: Chunk[] = [];

  function emit(parts: readonly Uint8Array[], ends: Chunk["ends"]): void {
    const bytes = parts.length === 1 ? new Uint8Array(parts[0] as Uint8Array) : concatBytes(parts);
    lineEnd ??= firstLineEnd(bytes);
    ready.push({ bytes, ends, midLine, lineEnd });
    inPadding = ends === "padding";
    midLine = bytes.length > 0 && bytes.at(-1) !== LF && bytes.at(-1) !== CR;
  }

  function hold(rest: Uint8Array): void {
    held = rest.length > 0 ? [rest] : [];
    heldBytes = rest.length;
    nextTry = Math.min(Math.max(PIECE_BYTES, heldBytes * 2), MAX_RECORD_BYTES + 2 * UNSETTLED);
  }

  function add(bytes: Uint8Array): void {
    const cut = afterLastLineEnd(bytes);
    if (cut > 0 || held.at(-1)?.at(-1) === CR) {
      emit([...held, bytes.subarray(0, cut)], "record");
      hold(bytes.slice(cut));
      return;
    }
    for (let at = 0; at < bytes.length; at += PIECE_BYTES) {
      const piece = bytes.slice(at, at + PIECE_BYTES);
      held.push(piece);
      heldBytes += piece.length;
      if (heldBytes >= nextTry && piece.at(-1) !== CR) cutLongLine(concatBytes(held));
    }
  }

  function cutLongLine(line: Uint8Array): void {
    let padding = 0;
    while (padding <= PIECE_BYTES && padding < line.length && line[padding] === 0) padding++;
    if (padding > PIECE_BYTES && (inPadding || !midLine)) {
      // Rotation by copy and truncate can leave gigabytes of these. Lines that wait for the next one must wait no longer.
      if (!midLine) emit([], "input");
      emit([line.subarray(0, PIECE_BYTES)], "padding");
      hold(line.subarray(PIECE_BYTES));
      return;
    }
    const full = line.length > MAX_RECORD_BYTES + UNSETTLED;
    // Only a JSON string can hold a separator, so where there is no quote mark, the line's end can be judged alone.
    const near = line.includes(QUOTE) ? 0 : Math.max(0, line.length - 4 * UNSETTLED);
    const cut = (near > 0 && lastCut(line, near, full)) || lastCut(line, 0, full);
    if (cut === 0 && full) {
      throw new LogrinseError("a record is longer than 64 MiB; if separators divide it, try --split all");
    }
    if (cut > 0) emit([line.subarray(0, cut)], "record");
    hold(line.subarray(cut));
  }

  /** The end of the last separator past `from` that surely ends a record, or 0. */
  function lastCut(line: Uint8Array, from: number, full: boolean): number {
    const decoded = decodeText(line.subarray(from));
    const { text, cuts } = stripArtifacts(decoded, repairs.removeArtifacts);
    const settled = ({ start, end, certain }: Split): boolean =>
      (certain || full) && end + UNSETTLED <= text.length && (from === 0 || start >= UNSETTLED);
    const split = findSplits(text, repairs.endsRecord, false).findLast(settled);
    if (split === undefined) return 0;
    const end = originalEnd(cuts, split.end);
    return decoded.length === line.length - from ? from + end : new TextCursor(line, from).byteAt(end);
  }

  function take(): Chunk[] {
    const chunks = ready;
    ready = [];
    return chunks;
  }

  return {
    push(given: Uint8Array): Chunk[] {
      // A plain view, because a subclass such as Node's Buffer is slower to cut.
      const bytes = new Uint8Array(given.buffer, given.byteOffset, given.length);
      for (let at = 0; at < bytes.length; at += CHUNK_BYTES) add(bytes.subarray(at, at + CHUNK_BYTES));
      return take();
    },
    end(): Chunk[] {
      emit(held, "input");
      hold(new Uint8Array(0));
      return take();
    },
  };
}

function firstLineEnd(bytes: Uint8Array): string {
  const at = endOfLine(bytes.subarray(0, LINE_END_WINDOW), 0);
  if (at === LINE_END_WINDOW || bytes[at] !== CR) return "\n";
  return bytes[at + 1] === LF ? "\r\n" : "\r";
}
