const SHORTEST_RUN = 14;
const ALPHABET = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

/** The character's value in either alphabet of Base64, or -1. */
function sextetOf(byte: number): number {
  return byte === 45 ? 62 : byte === 95 ? 63 : ALPHABET.indexOf(String.fromCharCode(byte));
}

function hexDigitOf(byte: number): number {
  return Number.parseInt(String.fromCharCode(byte), 16);
}

/** NUL counts, since it parts the words of a command line and fills UTF-16. */
function isText(byte: number): boolean {
  return (byte >= 32 && byte < 127) || byte === 0 || byte === 9 || byte === 10 || byte === 13;
}

function isTextInBase64(group: Uint8Array): boolean {
  const bits = group.reduce((sum, byte) => (sum << 6) | sextetOf(byte), 0);
  return isText(bits >> 16) && isText((bits >> 8) & 255) && isText(bits & 255);
}

function isTextInHex([high = 0, low = 0]: Uint8Array): boolean {
  return isText(hexDigitOf(high) * 16 + hexDigitOf(low));
}

/** Whether, at some alignment, `count` groups of `width` characters in a row all pass. */
function hasGroups(run: Uint8Array, width: number, count: number, passes: (group: Uint8Array) => boolean): boolean {
  const streaks = new Array<number>(width).fill(0);
  for (let at = 0; at + width <= run.length; at++) {
    const streak = passes(run.subarray(at, at + width)) ? (streaks[at % width] as number) + 1 : 0;
    if (streak === count) return true;
    streaks[at % width] = streak;
  }
  return false;
}

/**
 * The starts of the runs that may be encoded text: 14 or more characters of Base64's two alphabets, of which some stretch
 * decodes to 9 bytes of ASCII text as Base64, or to 10 as hex. Most paths, ids and digests do neither.
 */
export function encodedRunsIn(bytes: Uint8Array, from: number, to: number): number[] {
  const starts: number[] = [];
  for (let start = from, end = from; start < to; start = ++end) {
    while (end < to && sextetOf(bytes[end] as number) >= 0) end++;
    if (end - start < SHORTEST_RUN) continue;
    const run = bytes.subarray(start, end);
    if (hasGroups(run, 4, 3, isTextInBase64) || hasGroups(run, 2, 10, isTextInHex)) starts.push(start);
  }
  return starts;
}
