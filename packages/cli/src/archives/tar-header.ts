import { decodeText } from "@logrinse/core/engine";
import { hasAt } from "@logrinse/stream/bytes";
import { asBuffer } from "./slices.ts";

export const BLOCK = 512;

type Field = readonly [start: number, end: number];
const NAME: Field = [0, 100];
const SIZE: Field = [124, 136];
const MTIME: Field = [136, 148];
const CHECKSUM: Field = [148, 156];
const LINK: Field = [157, 257];
const PREFIX: Field = [345, 500];
const TYPE = 156;

/** What a header block says. */
export interface TarHeader {
  readonly name: string;
  readonly link: string;
  readonly type: string;
  readonly size: number;
  /** In seconds. */
  readonly mtime: number;
}

/** Old tar has no magic number, so the checksum decides. */
export function isTarHeader(block: Uint8Array): boolean {
  if (block.length < BLOCK || !block.subarray(0, BLOCK).includes(0)) return false;
  return numberAt(block, CHECKSUM) === checksumOf(block) && Number.isSafeInteger(numberAt(block, SIZE));
}

export function readTarHeader(block: Uint8Array): TarHeader {
  const text = (field: Field): string => textUntilNul(block.subarray(...field));
  const prefix = hasAt(block, 257, "ustar\0") ? text(PREFIX) : "";
  return {
    name: prefix ? `${prefix}/${text(NAME)}` : text(NAME),
    link: text(LINK),
    type: String.fromCharCode(block[TYPE] || 0x30),
    size: numberAt(block, SIZE),
    mtime: numberAt(block, MTIME),
  };
}

/** A copy of a header with another size, and perhaps another type. */
export function withSize(block: Uint8Array, size: number, type?: string): Uint8Array {
  const copy = Buffer.from(block);
  if (type !== undefined) copy.write(type, TYPE, "latin1");
  if (size >= 8 ** 11) {
    copy.fill(0, ...SIZE).writeUIntBE(size, SIZE[1] - 6, 6);
    copy[SIZE[0]] = 0x80;
  } else if (size !== numberAt(block, SIZE)) copy.write(`${size.toString(8).padStart(11, "0")}\0`, SIZE[0], "latin1");
  const checksum = checksumOf(copy);
  if (checksum !== numberAt(copy, CHECKSUM))
    copy.write(`${checksum.toString(8).padStart(6, "0")}\0 `, CHECKSUM[0], "latin1");
  return copy;
}

/** The zeros that fill the last block of `size` bytes. */
export function padding(size: number, block: number = BLOCK): Uint8Array {
  return new Uint8Array((block - (size % block)) % block);
}

export function textUntilNul(bytes: Uint8Array): string {
  const end = bytes.indexOf(0);
  return decodeText(end < 0 ? bytes : bytes.subarray(0, end));
}

/** The records of a pax header. Values stay bytes, since attributes may be binary. */
export function readPax(body: Uint8Array): Map<string, Uint8Array> {
  const records = new Map<string, Uint8Array>();
  for (let rest = asBuffer(body); ; ) {
    const space = rest.indexOf(" ");
    const equals = rest.indexOf("=");
    const length = Number(rest.toString("latin1", 0, Math.max(space, 0)));
    if (!(space < equals && equals < length && length <= rest.length)) return records;
    records.set(rest.toString("latin1", space + 1, equals), rest.subarray(equals + 1, length - 1));
    rest = rest.subarray(length);
  }
}

export function writePax(records: ReadonlyMap<string, Uint8Array>): Uint8Array {
  return Buffer.concat(
    [...records].flatMap(([key, value]: [string, Uint8Array]): Uint8Array[] => {
      const bare = key.length + value.length + 3;
      // The length counts its own digits.
      const length = bare + String(bare + String(bare).length).length;
      return [Buffer.from(`${length} ${key}=`, "latin1"), value, Buffer.from("\n")];
    }),
  );
}

/** Octal, or base 256 after a set top bit; NaN if it is neither. */
function numberAt(block: Uint8Array, field: Field): number {
  const bytes = block.subarray(...field);
  if (bytes[0] === 0x80) return bytes.subarray(1).reduce((sum: number, byte: number): number => sum * 256 + byte, 0);
  const digits = /^ *([0-7]*)[ \0]*$/.exec(asBuffer(bytes).toString("latin1"))?.[1];
  return digits === undefined ? Number.NaN : Number.parseInt(digits || "0", 8);
}

function checksumOf(block: Uint8Array): number {
  let sum = 0;
  for (let at = 0; at < BLOCK; at++) sum += at >= CHECKSUM[0] && at < CHECKSUM[1] ? 0x20 : (block[at] as number);
  return sum;
}
