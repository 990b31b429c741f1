// The records of a zip file, as PKWARE's APPNOTE lays them out.
import type { ByteReader } from "@logrinse/stream/bytes";
import { asBuffer } from "./slices.ts";

export const SIGNATURE = {
  local: "PK\x03\x04",
  central: "PK\x01\x02",
  descriptor: "PK\x07\x08",
  end: "PK\x05\x06",
  end64: "PK\x06\x06",
  locator64: "PK\x06\x07",
} as const;
export const FLAG = { encrypted: 1, descriptor: 8, utf8: 0x800 } as const;
export const METHOD = { stored: 0, deflate: 8 } as const;
const EXTRA = { zip64: 1, unixTime: 0x5455 } as const;
const MAX16 = 0xffff;
const MAX32 = 0xffffffff;

/** What a member's local header says. */
export interface Local {
  readonly flags: number;
  readonly method: number;
  readonly dosTime: number;
  readonly crc: number;
  readonly packedSize: number;
  readonly size: number;
  readonly name: Buffer;
  readonly extra: Buffer;
}

/** What only the central directory says of a member. Its mode is in `attributes`. */
export interface Central {
  readonly madeBy: number;
  readonly attributes: Buffer;
  readonly name: Buffer;
  readonly extra: Buffer;
  readonly comment: Buffer;
}

/** A copy, so that a record does not keep a whole chunk alive. */
export async function readCopy(reader: ByteReader, size: number, cut: Error): Promise<Buffer> {
  return Buffer.from(await reader.readExactly(size, cut));
}

export async function readLocal(reader: ByteReader, cut: Error): Promise<Local> {
  const fixed = asBuffer(await reader.readExactly(30, cut));
  const name = await readCopy(reader, fixed.readUInt16LE(26), cut);
  const extra = await readCopy(reader, fixed.readUInt16LE(28), cut);
  let wide = extraFields(extra).get(EXTRA.zip64) ?? Buffer.alloc(0);
  const [size = 0, packedSize = 0] = [22, 18].map((at: number): number => {
    if (fixed.readUInt32LE(at) !== MAX32 || wide.length < 8) return fixed.readUInt32LE(at);
    const value = Number(wide.readBigUInt64LE());
    wide = wide.subarray(8);
    return value;
  });
  const [flags, method] = [fixed.readUInt16LE(6), fixed.readUInt16LE(8)];
  return { flags, method, dosTime: fixed.readUInt32LE(10), crc: fixed.readUInt32LE(14), packedSize, size, name, extra };
}

export async function readCentral(reader: ByteReader, cut: Error): Promise<Central> {
  const fixed = await readCopy(reader, 46, cut);
  return {
    madeBy: fixed.readUInt16LE(4),
    attributes: fixed.subarray(36, 42),
    name: await readCopy(reader, fixed.readUInt16LE(28), cut),
    extra: await readCopy(reader, fixed.readUInt16LE(30), cut),
    comment: await readCopy(reader, fixed.readUInt16LE(32), cut),
  };
}

/** In epoch milliseconds. A DOS time has no zone, and is read as UTC. */
export function mtimeOf({ extra, dosTime }: Local): number {
  const unix = extraFields(extra).get(EXTRA.unixTime);
  if (unix !== undefined && unix.length >= 5 && unix.readUInt8() & 1) return unix.readUInt32LE(1) * 1000;
  const bits = (from: number, count: number): number => (dosTime >>> from) & ((1 << count) - 1);
  return Date.UTC(1980 + bits(25, 7), bits(21, 4) - 1, bits(16, 5), bits(11, 5), bits(5, 6), bits(0, 5) * 2);
}

export function writeLocal(local: Local): Buffer {
  const { shared, extra } = sharedPart(local, local.extra, isLarge(local) ? [local.size, local.packedSize] : []);
  return record(SIGNATURE.local, shared, local.name, extra);
}

/** Without the original record, as in a cut archive, the member is for its owner alone. */
export function writeCentral(local: Local, offset: number, original: Central | undefined): Buffer {
  const mode = local.name.at(-1) === 0x2f ? 0o040700 : 0o100600;
  const { madeBy = 0x0314, attributes = record([4, 0], [2, mode]), comment = Buffer.alloc(0) } = original ?? {};
  const wide = [...(isLarge(local) ? [local.size, local.packedSize] : []), ...(offset >= MAX32 ? [offset] : [])];
  const { shared, extra } = sharedPart(local, (original ?? local).extra, wide);
  const place = record([2, comment.length], [2, 0], attributes, [4, Math.min(offset, MAX32)]);
  return record(SIGNATURE.central, [2, madeBy], shared, place, local.name, extra, comment);
}

export function writeEnd(count: number, offset: number, size: number, comment: Buffer): Buffer {
  const few = Math.min(count, MAX16);
  const end = record(
    SIGNATURE.end,
    [4, 0],
    [2, few],
    [2, few],
    [4, Math.min(size, MAX32)],
    [4, Math.min(offset, MAX32)],
    [2, comment.length],
    comment,
  );
  if (count < MAX16 && offset + size < MAX32) return end;
  const end64 = record(
    SIGNATURE.end64,
    [8, 44],
    [2, 45],
    [2, 45],
    [8, 0],
    [8, count],
    [8, count],
    [8, size],
    [8, offset],
  );
  return record(end64, SIGNATURE.locator64, [4, 0], [8, offset + size], [4, 1], end);
}

function isLarge({ size, packedSize }: Local): boolean {
  return Math.max(size, packedSize) >= MAX32;
}

/** The fields that both headers have, and the extra fields with `wide` as their zip64 values. */
function sharedPart(local: Local, oldExtra: Buffer, wide: readonly number[]): { shared: Buffer; extra: Buffer } {
  const fields = extraFields(oldExtra);
  fields.delete(EXTRA.zip64);
  if (wide.length > 0) fields.set(EXTRA.zip64, record(...wide.map((value: number): Part => [8, value])));
  const extra = record(
    ...[...fields].map(([id, body]: [number, Buffer]): Part => record([2, id], [2, body.length], body)),
  );
  const sizes = [local.packedSize, local.size].map((size: number): Part => [4, isLarge(local) ? MAX32 : size]);
  const version = wide.length > 0 ? 45 : local.method === METHOD.stored ? 10 : 20;
  const start = record([2, version], [2, local.flags], [2, local.method], [4, local.dosTime], [4, local.crc]);
  return { shared: record(start, ...sizes, [2, local.name.length], [2, extra.length]), extra };
}

function extraFields(extra: Buffer): Map<number, Buffer> {
  const fields = new Map<number, Buffer>();
  for (let at = 0; at + 4 <= extra.length; at += 4 + extra.readUInt16LE(at + 2)) {
    fields.set(extra.readUInt16LE(at), extra.subarray(at + 4, at + 4 + extra.readUInt16LE(at + 2)));
  }
  return fields;
}

/** A signature, bytes, or a little-endian number of some width. */
type Part = string | Buffer | readonly [width: 2 | 4 | 8, value: number];

function record(...parts: readonly Part[]): Buffer {
  return Buffer.concat(
    parts.map((part: Part): Buffer => {
      if (typeof part === "string") return Buffer.from(part, "latin1");
      if (Buffer.isBuffer(part)) return part;
      const bytes = Buffer.alloc(part[0]);
      bytes.writeUIntLE(part[1], 0, Math.min(part[0], 6));
      return bytes;
    }),
  );
}
