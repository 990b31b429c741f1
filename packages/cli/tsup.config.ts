import { defineConfig } from "tsup";

// Everything is bundled, so that one tarball installs the CLI. Dynamic imports become chunks that load on demand.
export default defineConfig({
  entry: { cli: "src/cli.ts", worker: "src/threads/worker.ts" },
  format: ["esm"],
  target: "node20",
  noExternal: [/./],
  removeNodeProtocol: false,
  splitting: true,
  clean: true,
  banner: {
    js: 'import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);',
  },
});
