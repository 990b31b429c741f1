import { hasAt, viewOf } from "../chunks/bytes.ts";
import { DAMAGE, DamageError } from "../chunks/damage.ts";
import type { ByteReader } from "../chunks/reader.ts";
import { looksLikeText } from "../encodings/binary.ts";
import { type Deflate, type Tally, tallied } from "./deflate.ts";
import { FLAGS, type GzipHeader, readHeader, writeHeader } from "./header.ts";

const MAGIC = "\x1f\x8b\x08";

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
  let members = 0;
  yield* readMembers(reader, deflate, (header: GzipHeader): void => {
    if (members++ === 0) onHeader?.(writeHeader({ ...header, comment: new Uint8Array(0) }));
  });
}

/** As `gunzip`, with every member's header. `onGap` is told how many bytes had been given when a member broke off. */
export async function* readMembers(
  reader: ByteReader,
  deflate: Deflate,
  onHeader: (header: GzipHeader) => void,
  onGap?: (position: number) => void,
): AsyncGenerator<Uint8Array> {
  let damage: DamageError | undefined;
  let given = 0;
  while ((await reader.peek(1)).length > 0) {
    if (!isGzip(await reader.peek(MAGIC.length))) {
      // `echo >> app.log.gz` leaves lines that are worth reading.
      const appended = damage === undefined && looksLikeText((await reader.peek(1024)).subarray(0, 1024));
      damage ??= new DamageError(DAMAGE.trailing);
      for await (const bytes of untilMember(reader)) {
        if (!appended) continue;
        given += bytes.length;
        yield bytes;
      }
      continue;
    }
    const tally = { crc: 0, size: 0 };
    try {
      onHeader(await readHeader(reader));
      yield* readBody(reader, deflate, tally);
    } catch (error) {
      if (!(error instanceof DamageError)) throw error;
      damage ??= error;
      onGap?.(given + tally.size);
    }
    given += tally.size;
    await reader.skipNuls();
  }
  await reader.next();
  if (damage) throw damage;
}

async function* readBody(reader: ByteReader, deflate: Deflate, tally: Tally): AsyncGenerator<Uint8Array> {
  yield* tallied(deflate.inflate(reader), deflate, tally);
  const { crc, size } = tally;
  const trailer = await reader.readExactly(8);
  if (viewOf(trailer).getUint32(0, true) === crc && viewOf(trailer).getUint32(4, true) === size >>> 0) return;
  // A writer that died before the trailer may have been followed by another.
  reader.unread(trailer);
  throw new DamageError(DAMAGE.checksum);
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
