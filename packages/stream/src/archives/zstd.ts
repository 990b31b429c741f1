import { LogrinseError } from "@logrinse/core";
import { concatBytes } from "@logrinse/core/internal/text";
import { Decompress } from "fzstd";
import xxhash from "xxhash-wasm";
import { hasAt, viewOf } from "../chunks/bytes.ts";
import { DAMAGE, DamageError } from "../chunks/damage.ts";
import { mapBlocks } from "../chunks/map-blocks.ts";
import type { ByteReader } from "../chunks/reader.ts";
import { skip } from "../chunks/slices.ts";
import type { Compressed, Label } from "./container.ts";
import type { Codecs } from "./platform.ts";
import { isSkippableFrame, ZSTD_MAGIC } from "./signatures.ts";

/** Each frame is compressed on its own, so that threads can share the work. */
const FRAME_BYTES = 2 * 1024 * 1024;
const LARGEST_BLOCK = 128 * 1024;
/** What zstd itself accepts without `--long`. */
const LARGEST_WINDOW = 128 * 1024 * 1024;
/** A skippable frame up to this size may be a note. A larger one is an index. Neither is written again. */
const LONGEST_NOTE = 1024 * 1024;

let hasher: ReturnType<typeof xxhash> | undefined;

export function openZstd(reader: ByteReader, codecs: Codecs): Compressed {
  const labels: Label[] = [];
  return { content: readFrames(reader, labels), labels, pack: (content) => pack(content, codecs) };
}

/** The library is ESM only, which CommonJS can load from Node 20.19 and 22.12. */
function explain(error: { code?: string }): never {
  if (error.code !== "ERR_REQUIRE_ESM") throw error;
  throw new LogrinseError(
    "this Node cannot write zstd from CommonJS; use import, a later Node or the decompress option",
  );
}

async function* pack(content: AsyncIterable<Uint8Array>, codecs: Codecs): AsyncGenerator<Uint8Array> {
  const frameOf = codecs.zstdFrame ?? (await (await import("./zstd-frame.ts").catch(explain)).loadZstdFrame());
  const compress = async (bytes: Uint8Array): Promise<Uint8Array> => frameOf(new Uint8Array(bytes));
  let empty = true;
  for await (const frame of mapBlocks(content, FRAME_BYTES, codecs.jobs ?? 1, compress)) {
    empty = false;
    yield frame;
  }
  if (empty) yield await compress(new Uint8Array(0));
}

async function* readFrames(reader: ByteReader, labels: Label[]): AsyncGenerator<Uint8Array> {
  for (let head = await reader.peek(4); head.length > 0; head = await reader.peek(4)) {
    if (hasAt(head, 0, ZSTD_MAGIC)) yield* readFrame(reader);
    else if (isSkippableFrame(head)) {
      const size = viewOf(await reader.readExactly(8)).getUint32(4, true);
      if (size > LONGEST_NOTE) await skip(reader, size, new DamageError(DAMAGE.cut));
      else labels.push({ what: "zstd skippable frame", text: new Uint8Array(await reader.readExactly(size)) });
    } else throw new DamageError(DAMAGE.trailing);
    await reader.skipNuls();
  }
  await reader.next();
}

/** The library checks no checksum and inflates all that it is given, so it gets one block at a time. */
async function* readFrame(reader: ByteReader): AsyncGenerator<Uint8Array> {
  hasher ??= xxhash();
  const hash = (await hasher).create64();
  const ready: Uint8Array[] = [];
  const decoder = new Decompress((bytes: Uint8Array): unknown => ready.push(bytes));
  let header = await readHeader(reader);
  const hasChecksum = ((header[4] as number) & 4) !== 0;
  for (let last = false; !last; header = new Uint8Array(0)) {
    const start = await reader.readExactly(3);
    const bits = viewOf(start).getUint16(0, true) | ((start[2] as number) << 16);
    if (bits >> 3 > LARGEST_BLOCK) throw new DamageError(DAMAGE.corrupt);
    last = (bits & 1) === 1;
    const isRun = (bits & 6) === 2;
    const body = await reader.readExactly(isRun ? 1 : bits >> 3);
    try {
      decoder.push(concatBytes([header, start, body, new Uint8Array(last && hasChecksum ? 4 : 0)]), last);
    } catch {
      throw new DamageError(DAMAGE.corrupt);
    }
    for (const bytes of ready.splice(0)) {
      hash.update(bytes);
      yield bytes;
    }
  }
  if (
    hasChecksum &&
    viewOf(await reader.readExactly(4)).getUint32(0, true) !== Number(BigInt.asUintN(32, hash.digest()))
  ) {
    throw new DamageError(DAMAGE.checksum);
  }
}

async function readHeader(reader: ByteReader): Promise<Uint8Array> {
  const start = await reader.readExactly(5);
  const flags = start[4] as number;
  const single = (flags >> 5) & 1;
  const dictionaryBytes = (1 << (flags & 3)) >> 1;
  const sizeBytes = flags >> 6 === 0 ? single : 1 << (flags >> 6);
  const rest = await reader.readExactly(1 - single + dictionaryBytes + sizeBytes);
  if (rest.subarray(1 - single, 1 - single + dictionaryBytes).some(Boolean)) {
    throw new DamageError("it needs a zstd dictionary; decompress it with zstd -D first");
  }
  const size = rest
    .subarray(rest.length - sizeBytes)
    .reduceRight((sum: number, byte: number): number => sum * 256 + byte, 0);
  if ((single ? size : 2 ** (10 + ((rest[0] as number) >> 3))) > LARGEST_WINDOW) {
    throw new DamageError("its zstd window is over 128 MiB; decompress it with zstd --long=31 first");
  }
  return concatBytes([start, rest]);
}
