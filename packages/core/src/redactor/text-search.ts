import { ChunkReader } from "../clean/chunk-reader.ts";
import type { CompiledOptions } from "../clean/compiled.ts";
import { TextCursor } from "../text/cursor.ts";
import { encodeText } from "../text/utf8.ts";

/** What takes the place of a span of a string. */
export interface Replacement {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** Gives a string's replacements, in order. */
export type TextSearch = (text: string) => readonly Replacement[];

const NONE: readonly Replacement[] = [];
/** Allocating bytes would cost more than searching a short line. */
const REUSED_BYTES: number = 1 << 14;

/** Reads a string as cleaning reads a chunk, and so sees through the same encodings and dumps. */
export function createTextSearch(options: CompiledOptions): TextSearch {
  const encoder = new TextEncoder();
  const reused = new Uint8Array(REUSED_BYTES);

  function bytesOf(text: string): Uint8Array {
    const isAscii = text.length * 3 <= REUSED_BYTES && encoder.encodeInto(text, reused).written === text.length;
    return isAscii ? reused.subarray(0, text.length) : encodeText(text);
  }

  return (text) => {
    const bytes = bytesOf(text);
    const reader = new ChunkReader(options, bytes, "\n", false, undefined);
    reader.run();
    const { edits } = reader.writer;
    if (edits.length === 0) return NONE;
    const cursor = bytes.length === text.length ? undefined : new TextCursor(bytes);
    return edits.map(({ start, end, replacement }) => ({
      start: cursor?.unitAt(start) ?? start,
      end: cursor?.unitAt(end) ?? end,
      text: replacement,
    }));
  };
}

export function applyReplacements(text: string, replacements: readonly Replacement[]): string {
  let result = "";
  let from = 0;
  for (const replacement of replacements) {
    result += text.slice(from, replacement.start) + replacement.text;
    from = replacement.end;
  }
  return result + text.slice(from);
}
