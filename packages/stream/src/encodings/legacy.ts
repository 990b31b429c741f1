import { LogrinseError } from "@logrinse/core";
import { type Codec, pointLength, readPoint, writePoint } from "./utf8.ts";

/** A byte that cannot be read passes as the lone surrogate at this offset. */
const ESCAPE = 0xdc00;
const MULTIBYTE = /^(?:shift_jis|gbk|gb18030|big5|euc-jp|euc-kr)$/;

/** An encoding that is not Unicode, for one file. */
export interface LegacyCodec extends Codec {
  readonly multibyte: boolean;
  /** Unless `final`, it stops before a character that may be cut. */
  decode(bytes: Uint8Array, final: boolean): { utf8: Uint8Array; used: number; valid: boolean };
}

/**
 * An encoding's standard name. Throws a `LogrinseError` if it is unknown or cannot be written back.
 * @example
 * checkEncoding("cp932"); // "shift_jis"
 */
export function checkEncoding(label: string): string {
  const spelled = label.trim().toLowerCase();
  const aliases: Record<string, string> = {
    cp932: "sjis",
    cp936: "gbk",
    cp949: "euc-kr",
    cp950: "big5",
    cp874: "dos-874",
  };
  const dashed = spelled.replaceAll("_", "-");
  for (const candidate of [
    aliases[spelled] ?? spelled,
    dashed,
    dashed.replace(/^(utf|euc)-?/, "$1-").replace(/-(le|be)$/, "$1"),
    dashed.replace(/-/g, ""),
  ]) {
    try {
      const { encoding } = new TextDecoder(candidate);
      if (encoding !== "iso-2022-jp") return encoding;
    } catch {
      // Another spelling may be known.
    }
  }
  throw new LogrinseError(
    `the encoding ${JSON.stringify(label)} is not supported; name one such as utf-16le, windows-1251, shift_jis, gbk, big5 or euc-kr`,
  );
}

/**
 * The platform can only decode, so the way back is learned from the file: a character is written as the bytes that it
 * was first read from. A second spelling of it passes escaped, like an invalid byte, so every file comes back exactly.
 */
export function createLegacyCodec(name: string): LegacyCodec {
  const decoder = new TextDecoder(name === "gbk" ? "gb18030" : name);
  const multibyte = MULTIBYTE.test(name);
  const points = new Map<number, number>();
  const spellings = new Map<number, number>();

  /** The character that these bytes spell, or 0. */
  function pointOf(bytes: Uint8Array, at: number, length: number): number {
    if (at + length > bytes.length) return 0;
    let spelling = 0;
    for (let i = 0; i < length; i++) spelling = spelling * 256 + (bytes[at + i] as number);
    let point = points.get(spelling);
    if (point === undefined) {
      const characters = [...decoder.decode(bytes.subarray(at, at + length))];
      point = characters.length === 1 ? (characters[0]?.codePointAt(0) as number) : 0;
      if (point < 0x80 || point === 0xfffd || spellings.has(point)) point = 0;
      else spellings.set(point, spelling);
      if (point > 0 || length <= 2) points.set(spelling, point);
    }
    return point;
  }

  function lengthAt(bytes: Uint8Array, at: number): number {
    if (!multibyte || pointOf(bytes, at, 1) > 0) return 1;
    if (name === "euc-jp" && bytes[at] === 0x8f) return 3;
    const second = bytes[at + 1] ?? 0;
    return name.startsWith("gb") && second >= 0x30 && second <= 0x39 ? 4 : 2;
  }

  function decode(bytes: Uint8Array, final: boolean): ReturnType<LegacyCodec["decode"]> {
    const out = new Uint8Array(bytes.length * 3);
    let length = 0;
    let valid = true;
    let at = 0;
    while (at < bytes.length) {
      const byte = bytes[at] as number;
      if (byte < 0x80) {
        out[length++] = byte;
        at++;
        continue;
      }
      if (!final && at + 4 > bytes.length) break;
      const size = lengthAt(bytes, at);
      const point = pointOf(bytes, at, size);
      length = writePoint(out, length, point || ESCAPE + byte);
      valid &&= point > 0;
      at += point > 0 ? size : 1;
    }
    return { utf8: out.subarray(0, length), used: at, valid };
  }

  function encode(utf8: Uint8Array): Uint8Array {
    const out = new Uint8Array(utf8.length * 2);
    let length = 0;
    for (let at = 0; at < utf8.length; ) {
      const size = pointLength(utf8, at);
      const point = readPoint(utf8, at, size);
      const spelling = size === 1 ? point : point >> 8 === ESCAPE >> 8 ? point - ESCAPE : spellings.get(point);
      if (spelling === undefined) {
        out.set(utf8.subarray(at, at + size), length);
        length += size;
      } else {
        for (let shift = (31 - Math.clz32(spelling | 1)) & ~7; shift >= 0; shift -= 8)
          out[length++] = spelling >>> shift;
      }
      at += size;
    }
    return out.subarray(0, length);
  }

  return { name, multibyte, decode, encode };
}
