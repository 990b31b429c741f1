import { concatBytes } from "@logrinse/core/internal/text";
import { hasAt, LF, NUL, toLatin1 } from "../chunks/bytes.ts";

/** What shows, anywhere in a file, that it is no plain text. */
interface Mark {
  readonly kind: string;
  /** A rare byte of it, which a native search finds quickly. */
  readonly anchor: number;
  matches(bytes: Uint8Array, at: number): boolean;
}

/** A gzip header has a NUL within this many bytes of its start, if only after the file's name. */
const REACH = 320;
const ESCAPE = 0x1b;
const JOURNAL_FIELD = /\n[A-Z_][A-Z0-9_]{0,63}$/;

function signature(kind: string, text: string, anchor: number): Mark {
  return { kind, anchor: text.charCodeAt(anchor), matches: (bytes, at) => hasAt(bytes, at - anchor, text) };
}

/** Its shifts are escape sequences, which cleaning would take for colour codes. */
const ISO_2022: Mark = {
  kind: "ISO-2022 text, which iconv can turn into UTF-8",
  anchor: ESCAPE,
  matches: (bytes, at) =>
    bytes[at + 1] === 0x24 && /^(?:[@AB][!-~]{2}|[()*][@-M])/.test(toLatin1(bytes.subarray(at + 2, at + 5))),
};

/** Each of these comes with a NUL. */
const BINARY_MARKS: readonly Mark[] = [
  {
    kind: "text with gzip data in it",
    anchor: 0x1f,
    matches: (bytes, at) => hasAt(bytes, at, "\x1f\x8b\x08") && (bytes[at + 3] ?? 0xff) < 0x20,
  },
  signature("a self-extracting or embedded zip archive", "PK\x03\x04", 2),
  signature("text with zstd data in it", "\x28\xb5\x2f\xfd", 3),
  signature("text with xz data in it", "\xfd7zXZ\0", 0),
  signature("text with bzip2 data in it", "1AY&SY", 3),
  signature("text with LZ4 data in it", "\x04\x22\x4d\x18", 3),
  signature("a self-extracting or embedded 7z archive", "7z\xbc\xaf\x27\x1c", 5),
  signature("an ISO image", "\x01CD001\x01", 0),
  signature("text with a tar archive in it", "\0ustar\x0000", 1),
  signature("text with a tar archive in it", "\0ustar  \0", 1),
  {
    // A field's name on a line of its own, and then its length in 64 bits.
    kind: "a journal export with binary fields, which journalctl -o json can write as text",
    anchor: LF,
    matches: (bytes, at) =>
      hasAt(bytes, at + 4, "\0\0\0\0\0") &&
      !hasAt(bytes, at + 1, "\0\0\0") &&
      JOURNAL_FIELD.test(toLatin1(bytes.subarray(Math.max(0, at - 65), at))),
  },
];

function isIn(bytes: Uint8Array, { anchor, matches }: Mark): boolean {
  for (let at = bytes.indexOf(anchor); at >= 0; at = bytes.indexOf(anchor, at + 1)) if (matches(bytes, at)) return true;
  return false;
}

/** Watches a file's stored bytes for other formats, wherever its chunks end. Plain text costs two native searches. */
export function createEmbeddedSearch(): (chunk: Uint8Array) => string | undefined {
  let tail: Uint8Array = new Uint8Array(0);
  return (chunk: Uint8Array): string | undefined => {
    const seam = concatBytes([tail, chunk.subarray(0, REACH)]);
    tail = chunk.length > REACH ? new Uint8Array(chunk.subarray(-REACH)) : seam.subarray(-REACH);
    const parts = chunk.length > REACH ? [seam, chunk] : [seam];
    const marks = parts.some((part) => part.includes(NUL)) ? [...BINARY_MARKS, ISO_2022] : [ISO_2022];
    return marks.find((mark) => parts.some((part) => isIn(part, mark)))?.kind;
  };
}
