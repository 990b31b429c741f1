import { JUDGED_BYTES, looksNarrow, looksShifted } from "./sniff.ts";
import { type Codec, pointLength, readPoint, writePoint } from "./utf8.ts";

/** UTF-16 in one byte order. */
export interface WideCodec extends Codec {
  /** Which of a unit's two bytes is the high one. */
  readonly high: 0 | 1;
}

export const UTF16LE: WideCodec = {
  name: "utf-16le",
  high: 1,
  encode: (utf8: Uint8Array): Uint8Array => widen(utf8, 1),
};
export const UTF16BE: WideCodec = {
  name: "utf-16be",
  high: 0,
  encode: (utf8: Uint8Array): Uint8Array => widen(utf8, 0),
};

/** Decoded UTF-16, and why it stopped: for more input, or at one-byte text, a stray byte or the other order's mark. */
export interface WideText {
  readonly utf8: Uint8Array;
  readonly used: number;
  readonly stop: "more" | "narrow" | "shifted" | "swapped";
}

/** Decodes for as long as the bytes stay UTF-16. A lone surrogate becomes three bytes, so nothing is lost. */
export function decodeWide(bytes: Uint8Array, { high }: WideCodec, final: boolean): WideText {
  const low = 1 - high;
  const unitAt = (at: number): number => ((bytes[at + high] as number) << 8) | (bytes[at + low] as number);
  let out = new Uint8Array(Math.min(bytes.length * 2, 4096) + 4);
  let length = 0;
  let judgedUntil = 0;
  let stop: WideText["stop"] = "more";
  let at = 0;
  for (; at + 1 < bytes.length; at += 2) {
    if (length + 4 > out.length) {
      const larger = new Uint8Array(out.length * 4);
      larger.set(out);
      out = larger;
    }
    let point = unitAt(at);
    if (point === 0xfffe) stop = "swapped";
    else if (point > 0xff && (point & 0xff) === 0) {
      const shifted = looksShifted(bytes, at, high, final);
      if (shifted === undefined) break;
      if (shifted) stop = "shifted";
    } else if (point > 0xff && at >= judgedUntil) {
      let end = at;
      while (end - at < JUDGED_BYTES && bytes[end] && bytes[end + 1]) end += 2;
      const reachesEnd = end + 1 >= bytes.length;
      if (reachesEnd && !final) break;
      if (looksNarrow(bytes.subarray(at, reachesEnd ? bytes.length : end), high, reachesEnd)) stop = "narrow";
      judgedUntil = end;
    }
    if (stop !== "more") break;
    if (point >> 10 === 0xd800 >> 10) {
      if (at + 3 >= bytes.length && !final) break;
      if (at + 3 < bytes.length && unitAt(at + 2) >> 10 === 0xdc00 >> 10) {
        at += 2;
        point = 0x10000 + ((point & 0x3ff) << 10) + (unitAt(at) & 0x3ff);
      }
    }
    length = writePoint(out, length, point);
  }
  if (final && stop === "more" && at < bytes.length) stop = "shifted";
  return { utf8: out.subarray(0, length), used: at, stop };
}

function widen(utf8: Uint8Array, high: 0 | 1): Uint8Array {
  const out = new Uint8Array(utf8.length * 2);
  let length = 0;
  const put = (unit: number): void => {
    out[length + high] = unit >> 8;
    out[length + 1 - high] = unit;
    length += 2;
  };
  for (let at = 0; at < utf8.length; ) {
    const size = pointLength(utf8, at);
    const point = readPoint(utf8, at, size);
    if (point > 0xffff) {
      put(0xd800 + ((point - 0x10000) >> 10));
      put(0xdc00 + (point & 0x3ff));
    } else put(point);
    at += size;
  }
  return out.subarray(0, length);
}
