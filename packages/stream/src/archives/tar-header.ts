import { concatBytes } from "@logrinse/core/internal/text";
import { fromLatin1, hasAt, toLatin1, untilNul } from "../chunks/bytes.ts";

export const BLOCK = 512;

export type Field = readonly [start: number, end: number];
export const FIELD = {
  name: [0, 100],
  uid: [108, 116],
  gid: [116, 124],
  size: [124, 136],
  mtime: [136, 148],
  checksum: [148, 156],
  type: [156, 157],
  link: [157, 257],
  user: [265, 297],
  group: [297, 329],
  prefix: [345, 500],
} as const satisfies Record<string, Field>;

/** Old tar has no magic number, so the checksum decides. */
export function isTarHeader(block: Uint8Array): boolean {
  if (block.length < BLOCK || !block.subarray(0, BLOCK).includes(0)) return false;
  return numberAt(block, FIELD.checksum) === checksumOf(block) && Number.isSafeInteger(numberAt(block, FIELD.size));
}

export function typeOf(block: Uint8Array): string {
  return String.fromCharCode(block[FIELD.type[0]] || 0x30);
}

/** GNU tar keeps other things where POSIX has the name's prefix. */
export function hasPrefix(block: Uint8Array): boolean {
  return hasAt(block, 257, "ustar\0") && block[FIELD.prefix[0]] !== 0;
}

export function nameOf(block: Uint8Array): Uint8Array {
  const name = textAt(block, FIELD.name);
  return hasPrefix(block) ? concatBytes([textAt(block, FIELD.prefix), fromLatin1("/"), name]) : name;
}

export function textAt(block: Uint8Array, field: Field): Uint8Array {
  return untilNul(block.subarray(...field));
}

/** Writes as much as fits, and says whether all did. */
export function setText(block: Uint8Array, [start, end]: Field, text: Uint8Array): boolean {
  block.fill(0, start, end).set(text.subarray(0, end - start), start);
  return text.length <= end - start;
}

/** Octal, or base 256 after a set top bit; NaN if it is neither. */
export function numberAt(block: Uint8Array, field: Field): number {
  const bytes = block.subarray(...field);
  if (bytes[0] === 0x80) return bytes.subarray(1).reduce((sum, byte) => sum * 256 + byte, 0);
  const digits = /^ *([0-7]*)[ \0]*$/.exec(toLatin1(bytes))?.[1];
  return digits === undefined ? Number.NaN : Number.parseInt(digits || "0", 8);
}

/** A number that is right already keeps its spelling. */
export function setNumber(block: Uint8Array, field: Field, value: number): void {
  if (value === numberAt(block, field)) return;
  const [start, end] = field;
  const digits = end - start - 1;
  if (value < 8 ** digits) {
    setText(block, field, fromLatin1(value.toString(8).padStart(digits, "0")));
    return;
  }
  for (let at = end - 1, rest = value; at > start; at--, rest = Math.floor(rest / 256)) block[at] = rest % 256;
  block[start] = 0x80;
}

/** A copy of a header with this size, perhaps another type, and the checksum to match. */
export function withSize(block: Uint8Array, size: number, type?: string): Uint8Array {
  const copy = new Uint8Array(block);
  if (type !== undefined) setText(copy, FIELD.type, fromLatin1(type));
  setNumber(copy, FIELD.size, size);
  const checksum = checksumOf(copy);
  if (checksum !== numberAt(copy, FIELD.checksum))
    setText(copy, FIELD.checksum, fromLatin1(`${checksum.toString(8).padStart(6, "0")}\0 `));
  return copy;
}

/** The zeros that fill the last block of `size` bytes. */
export function padding(size: number, block: number = BLOCK): Uint8Array {
  return new Uint8Array((block - (size % block)) % block);
}

function checksumOf(block: Uint8Array): number {
  const [start, end] = FIELD.checksum;
  let sum = 0;
  for (let at = 0; at < BLOCK; at++) sum += at >= start && at < end ? 0x20 : (block[at] as number);
  return sum;
}
