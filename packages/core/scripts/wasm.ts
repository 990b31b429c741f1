import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import asc from "assemblyscript/asc";

/** Compiles the AssemblyScript, and gives the text of the module that holds it. */
export async function wasmModuleText(): Promise<string> {
  let binary: Uint8Array | undefined;
  const flags = "-O3 --runtime stub --enable simd --noAssert --use abort= --initialMemory 40 --outFile scan.wasm";
  const baseDir = fileURLToPath(new URL("../wasm", import.meta.url));
  const { error, stderr } = await asc.main(["index.ts", "--baseDir", baseDir, ...flags.split(" ")], {
    writeFile(name: string, contents: string | Uint8Array): void {
      if (name.endsWith(".wasm")) binary = contents as Uint8Array;
    },
  });
  if (error !== null || binary === undefined) throw new Error(`${stderr}`);
  const header =
    "// Generated from the wasm folder by `pnpm --filter @logrinse/core wasm`. A test fails if it is stale.";
  return `${header}\nexport const WASM_BINARY: string =\n  "${Buffer.from(binary).toString("base64")}";\n`;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  writeFileSync(new URL("../src/wasm/binary.ts", import.meta.url), await wasmModuleText());
}
