import { concatBytes } from "@logrinse/core/internal/text";
import { CR, LF } from "../chunks/bytes.ts";
import type { LegacyCodec } from "./legacy.ts";
import { type Codec, countMultibyte, UTF8 } from "./utf8.ts";

/** A longer line is judged by its start. */
const JUDGED_LINE = 64 * 1024;

/** Takes narrow bytes. `final` says that no more follow at once. */
export type NarrowDecoder = (bytes: Uint8Array, final: boolean) => void;

/**
 * Decodes a legacy encoding, but leaves lines that are UTF-8 as they are: one archive often holds both, and a
 * multi-byte encoding would swallow the ASCII letter after a UTF-8 character.
 */
export function createLegacyLines(legacy: LegacyCodec, emit: (codec: Codec, utf8: Uint8Array) => void): NarrowDecoder {
  let held: Uint8Array = new Uint8Array(0);
  let codec: Codec = legacy;
  let judged = false;

  function judge(line: Uint8Array): Codec {
    const start = line.subarray(0, JUDGED_LINE);
    const cut = line.length >= JUDGED_LINE;
    const count = countMultibyte(start, cut);
    if (count < 0 || (count === 0 && cut)) return legacy;
    if (count === 0) return codec;
    // One or two legacy characters can be valid UTF-8 by chance.
    const chance = legacy.multibyte && count < 3 && codec === legacy && legacy.decode(start, !cut).valid;
    return chance ? legacy : UTF8;
  }

  return (bytes: Uint8Array, final: boolean): void => {
    const data = held.length > 0 ? concatBytes([held, bytes]) : bytes;
    let done = 0;
    const pass = (end: number, whole: boolean): void => {
      const piece = data.subarray(done, end);
      const { utf8, used } = codec === legacy ? legacy.decode(piece, whole) : { utf8: piece, used: piece.length };
      emit(codec, utf8);
      done += used;
    };
    let start = 0;
    while (start < data.length) {
      let end = start;
      while (end < data.length && data[end] !== LF && data[end] !== CR) end++;
      const whole = end < data.length || final;
      if (!whole && !judged && end - start < JUDGED_LINE) break;
      end = Math.min(end + 1, data.length);
      const next = judged ? codec : judge(data.subarray(start, end));
      if (next !== codec) pass(start, true);
      codec = next;
      judged = !whole;
      start = end;
    }
    pass(start, !judged);
    held = data.subarray(done);
  };
}
