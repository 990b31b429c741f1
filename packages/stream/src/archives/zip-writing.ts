import { concatBytes } from "@logrinse/core/internal/text";
import { fromLatin1 } from "../chunks/bytes.ts";
import { type Central, EXTRA, type Extras, type Local, MAX16, MAX32, METHOD, SIGNATURE } from "./zip-records.ts";

export function writeLocal(local: Local): Uint8Array {
  const { shared, extra } = sharedPart(local, local.extras, isLarge(local) ? [local.size, local.packedSize] : []);
  return record(SIGNATURE.local, shared, local.name, extra);
}

/** Without the original record, as in a cut archive, the member is for its owner alone. */
export function writeCentral(local: Local, offset: number, original: Central | undefined): Uint8Array {
  const mode = local.name.at(-1) === 0x2f ? 0o040700 : 0o100600;
  const { madeBy = 0x0314, attributes = record([4, 0], [2, mode]) } = original ?? {};
  const comment = original?.comment.text.subarray(0, MAX16) ?? new Uint8Array(0);
  const wide = [...(isLarge(local) ? [local.size, local.packedSize] : []), ...(offset >= MAX32 ? [offset] : [])];
  const { shared, extra } = sharedPart(local, (original ?? local).extras, wide);
  const place = record([2, comment.length], [2, 0], attributes, [4, Math.min(offset, MAX32)]);
  return record(SIGNATURE.central, [2, madeBy], shared, place, local.name, extra, comment);
}

export function writeEnd(count: number, offset: number, size: number, text: Uint8Array): Uint8Array {
  const comment = text.subarray(0, MAX16);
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
function sharedPart(local: Local, extras: Extras, wide: readonly number[]): { shared: Uint8Array; extra: Uint8Array } {
  const fields = new Map(extras);
  fields.delete(EXTRA.zip64);
  if (wide.length > 0) fields.set(EXTRA.zip64, record(...wide.map((value: number): Part => [8, value])));
  const extra = record(
    ...[...fields].map(([id, body]: [number, Uint8Array]): Part => record([2, id], [2, body.length], body)),
  );
  const sizes = [local.packedSize, local.size].map((size: number): Part => [4, isLarge(local) ? MAX32 : size]);
  const version = wide.length > 0 ? 45 : local.method === METHOD.stored ? 10 : 20;
  const start = record([2, version], [2, local.flags], [2, local.method], [4, local.dosTime], [4, local.crc]);
  return { shared: record(start, ...sizes, [2, local.name.length], [2, extra.length]), extra };
}

/** A signature, bytes, or a little-endian number of some width. */
type Part = string | Uint8Array | readonly [width: 2 | 4 | 8, value: number];

function record(...parts: readonly Part[]): Uint8Array {
  return concatBytes(
    parts.map((part) => {
      if (typeof part === "string") return fromLatin1(part);
      if (part instanceof Uint8Array) return part;
      return new Uint8Array(part[0]).map((_, at) => Math.floor(part[1] / 256 ** at) % 256);
    }),
  );
}
