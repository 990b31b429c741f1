import fc from "fast-check";
import { expect, test } from "vitest";
import { plainCompress, wasmCompress } from "./compress.ts";

const words = (length) => fc.int32Array({ minLength: length, maxLength: length });

test("the plain compression gives the same state as the WebAssembly one", () => {
  const both = [plainCompress(), wasmCompress()];
  const property = fc.property(words(8), words(64), (from, block) => {
    const [plain, wasm] = both.map((compress) => {
      const state = from.slice();
      compress(state, block.slice(), state);
      return state;
    });
    expect(plain).toEqual(wasm);
    expect(plain).not.toEqual(from);
  });
  fc.assert(property, { seed: 5 });
});
