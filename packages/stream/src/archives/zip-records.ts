// The records of a zip file, as PKWARE's APPNOTE lays them out.
import { viewOf } from "../chunks/bytes.ts";
import type { ByteReader } from "../chunks/reader.ts";
import { skip } from "../chunks/slices.ts";
import type { Label } from "./container.ts";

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
export const EXTRA = { zip64: 1, unixTime: 0x5455, unicodeComment: 0x6375, unicodePath: 0x7075 } as const;
export const MAX16 = 0xffff;
export const MAX32 = 0xffffffff;

/** A header's extra fields, by their ids. */
export type Extras = Map<number, Uint8Array>;

/** What a member's local header says. */
export interface Local {
  readonly flags: number;
  readonly method: number;
  readonly dosTime: number;
  readonly crc: number;
  readonly packedSize: number;
  readonly size: number;
  readonly name: Uint8Array;
  readonly extras: Extras;
}

/** What only the central directory says of a member. Its mode is in `attributes`. */
export interface Central {
  readonly madeBy: number;
  readonly attributes: Uint8Array;
  readonly offset: number;
  readonly name: Uint8Array;
  readonly extras: Extras;
  readonly comment: Label;
}

/** A copy, so that a record does not keep a whole chunk alive. */
async function readCopy(reader: ByteReader, size: number, cut: Error): Promise<Uint8Array> {
  return new Uint8Array(await reader.readExactly(size, cut));
}

export async function readLocal(reader: ByteReader, cut: Error): Promise<Local> {
  const fixed = viewOf(await reader.readExactly(30, cut));
  const name = await readCopy(reader, fixed.getUint16(26, true), cut);
  const extras = extrasIn(await readCopy(reader, fixed.getUint16(28, true), cut));
  const [size = 0, packedSize = 0] = widened(fixed, [22, 18], extras);
  const [flags, method] = [fixed.getUint16(6, true), fixed.getUint16(8, true)];
  const [dosTime, crc] = [fixed.getUint32(10, true), fixed.getUint32(14, true)];
  return { flags, method, dosTime, crc, packedSize, size, name, extras };
}

export async function readCentral(reader: ByteReader, cut: Error): Promise<Central> {
  const bytes = await readCopy(reader, 46, cut);
  const fixed = viewOf(bytes);
  const name = await readCopy(reader, fixed.getUint16(28, true), cut);
  const extras = extrasIn(await readCopy(reader, fixed.getUint16(30, true), cut));
  const comment = { what: "member's comment", text: await readCopy(reader, fixed.getUint16(32, true), cut) };
  const [, , offset = 0] = widened(fixed, [24, 20, 42], extras);
  return { madeBy: fixed.getUint16(4, true), attributes: bytes.subarray(36, 42), offset, name, extras, comment };
}

/** The archive's comment, and where the directory says that it starts. */
export async function readEnd(reader: ByteReader, cut: Error): Promise<{ start: number; comment: Label }> {
  const fixed = viewOf(await reader.readExactly(22, cut));
  const text = await readCopy(reader, fixed.getUint16(20, true), cut);
  return { start: fixed.getUint32(16, true), comment: { what: "comment", text } };
}

/** Where the directory says that it starts. */
export async function readEnd64(reader: ByteReader, cut: Error): Promise<number> {
  const fixed = viewOf(await reader.readExactly(56, cut));
  await skip(reader, fixed.getUint32(4, true) - 44, cut);
  return Number(fixed.getBigUint64(48, true));
}

/** In epoch milliseconds. A DOS time has no zone, and is read as UTC. */
export function mtimeOf({ extras, dosTime }: Local): number {
  const unix = extras.get(EXTRA.unixTime);
  if (unix !== undefined && unix.length >= 5 && (unix[0] as number) & 1) return viewOf(unix).getUint32(1, true) * 1000;
  const bits = (from: number, count: number): number => (dosTime >>> from) & ((1 << count) - 1);
  return Date.UTC(1980 + bits(25, 7), bits(21, 4) - 1, bits(16, 5), bits(11, 5), bits(5, 6), bits(0, 5) * 2);
}

/** The 32-bit numbers at these places. Each that is too large for that is the next in the zip64 field. */
function widened(fixed: DataView, places: readonly number[], extras: Extras): number[] {
  let wide = extras.get(EXTRA.zip64) ?? new Uint8Array(0);
  return places.map((at) => {
    if (fixed.getUint32(at, true) !== MAX32 || wide.length < 8) return fixed.getUint32(at, true);
    const value = Number(viewOf(wide).getBigUint64(0, true));
    wide = wide.subarray(8);
    return value;
  });
}

function extrasIn(extra: Uint8Array): Extras {
  const view = viewOf(extra);
  const fields: Extras = new Map();
  for (let at = 0; at + 4 <= extra.length; at += 4 + view.getUint16(at + 2, true)) {
    fields.set(view.getUint16(at, true), extra.subarray(at + 4, at + 4 + view.getUint16(at + 2, true)));
  }
  return fields;
}
