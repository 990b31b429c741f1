import { defineConfig } from "tsup";

export default defineConfig({
  // src/internal holds what only this workspace may import. It has no promise of compatibility.
  entry: ["src/index.ts", "src/engine.ts", "src/query.ts", "src/report.ts", "src/internal/*.ts"],
  format: ["esm", "cjs"],
  platform: "neutral",
  splitting: true,
  dts: true,
  clean: true,
});
