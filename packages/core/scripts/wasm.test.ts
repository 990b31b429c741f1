import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { wasmModuleText } from "./wasm.ts";

test("the committed WebAssembly is what its source compiles to", async () => {
  expect(readFileSync(new URL("../src/wasm/binary.ts", import.meta.url), "utf8")).toBe(await wasmModuleText());
});
