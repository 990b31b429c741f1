import { defineConfig } from "tsup";

export default defineConfig({
  entry: ["src/index.ts", "src/web.ts", "src/bytes.ts"],
  format: ["esm", "cjs"],
  removeNodeProtocol: false,
  splitting: true,
  dts: true,
  clean: true,
});
