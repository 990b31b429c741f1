import { CR, endOfNuls, hasAt, LF, NUL, toLatin1 } from "../chunks/bytes.ts";

/** Files that may hold enough text to pass for a log. */
const SIGNATURES: readonly (readonly [start: string, kind: string])[] = [
  ["LPKSHHRH", "a systemd journal"],
  ["ElfFile\0", "a Windows event log"],
  ["SQLite format 3\0", "a database"],
  ["\xfebin", "a MySQL binary log"],
  ["\x7fELF", "a program or core dump"],
  ["MZ\x90\0", "a program"],
  ["!<arch>\n", "an ar archive"],
  ["b0VIM ", "a Vim swap file"],
  ["%PDF-1.", "a PDF"],
  ["%PDF-2.", "a PDF"],
  ["\x89PNG\r\n", "an image"],
  ["\xff\xd8\xff", "an image"],
  ["GIF87a", "an image"],
  ["GIF89a", "an image"],
  ["\xd0\xcf\x11\xe0", "an Office document"],
  ["\xd4\xc3\xb2\xa1", "a packet capture"],
  ["\xa1\xb2\xc3\xd4", "a packet capture"],
  ["PK\x03\x04", "a zip archive"],
  ["\xfd7zXZ\0", "xz data"],
  ["\x28\xb5\x2f\xfd", "zstd data"],
  ["7z\xbc\xaf", "a 7z archive"],
  ["Rar!\x1a\x07", "a RAR archive"],
  ["\x04\x22\x4d\x18", "LZ4 data"],
  ["\x02\x21\x4c\x18", "LZ4 data"],
  ["\x1f\x9d", "data from compress"],
  ["LZIP\x01", "lzip data"],
  ["\x89LZO\0", "lzop data"],
  ["\x5d\0\0", "LZMA data"],
  ["\x78\x01", "zlib data"],
  ["\x78\x9c", "zlib data"],
  ["\0\x05\x16\x07", "a Mac's resource file"],
  ["\0\0\0\x01Bud1", "a Mac's folder settings"],
  ["\x1a\x01", "a terminal description"],
  ["bplist0", "a binary property list"],
  ["\xff\x06\0\0sNaPpY", "Snappy data"],
  ["PAR1\x15", "a Parquet file"],
  ["Obj\x01", "an Avro file"],
  ...["\x80\x02", "\x80\x03", "\x80\x04", "\x80\x05"].map((start) => [start, "a Python pickle"] as const),
];

/** The portable formats, whose headers are digits. */
const CPIO_HEADER = /^0707(?:0[12][0-9A-Fa-f]{104}|07[0-7]{70})/;

/**
 * Says what kind of binary file starts with these bytes, if its signature is known.
 * @example
 * binaryKind(await reader.peek(16)); // "a systemd journal"
 */
export function binaryKind(head: Uint8Array): string | undefined {
  if (hasAt(head, 0, "\n\r\r\n") && hasAt(head, 8, "M<+\x1a")) return "a packet capture";
  if (hasAt(head, 257, "ustar\x0000") || hasAt(head, 257, "ustar  \0")) return "a tar archive";
  if (hasAt(head, 0, "\xc7\x71") && head.subarray(0, 26).includes(NUL)) return "a cpio archive";
  if ((head[1] === 0x0d || head[1] === 0x0e) && hasAt(head, 2, "\r\n\0\0\0\0")) return "Python bytecode";
  if (hasAt(head, 0, "0707") && CPIO_HEADER.test(toLatin1(head.subarray(0, 110)))) return "a cpio archive";
  return SIGNATURES.find(([start]: readonly [string, string]): boolean => hasAt(head, 0, start))?.[1];
}

/** Brotli has no signature, and stores a short text as it is: after three or four bytes of header, and before a 3. */
export function isStoredBrotli(head: Uint8Array, lastByte: number | undefined): boolean {
  return lastByte === 3 && head.subarray(1, 4).some((byte) => byte < 0x20 || byte >= 0x80);
}

/**
 * Judges a decoded sample. NUL padding and a share of garbled bytes do not make a log binary.
 * @example
 * looksLikeText(new TextEncoder().encode("\0\0\0\0[INFO] rotated\n")); // true
 */
export function looksLikeText(sample: Uint8Array): boolean {
  let total = 0;
  let odd = 0;
  let inGoodLines = 0;
  let lines = 0;
  let goodLines = 0;
  let inWholeLines = 0;
  for (let at = endOfNuls(sample, 0); at < sample.length; ) {
    const line = measureLine(sample, at);
    at = line.end + 1;
    if (line.length === 0) continue;
    total += line.length;
    odd += line.controls + line.gaps;
    lines++;
    if (!isGood(line, line.end < sample.length)) continue;
    inGoodLines += line.length;
    if (line.gaps + line.controls === 0 && line.end < sample.length) inWholeLines += line.length;
    // Whatever follows a start like this is a log's damage.
    if (++goodLines === lines && lines >= 2 && inGoodLines >= 40) return true;
  }
  // A table of fixed-size records, such as lastlog, is short words among NULs. Padding stands between whole lines.
  if (sample.length > total * 4 + 64 && inWholeLines * 2 <= total) return false;
  return odd * 100 <= total || inGoodLines * (inGoodLines < 64 ? 2 : 10) >= total;
}

interface Line {
  readonly end: number;
  /** Without NULs. */
  readonly length: number;
  readonly ascii: number;
  readonly controls: number;
  /** Runs of NULs between other bytes. */
  readonly gaps: number;
  readonly spaces: number;
}

function measureLine(sample: Uint8Array, start: number): Line {
  const line = { end: endOfNuls(sample, start), length: 0, ascii: 0, controls: 0, gaps: 0, spaces: 0 };
  for (; line.end < sample.length; line.end++) {
    const byte = sample[line.end] as number;
    if (byte === LF || byte === CR) break;
    if (byte === NUL) continue;
    if (line.length++ > 0 && sample[line.end - 1] === NUL) line.gaps++;
    if (byte === 0x20) line.spaces++;
    // Bell to form feed, and escape, are what programs write to terminals.
    if (byte >= 0x20 ? byte < 0x7f : (byte >= 7 && byte <= 12) || byte === 0x1b) line.ascii++;
    else if (byte < 0x80) line.controls++;
  }
  return line;
}

function isGood({ length, ascii, controls, gaps, spaces }: Line, terminated: boolean): boolean {
  if (controls + gaps === 0) return length >= 24 || (terminated && ascii >= length * 0.75 && length >= 4);
  // Fixed-size records, as in wtmp, are short words with padding after each.
  const prose = spaces > gaps && length >= 12;
  return ascii >= length * 0.75 && (prose || (terminated && gaps <= 4 && ascii >= 6));
}
