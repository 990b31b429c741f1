import { DAMAGE, DamageError } from "../chunks/damage.ts";
import type { ByteReader } from "../chunks/reader.ts";
import { crc32 } from "./crc32.ts";
import { type Deflate, LEVEL } from "./deflate.ts";

/** Deflate expands a thousandfold at most, so small steps keep memory flat. */
const STEP = 8 * 1024;

/** What pako keeps of zlib's own state. */
interface Internals {
  readonly ended: boolean;
  readonly strm: { readonly avail_in: number; readonly output: Uint8Array; readonly next_out: number };
}

/** Deflate in JavaScript. `DecompressionStream` cannot say where a member ends, and drops output when it fails. */
export const portableDeflate: Deflate = {
  async *inflate(reader: ByteReader): AsyncGenerator<Uint8Array> {
    const { Inflate } = await import("pako");
    const inflater = new Inflate({ raw: true }) as InstanceType<typeof Inflate> & Internals;
    const ready: Uint8Array[] = [];
    let given = 0;
    inflater.onData = (bytes: Uint8Array): void => {
      ready.push(bytes.subarray(given));
      given = 0;
    };
    while (!inflater.ended) {
      const input = await reader.next(STEP);
      if (input === undefined) throw new DamageError(DAMAGE.cut);
      inflater.push(input);
      const { output, next_out: filled, avail_in: unused } = inflater.strm;
      // pako hands over only full buffers, and the last one of a sound stream.
      if (inflater.err !== 0 || (!inflater.ended && filled < output.length)) {
        ready.push(output.subarray(given, filled));
        given = filled;
      }
      if (inflater.ended) reader.unread(input.subarray(input.length - unused));
      yield* ready.splice(0);
    }
    if (inflater.err !== 0) throw new DamageError(DAMAGE.corrupt);
  },

  async deflateBlock(block: Uint8Array, dictionary: Uint8Array | undefined): Promise<Uint8Array> {
    const { Deflate: Deflater, constants } = await import("pako");
    const deflater = new Deflater({ raw: true, level: LEVEL, chunkSize: block.length * 2 + 1024, dictionary });
    let output: Uint8Array = new Uint8Array(0);
    deflater.onData = (bytes: Uint8Array): void => {
      output = bytes;
    };
    deflater.push(block, constants.Z_SYNC_FLUSH);
    return output;
  },

  crc32,
};
