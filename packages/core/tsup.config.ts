import { defineConfig } from "tsup";

export default defineConfig({
  entry: ["src/index.ts", "src/engine.ts", "src/query.ts", "src/report.ts"],
  format: ["esm", "cjs"],
  platform: "neutral",
  splitting: true,
  dts: true,
  clean: true,
});
