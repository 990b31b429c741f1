import { defineConfig } from "tsup";

export default defineConfig({
  // src/internal holds what only this workspace may import. It has no promise of compatibility.
  entry: ["src/index.ts", "src/web.ts", "src/bytes.ts", "src/internal/*.ts"],
  format: ["esm", "cjs"],
  removeNodeProtocol: false,
  splitting: true,
  dts: true,
  clean: true,
});
