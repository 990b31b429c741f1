import { LF } from "./line-ends.ts";
import { decodeText } from "./utf8.ts";

/** A string up to this size stays in the cache, and in V8's young generation. A larger one costs fresh pages. */
export const STRETCH_BYTES: number = 48 * 1024;

/** Decodes bytes a stretch of whole lines at a time. `start` and `size` are the stretch's, in bytes. */
export function eachStretch(bytes: Uint8Array, use: (text: string, start: number, size: number) => void): void {
  for (let start = 0; start < bytes.length; ) {
    const end = bytes.indexOf(LF, start + STRETCH_BYTES) + 1 || bytes.length;
    use(decodeText(bytes.subarray(start, end)), start, end - start);
    start = end;
  }
}
