import { execFileSync } from "node:child_process";
import { rmSync, writeFileSync } from "node:fs";
import { defineConfig } from "tsup";
import { licenseNotices, noteLibraries } from "./build/licenses.ts";
import { librariesOnDemand, withoutSubprocesses } from "./build/plugins.ts";

const SAMPLE_LOG: string = [
  "2025-03-04T10:00:00.020Z [INFO] User ada from 192.0.2.1 password=made-up-1 end-of-line7",
  '[INFO] GET https://ada:made-up-2@example.com/?token=made-up-3 ok<=>[WARNING] \x1b[1m"password" is too short\n{"secret":"made-up-4"}\n',
].join("\n");

// Everything is bundled, so that one tarball installs the CLI. It is CommonJS for the sake of start-up: see src/launch.
export default defineConfig({
  entry: ["cli", "worker", "bundle", "save-bytecode"].map((name) => `src/launch/${name}.ts`),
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
    options.legalComments = "eof";
    options.lineLimit = 200;
  },
  async onSuccess(): Promise<void> {
    writeFileSync("dist/package.json", '{ "type": "commonjs" }\n');
    writeFileSync("dist/THIRD-PARTY-NOTICES.txt", licenseNotices());
    writeFileSync("dist/sample.log", SAMPLE_LOG);
    execFileSync(process.execPath, ["dist/save-bytecode.js", "clean", "dist/sample.log"], { env: {}, stdio: "pipe" });
    for (const name of ["sample.log", "save-bytecode.js"]) rmSync(`dist/${name}`);
  },
});
