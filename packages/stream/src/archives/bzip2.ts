import library, { type Bits } from "unbzip2-stream/lib/bzip2.js";
import { DAMAGE, DamageError } from "../chunks/damage.ts";
import type { ByteReader } from "../chunks/reader.ts";
import type { Compressed } from "./container.ts";
import type { Codecs } from "./platform.ts";
import { packWithProgram } from "./program.ts";
import { isBzip2 } from "./signatures.ts";

/** 900,000 symbols of 20 bits, and the tables. */
const LARGEST_BLOCK = 2_400_000;
const PIECE = 256 * 1024;

export function openBzip2(reader: ByteReader, codecs: Codecs): Compressed {
  return { content: readStreams(reader), pack: packWithProgram("bzip2", codecs) };
}

/** The library's own stream has no back-pressure and cannot tell a cut from corruption, so its blocks are read from here. */
async function* readStreams(reader: ByteReader): AsyncGenerator<Uint8Array> {
  // It keeps its tables on `this`.
  const bzip2: typeof library = Object.create(library);
  const withBits = createBitReader(reader);
  for (let head = await reader.peek(10); head.length > 0; head = await reader.peek(10)) {
    if (!isBzip2(head)) throw new DamageError(DAMAGE.trailing);
    const work = new Int32Array(100_000 * (await withBits((bits: Bits): number => bzip2.header(bits))));
    for (let crc: number | null = 0; crc !== null; ) {
      const before: number = crc;
      const pieces: Uint8Array[] = [];
      let piece = new Uint8Array(0);
      let length = 0;
      const put = (byte: number): void => {
        if (length === piece.length) {
          piece = new Uint8Array(PIECE);
          pieces.push(piece);
          length = 0;
        }
        piece[length++] = byte;
      };
      crc = await withBits((bits: Bits): number | null => bzip2.decompress(bits, put, work, work.length, before));
      yield* pieces.slice(0, -1);
      yield piece.subarray(0, length);
    }
    await reader.skipNuls();
  }
  await reader.next();
}

/** Runs a step that needs a block's bits at hand, and reads past those that it used. */
function createBitReader(reader: ByteReader): <T>(step: (bits: Bits) => T) => Promise<T> {
  let position = 0;
  return async <T>(step: (bits: Bits) => T): Promise<T> => {
    const bytes = await reader.peek(LARGEST_BLOCK);
    const bits = (count: number | null): number => {
      const end = count === null ? (position + 7) & ~7 : position + count;
      if (end > bytes.length * 8) throw new DamageError(DAMAGE.cut);
      let value = 0;
      for (; position < end; position++)
        value = (value << 1) | (((bytes[position >> 3] as number) >> (~position & 7)) & 1);
      return value;
    };
    let result: T;
    try {
      result = step(bits);
    } catch (error) {
      throw error instanceof DamageError ? error : new DamageError(DAMAGE.corrupt);
    }
    await reader.read(position >> 3);
    position &= 7;
    return result;
  };
}
