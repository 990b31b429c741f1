import { instantiate } from "../wasm/instance.ts";
import type { Scan, Scanner, Wanted } from "./hits.ts";

const UNFILTERED = 32 * 1024;
/** The kinds of place in wasm/memory.ts. */
const ENCODED_RUN = 0;
const LITERAL = 1;

/** The SIMD scanner, where WebAssembly is allowed. It builds its filter once it has had more than `unfiltered` bytes. */
export function createWasmScanner(
  { lists, lineStarts, encodedRuns, literals }: Wanted,
  unfiltered: number = UNFILTERED,
): Scanner | undefined {
  const wasm = instantiate();
  if (wasm === undefined) return undefined;
  const stored = [...lists, lineStarts].map((list) => {
    const start = wasm.allocate(list.length);
    new Uint8Array(wasm.memory.buffer).set(list, start);
    const add = (grams: boolean): void => wasm.addKeywords(start, list.length, grams, list === lineStarts);
    add(false);
    return add;
  });
  for (const owner of encodedRuns) wasm.addOwner(ENCODED_RUN, owner);
  if (literals !== undefined) {
    const { bits, shift } = literals.filter;
    const start = wasm.allocate(bits.length);
    new Uint8Array(wasm.memory.buffer).set(bits, start);
    wasm.useLiterals(start, shift);
    for (const owner of literals.owners) wasm.addOwner(LITERAL, owner);
  }
  let scanned = 0;
  const [input, lines] = [wasm.INPUT.value, wasm.LINES.value];
  const decoder = new TextDecoder();
  let bytes = new Uint8Array(0);
  let words = new Int32Array(0);
  // Growing the memory empties the views of it.
  const refresh = (): void => {
    if (bytes.length === 0) [bytes, words] = [new Uint8Array(wasm.memory.buffer), new Int32Array(wasm.memory.buffer)];
  };
  let currentUser = 0;
  const shapes: Scanner["shapes"] = {
    use(user, bits) {
      if (user === currentUser) return;
      currentUser = user;
      const at = wasm.useShapes(user) >> 2;
      refresh();
      words.set(bits, at);
    },
    add(line, owners) {
      bytes.set(line, input);
      return wasm.addShape(line.length, owners);
    },
  };
  const scan = (window: Uint8Array, skipsQuiet = false): Scan => {
    scanned += window.length;
    if (scanned > unfiltered) for (const add of stored.splice(0)) add(true);
    refresh();
    bytes.set(window, input);
    const at = wasm.scan(window.length, skipsQuiet) >> 2;
    refresh();
    const found = words.slice(at + 3, at + (words[at] as number));
    const length = words[at + 2] as number;
    const text = length === 0 ? "" : decoder.decode(bytes.subarray(lines, lines + length));
    return { lines: found, text, lineEnds: words[at + 1] as number };
  };
  return Object.assign(scan, { shapes });
}
