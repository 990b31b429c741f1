// A file's name is any bytes. In a path, each byte that is not UTF-8 stands as a lone surrogate, U+DC80 to U+DCFF.
import { isUtf8 } from "node:buffer";

const STRAY_BYTE: RegExp = /([\udc80-\udcff])/u;
const STRAY_BASE: number = 0xdc00;
const LONGEST_CHARACTER: number = 4;

export function pathOfBytes(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  let path = "";
  for (let at = 0; at < bytes.length; ) {
    let length = 1;
    while (length <= LONGEST_CHARACTER && !isUtf8(bytes.subarray(at, at + length))) length++;
    if (length > LONGEST_CHARACTER) path += String.fromCharCode(STRAY_BASE + (bytes[at++] as number));
    else {
      path += bytes.toString("utf8", at, at + length);
      at += length;
    }
  }
  return path;
}

/** What to give the system. Windows has no such bytes, since its names are UTF-16. */
export function systemPath(path: string): string | Buffer {
  if (process.platform === "win32" || !STRAY_BYTE.test(path)) return path;
  const bytesOf = (part: string, index: number): Buffer =>
    index % 2 === 0 ? Buffer.from(part) : Buffer.of(part.charCodeAt(0) - STRAY_BASE);
  return Buffer.concat(path.split(STRAY_BYTE).map(bytesOf));
}

/** For messages and reports: `caf\xe9.log`. */
export function shownPath(path: string): string {
  return path.replace(/[\udc80-\udcff]/gu, (stray) => `\\x${(stray.charCodeAt(0) - STRAY_BASE).toString(16)}`);
}
