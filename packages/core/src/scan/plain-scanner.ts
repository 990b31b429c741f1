import { afterLineEnd, CR, endOfLine, LF } from "../text/line-ends.ts";
import { encodedRunsIn } from "./encoded-runs.ts";
import { OWNER_BITS, type Scan, type Scanner, type Wanted } from "./hits.ts";

interface Keyword {
  readonly bytes: Uint8Array;
  readonly owner: number;
  readonly startsLine: boolean;
}

function fold(byte: number): number {
  return byte >= 65 && byte <= 90 ? byte + 32 : byte >= 48 && byte <= 57 ? 48 : byte;
}

/** The scanner for a runtime without WebAssembly. It finds the same, more slowly. */
export function createPlainScanner({ lists, lineStarts, encodedRuns, literals }: Wanted): Scanner {
  const byFirstTwo = new Map<number, Keyword[]>();
  for (const list of [...lists, lineStarts]) {
    for (let start = 0, owner = 0; start < list.length; ) {
      const end = endOfLine(list, start);
      const bytes = list.subarray(start, end).map((byte: number): number => (byte > 57 ? fold(byte) : byte));
      for (const second of bytes.length === 1
        ? new Set(Array.from({ length: 256 }, (_: unknown, byte: number): number => fold(byte)))
        : bytes.subarray(1, 2)) {
        const key = (fold(bytes[0] as number) << 8) | fold(second);
        byFirstTwo.set(key, [...(byFirstTwo.get(key) ?? []), { bytes, owner, startsLine: list === lineStarts }]);
      }
      if (list[end] === CR) owner++;
      start = end + 1;
    }
  }
  return (window: Uint8Array): Scan => {
    const text = window.map(fold);
    const lines: number[] = [];
    let lineEnds = 0;
    for (let start = 0; start < text.length; ) {
      const end = endOfLine(text, start);
      const hits: number[] = [];
      for (let at = start; at < end; at++) {
        for (const { bytes, owner, startsLine } of byFirstTwo.get(((text[at] as number) << 8) | (text[at + 1] ?? LF)) ??
          []) {
          const isThere = bytes.every(
            (byte: number, offset: number): boolean => text[at + offset] === byte || window[at + offset] === byte,
          );
          if (isThere && (at === start || !startsLine)) hits.push(((at - start) << OWNER_BITS) | owner);
        }
      }
      const report = (at: number, owners: readonly number[]): void => {
        for (const owner of owners) hits.push(((at - start) << OWNER_BITS) | owner);
      };
      if (encodedRuns.length > 0) for (const at of encodedRunsIn(window, start, end)) report(at, encodedRuns);
      if (literals)
        for (let at = start; at < end; at++) if (literals.filter.mayStartAt(window, at)) report(at, literals.owners);
      if (hits.length > 0) lines.push(start, end, -1, hits.length, -1);
      for (const hit of hits.sort((a: number, b: number): number => a - b)) lines.push(hit);
      if (end < text.length) lineEnds++;
      start = afterLineEnd(text, end);
    }
    return { lines, text: "", lineEnds };
  };
}
