import { CR, countLineEnds, LF } from "../text/line-ends.ts";
import { sharedInstance } from "../wasm/instance.ts";
import { WINDOW } from "./hits.ts";

/** The same as `countLineEnds`, and ten times as fast on a large block. */
export function countManyLineEnds(bytes: Uint8Array): number {
  const wasm = sharedInstance();
  if (wasm === undefined) return countLineEnds(bytes);
  const input = new Uint8Array(wasm.memory.buffer, wasm.INPUT.value);
  let count = 0;
  for (let at = 0; at < bytes.length; at += WINDOW) {
    const window = bytes.subarray(at, at + WINDOW);
    input.set(window);
    count += wasm.countLines(window.length) - Number(bytes[at - 1] === CR && bytes[at] === LF);
  }
  return count;
}
