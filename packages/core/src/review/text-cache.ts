import { decodeText } from "../text/utf8.ts";

/** Tests a stretch of bytes, or gives the answer that the same text had. */
export type TextCache = (bytes: Uint8Array, start: number, end: number) => boolean;

const SLOT_BITS: number = 13;
const LONG_NUMBER: RegExp = /(?<![\d%])\d{5,}/g;

function isDigit(byte: number = 0): boolean {
  return byte >= 0x30 && byte <= 0x39;
}

/**
 * Remembers a test's answers by a 63-bit hash, which allocates nothing. Counters would make each text new, so the test
 * sees all ones for a number of five digits or more, unless that starts in a percent escape.
 */
export function createTextCache(test: (text: string) => boolean): TextCache {
  const slots = new Int32Array(2 << SLOT_BITS);
  return (bytes, start, end) => {
    let foldedTo = start;
    let first = 0x811c9dc5 | 0;
    let second = 1 << 30;
    for (let at = start; at < end; at++) {
      const byte = bytes[at] as number;
      if (at >= foldedTo && isDigit(byte) && (at === start || !(isDigit(bytes[at - 1]) || bytes[at - 1] === 0x25))) {
        let numberEnd = at;
        while (numberEnd < end && isDigit(bytes[numberEnd])) numberEnd++;
        if (numberEnd - at > 4) foldedTo = numberEnd;
      }
      const folded = at < foldedTo ? 0x31 : byte;
      first = Math.imul(first ^ folded, 0x01000193);
      second = Math.imul(second + folded, 0x9e3779b1) ^ (second >>> 15);
    }
    const slot = (second >>> (32 - SLOT_BITS)) * 2;
    // The last bit of the second half is the answer.
    if (slots[slot] !== first || (slots[slot + 1] as number) >> 1 !== second >> 1) {
      const answer = test(decodeText(bytes.subarray(start, end)).replace(LONG_NUMBER, (n) => "1".repeat(n.length)));
      slots[slot] = first;
      slots[slot + 1] = (second & ~1) | Number(answer);
    }
    return ((slots[slot + 1] as number) & 1) === 1;
  };
}
