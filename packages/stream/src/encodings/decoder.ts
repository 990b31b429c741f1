import { concatBytes } from "@logrinse/core/internal/text";
import { CR, hasAt, LF, NUL } from "../chunks/bytes.ts";
import { checkEncoding, createLegacyCodec } from "./legacy.ts";
import { createLegacyLines, type NarrowDecoder } from "./narrow.ts";
import { type Rewritten, Runs } from "./runs.ts";
import { findWide, LOOK_BACK, markAt } from "./sniff.ts";
import { type Codec, UTF8 } from "./utf8.ts";
import { decodeWide, UTF16BE, UTF16LE, type WideCodec } from "./utf16.ts";

/** Turns one log's bytes into UTF-8, and its rewritten text back. */
export interface Decoder {
  /** UTF-8 passes with no copy, so leave `bytes` unchanged. An unfinished line may be held back. */
  push(bytes: Uint8Array): Uint8Array[];
  end(): Uint8Array[];
  /** The encoding of the first text. */
  encoding(): string;
  /** Writes each block's output as its input was written. The inputs must add up to the decoded text. */
  encode(blocks: AsyncIterable<Rewritten>): AsyncIterable<Uint8Array>;
}

/**
 * Finds UTF-8 and UTF-16 by content, also where a file changes from one to the other. `encoding` names the encoding
 * of other text; without it, bytes that are not UTF-8 pass unchanged. Text that is not edited comes back byte for byte.
 * @example
 * const decoder = createDecoder("shift_jis");
 * const utf8 = [...decoder.push(bytes), ...decoder.end()];
 */
export function createDecoder(encoding?: string): Decoder {
  return createEncodingDecoder(encoding);
}

/** A decoder that can also write blocks back one by one, without waiting. */
export interface EncodingDecoder extends Decoder {
  readonly runs: Pick<Runs, "encode" | "end">;
}

export function createEncodingDecoder(encoding?: string): EncodingDecoder {
  const named = encoding === undefined ? UTF8.name : checkEncoding(encoding);
  const runs = new Runs();
  let out: Uint8Array[] = [];
  let held: Uint8Array = new Uint8Array(0);
  let received = 0;
  let started = false;
  let untouched = true;
  let wide = [UTF16LE, UTF16BE].find((codec: WideCodec): boolean => codec.name === named);

  function emit(codec: Codec, utf8: Uint8Array): void {
    runs.add(codec, utf8.length);
    if (utf8.length > 0) out.push(utf8);
  }

  // The engine itself reads stray bytes as Windows-1252.
  const narrow: NarrowDecoder =
    wide || named === UTF8.name || named === "windows-1252"
      ? (bytes: Uint8Array): void => emit(UTF8, bytes)
      : createLegacyLines(createLegacyCodec(named), emit);

  /** Goes on in UTF-16, and returns the bytes after its mark. */
  function enterWide(bytes: Uint8Array, high: 0 | 1): Uint8Array {
    wide = high === 1 ? UTF16LE : UTF16BE;
    untouched = false;
    if (markAt(bytes, 0) !== high) return bytes;
    runs.add(wide, 0, Uint8Array.from(bytes.subarray(0, 2)));
    return bytes.subarray(2);
  }

  function readMark(bytes: Uint8Array): Uint8Array {
    started = true;
    const high = markAt(bytes, 0);
    if (high !== undefined) return enterWide(bytes, high);
    if (!hasAt(bytes, 0, "\xef\xbb\xbf")) return bytes;
    runs.add(UTF8, 0, Uint8Array.of(0xef, 0xbb, 0xbf));
    wide = undefined;
    return bytes.subarray(3);
  }

  /** Decodes what can be judged, and returns the rest. */
  function decode(bytes: Uint8Array, final: boolean): Uint8Array {
    if (!started && !final && bytes.length < (bytes[0] === 0xef ? 3 : 2)) return bytes;
    let rest = started ? bytes : readMark(bytes);
    for (;;) {
      if (wide) {
        const { utf8, used, stop } = decodeWide(rest, wide, final);
        emit(wide, utf8);
        rest = rest.subarray(used);
        untouched = false;
        if (stop === "more") return rest;
        if (stop === "narrow") wide = undefined;
        else if (stop === "swapped") rest = enterWide(rest, wide.high === 1 ? 0 : 1);
        else {
          emit(UTF8, rest.subarray(0, 1));
          rest = rest.subarray(1);
        }
        continue;
      }
      const offset = received - rest.length;
      const found = findWide(rest, offset, untouched && offset === 0);
      const end = found?.at ?? (final ? rest.length : endOfJudged(rest));
      narrow(rest.subarray(0, end), final || found !== undefined);
      if (found === undefined) return rest.subarray(end);
      rest = enterWide(rest.subarray(end), found.high);
    }
  }

  function take(bytes: Uint8Array, final: boolean): Uint8Array[] {
    out = [];
    received += bytes.length;
    const reach = LOOK_BACK + 8;
    const apart = started && !wide && bytes.length > reach && !bytes.subarray(0, reach).includes(NUL);
    if (apart && !held.includes(NUL)) narrow(held, false);
    else if (held.length > 0) bytes = concatBytes([held, bytes]);
    held = decode(bytes, final);
    return out;
  }

  return {
    runs,
    push: (bytes: Uint8Array): Uint8Array[] => take(bytes, false),
    end: (): Uint8Array[] => take(new Uint8Array(0), true),
    encoding: (): string => runs.first?.name ?? named,
    async *encode(blocks: AsyncIterable<Rewritten>): AsyncGenerator<Uint8Array> {
      for await (const block of blocks) yield* runs.encode(block);
      yield* runs.end();
    },
  };
}

/** Where the bytes start that may yet prove to be UTF-16: after the last line end that cannot be half of a unit. */
function endOfJudged(bytes: Uint8Array): number {
  const limit = Math.max(0, bytes.length - LOOK_BACK - 8);
  for (let at = bytes.length - 1; at >= limit; at--) {
    if (bytes[at] !== LF && bytes[at] !== CR) continue;
    if (bytes[at - 1] !== NUL && bytes[at + 1] !== NUL && markAt(bytes, at - 2) === undefined) return at + 1;
  }
  return limit;
}

/**
 * A log's chunks as UTF-8. If the source fails, the text before the failure is given first.
 * @example
 * for await (const utf8 of decodeChunks(createReadStream("app.log"), createDecoder())) use(utf8);
 */
export async function* decodeChunks(chunks: AsyncIterable<Uint8Array>, decoder: Decoder): AsyncGenerator<Uint8Array> {
  try {
    for await (const chunk of chunks) yield* decoder.push(chunk);
  } catch (error) {
    yield* decoder.end();
    throw error;
  }
  yield* decoder.end();
}
