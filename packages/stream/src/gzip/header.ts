import { concatBytes } from "@logrinse/core/internal/text";
import { viewOf } from "../chunks/bytes.ts";
import { DAMAGE, DamageError } from "../chunks/damage.ts";
import type { ByteReader } from "../chunks/reader.ts";

export const FLAGS = { crc: 2, extra: 4, name: 8, comment: 16, reserved: 0xe0 } as const;
const LONGEST_STRING = 1 << 20;
const NOTHING = new Uint8Array(0);

/** A gzip member's header. A field that it lacks is empty. */
export interface GzipHeader {
  /** The first ten bytes, with the time. */
  readonly fixed: Uint8Array;
  readonly extra: Uint8Array;
  readonly name: Uint8Array;
  readonly comment: Uint8Array;
}

export async function readHeader(reader: ByteReader): Promise<GzipHeader> {
  const fixed = Uint8Array.from(await reader.readExactly(10));
  const flags = fixed[3] as number;
  const extraSize = flags & FLAGS.extra ? viewOf(await reader.readExactly(2)).getUint16(0, true) : 0;
  const extra = Uint8Array.from(await reader.readExactly(extraSize));
  const name = flags & FLAGS.name ? await readString(reader) : NOTHING;
  const comment = flags & FLAGS.comment ? await readString(reader) : NOTHING;
  if (flags & FLAGS.crc) await reader.readExactly(2);
  return { fixed, extra, name, comment };
}

/** Leaves out the parts that describe the old bytes. */
export function writeHeader({ fixed, name, comment }: GzipHeader): Uint8Array {
  const start = Uint8Array.from(fixed);
  start[3] = (name.length > 0 ? FLAGS.name : 0) | (comment.length > 0 ? FLAGS.comment : 0);
  start[8] = 0;
  return concatBytes([start, ...[name, comment].flatMap((text) => (text.length > 0 ? [text, Uint8Array.of(0)] : []))]);
}

/** The bytes before a NUL; none if they are too many to be a name or a comment. */
async function readString(reader: ByteReader): Promise<Uint8Array> {
  const parts: Uint8Array[] = [];
  for (let length = 0; ; ) {
    const chunk = await reader.next();
    if (chunk === undefined) throw new DamageError(DAMAGE.cut);
    const end = chunk.indexOf(0);
    const part = end < 0 ? chunk : chunk.subarray(0, end);
    length += part.length;
    if (length <= LONGEST_STRING) parts.push(Uint8Array.from(part));
    if (end < 0) continue;
    reader.unread(chunk.subarray(end + 1));
    return concatBytes(length <= LONGEST_STRING ? parts : []);
  }
}
