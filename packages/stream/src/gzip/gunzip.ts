import { concatBytes } from "@logrinse/core/engine";
import { hasAt, viewOf } from "../chunks/bytes.ts";
import { DAMAGE, DamageError } from "../chunks/damage.ts";
import type { ByteReader } from "../chunks/reader.ts";
import { looksLikeText } from "../encodings/binary.ts";
import { type Deflate, tallied } from "./deflate.ts";

export const MAGIC = "\x1f\x8b\x08";
const FLAGS = { crc: 2, extra: 4, name: 8, comment: 16, reserved: 0xe0 } as const;
const LONGEST_NAME = 4096;

/**
 * True if the bytes start like gzip.
 * @example
 * isGzip(await reader.peek(3));
 */
export function isGzip(head: Uint8Array): boolean {
  return hasAt(head, 0, MAGIC);
}

/**
 * Reads every member, past zero padding and past damage, and then throws a `DamageError` if there was any. `onHeader`
 * gets the first member's header, with its name and time, for `gzip`.
 * @example
 * for await (const bytes of gunzip(new ByteReader(createReadStream("app.log.gz")), zlibDeflate)) use(bytes);
 */
export async function* gunzip(
  reader: ByteReader,
  deflate: Deflate,
  onHeader?: (header: Uint8Array) => void,
): AsyncGenerator<Uint8Array> {
  let damage: DamageError | undefined;
  for (let first = true; (await reader.peek(1)).length > 0; first = false) {
    if (!isGzip(await reader.peek(MAGIC.length))) {
      // `echo >> app.log.gz` leaves lines that are worth reading.
      const appended = damage === undefined && looksLikeText((await reader.peek(1024)).subarray(0, 1024));
      damage ??= new DamageError(DAMAGE.trailing);
      for await (const bytes of untilMember(reader)) if (appended) yield bytes;
      continue;
    }
    try {
      const header = await readHeader(reader);
      if (first) onHeader?.(header);
      yield* readBody(reader, deflate);
    } catch (error) {
      if (!(error instanceof DamageError)) throw error;
      damage ??= error;
    }
    await reader.skipNuls();
  }
  await reader.next();
  if (damage) throw damage;
}

/** Returns the header without the parts that describe the old bytes. */
async function readHeader(reader: ByteReader): Promise<Uint8Array> {
  const header = Uint8Array.from(await reader.readExactly(10));
  const flags = header[3] as number;
  if (flags & FLAGS.extra) await reader.readExactly(viewOf(await reader.readExactly(2)).getUint16(0, true));
  const name = flags & FLAGS.name ? await readString(reader) : new Uint8Array(0);
  if (flags & FLAGS.comment) await readString(reader);
  if (flags & FLAGS.crc) await reader.readExactly(2);
  header[3] = name.length > 0 ? FLAGS.name : 0;
  header[8] = 0;
  return concatBytes([header, name]);
}

async function* readBody(reader: ByteReader, deflate: Deflate): AsyncGenerator<Uint8Array> {
  const tally = { crc: 0, size: 0 };
  yield* tallied(deflate.inflate(reader), deflate, tally);
  const { crc, size } = tally;
  const trailer = await reader.readExactly(8);
  if (viewOf(trailer).getUint32(0, true) === crc && viewOf(trailer).getUint32(4, true) === size >>> 0) return;
  // A writer that died before the trailer may have been followed by another.
  reader.unread(trailer);
  throw new DamageError(DAMAGE.checksum);
}

/** A string with its closing NUL; empty if it is too long to be a name. */
async function readString(reader: ByteReader): Promise<Uint8Array> {
  const parts: Uint8Array[] = [];
  for (let length = 0; ; ) {
    const chunk = await reader.next();
    if (chunk === undefined) throw new DamageError(DAMAGE.cut);
    const end = chunk.indexOf(0) + 1;
    length += end || chunk.length;
    if (length <= LONGEST_NAME) parts.push(chunk.subarray(0, end || chunk.length));
    if (end === 0) continue;
    reader.unread(chunk.subarray(end));
    return concatBytes(length <= LONGEST_NAME ? parts : []);
  }
}

/** Gives the bytes up to the next member or the end. */
async function* untilMember(reader: ByteReader): AsyncGenerator<Uint8Array> {
  for (let head = await reader.peek(4); head.length > 0; head = await reader.peek(4)) {
    let at = head.indexOf(0x1f);
    while (
      at >= 0 &&
      at + 4 <= head.length &&
      !(hasAt(head, at, MAGIC) && !((head[at + 3] as number) & FLAGS.reserved))
    ) {
      at = head.indexOf(0x1f, at + 1);
    }
    if (at === 0 && head.length >= 4) return;
    yield await reader.read(at > 0 ? at : head.length);
  }
}
