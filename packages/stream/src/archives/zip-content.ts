import { hasAt, indexOfText, viewOf } from "../chunks/bytes.ts";
import { DAMAGE, DamageError } from "../chunks/damage.ts";
import { ByteReader } from "../chunks/reader.ts";
import { slice } from "../chunks/slices.ts";
import { tallied } from "../gzip/deflate.ts";
import type { Compressed } from "./container.ts";
import type { Codecs } from "./platform.ts";
import { FLAG, type Local, METHOD, SIGNATURE } from "./zip-records.ts";

/** Methods whose data is the same as in a file of their own. */
const OTHER_METHODS: Readonly<Record<number, () => Promise<(reader: ByteReader, codecs: Codecs) => Compressed>>> = {
  12: async () => (await import("./bzip2.ts")).openBzip2,
  93: async () => (await import("./zstd.ts")).openZstd,
  95: async () => (await import("./xz.ts")).openXz,
};
/** A descriptor in its 64-bit form, and the start of the next record. */
const DESCRIPTOR_REACH = 26;

/** A member's data, and a way to get past what was not read of it. */
export interface ZipContent {
  readonly content: AsyncIterable<Uint8Array>;
  /** Returns the member's damage, if it has any. */
  finish(): Promise<DamageError | undefined>;
}

export function refusalOf({ flags, method }: Local): string | undefined {
  if (flags & FLAG.encrypted) return "it is encrypted; unpack it first";
  if (method === METHOD.stored || method === METHOD.deflate || method in OTHER_METHODS) return undefined;
  return `zip compression method ${method} cannot be read; unpack it first`;
}

/** Reads what follows a local header. A writer that could not seek puts the sizes and checksum after the data. */
export function openContent(reader: ByteReader, local: Local, cut: DamageError, codecs: Codecs): ZipContent {
  const described = (local.flags & FLAG.descriptor) !== 0;
  const sized = !described || local.packedSize > 0;
  const endsItself = !sized && local.method === METHOD.deflate && !(local.flags & FLAG.encrypted);
  const packed = endsItself
    ? reader
    : new ByteReader(sized ? slice(reader, local.packedSize, cut) : untilDescriptor(reader, cut));
  let crc: number | undefined = described ? undefined : local.crc;

  async function readTail(): Promise<void> {
    if (!endsItself) while (await packed.next());
    crc ??= await readDescriptor(reader, cut);
  }

  async function* checked(): AsyncGenerator<Uint8Array> {
    const tally = { crc: 0, size: 0 };
    yield* tallied(unpack(packed, local, codecs), codecs.deflate, tally);
    await readTail();
    if (tally.crc !== crc) throw new DamageError(DAMAGE.checksum);
  }

  const content = new ByteReader(checked());
  return {
    content,
    async finish(): Promise<DamageError | undefined> {
      try {
        if (endsItself) while (await content.next());
        else await content.close().then(readTail);
        return undefined;
      } catch (error) {
        if (error instanceof DamageError) return error;
        throw error;
      }
    },
  };
}

async function* unpack(
  packed: ByteReader,
  { method, flags, packedSize }: Local,
  codecs: Codecs,
): AsyncGenerator<Uint8Array> {
  if (method === METHOD.stored || (packedSize === 0 && !(flags & FLAG.descriptor))) return yield* packed;
  if (method === METHOD.deflate) return yield* codecs.deflate.inflate(packed);
  const open = await OTHER_METHODS[method]?.();
  if (open === undefined) throw new DamageError(DAMAGE.corrupt);
  yield* open(packed, codecs).content;
}

/** The data ends at the descriptor that states its length. */
async function* untilDescriptor(reader: ByteReader, cut: DamageError): AsyncGenerator<Uint8Array> {
  const start = reader.position;
  for (;;) {
    const head = await reader.peek(DESCRIPTOR_REACH * 2);
    const judged = head.length - DESCRIPTOR_REACH;
    if (judged <= 0) {
      yield* reader;
      throw cut;
    }
    const next = (from: number): number => indexOfText(head, SIGNATURE.descriptor, from);
    let at = next(0);
    while (at >= 0 && at < judged && viewOf(head).getUint32(at + 8, true) !== (reader.position - start + at) >>> 0)
      at = next(at + 1);
    const found = at >= 0 && at < judged;
    yield await reader.read(found ? at : judged);
    if (found) return;
  }
}

/** Returns the checksum. The signature is optional, and only the next record shows how wide the sizes are. */
async function readDescriptor(reader: ByteReader, cut: DamageError): Promise<number> {
  if (hasAt(await reader.peek(4), 0, SIGNATURE.descriptor)) await reader.read(4);
  const head = await reader.peek(DESCRIPTOR_REACH);
  const narrow = hasAt(head, 12, SIGNATURE.local) || hasAt(head, 12, SIGNATURE.central) || head.length < 20;
  return viewOf(await reader.readExactly(narrow ? 12 : 20, cut)).getUint32(0, true);
}
