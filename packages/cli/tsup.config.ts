import { writeFileSync } from "node:fs";
import { defineConfig } from "tsup";
import { licenseNotices, noteLibraries } from "./build/licenses.ts";
import { librariesOnDemand, withoutSubprocesses } from "./build/plugins.ts";

// Everything is bundled, so that one tarball installs the CLI. It is CommonJS, which Node starts faster.
export default defineConfig({
  entry: ["cli", "worker", "bundle"].map((name) => `src/launch/${name}.ts`),
  format: ["cjs"],
  outExtension: () => ({ js: ".js" }),
  target: "node20",
  noExternal: [/./],
  removeNodeProtocol: false,
  splitting: false,
  shims: true,
  clean: true,
  esbuildPlugins: [noteLibraries, withoutSubprocesses, librariesOnDemand],
  esbuildOptions(options): void {
    options.supported = { "dynamic-import": false };
    options.logOverride = { "ignored-bare-import": "silent" };
    options.minifyWhitespace = true;
    // LOGRINSE_PROFILE=1 keeps the functions' names.
    options.minifyIdentifiers = !process.env.LOGRINSE_PROFILE;
    options.legalComments = "eof";
    options.lineLimit = 200;
  },
  async onSuccess(): Promise<void> {
    writeFileSync("dist/package.json", '{ "type": "commonjs" }\n');
    writeFileSync("dist/THIRD-PARTY-NOTICES.txt", licenseNotices());
  },
});
