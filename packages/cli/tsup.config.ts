import { spawnSync } from "node:child_process";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { defineConfig } from "tsup";
import { toAscii } from "./build/ascii.ts";
import { licenseNotices, noteLibraries } from "./build/licenses.ts";
import { librariesOnDemand, withoutSubprocesses } from "./build/plugins.ts";
import { asScript, PREPARED_COMMANDS } from "./src/launch/load.ts";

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
    // LOGRINSE_PROFILE=1 keeps the functions' names.
    options.minifyIdentifiers = !process.env.LOGRINSE_PROFILE;
    options.legalComments = "eof";
    options.lineLimit = 200;
  },
  async onSuccess(): Promise<void> {
    writeFileSync("dist/package.json", '{ "type": "commonjs" }\n');
    writeFileSync("dist/THIRD-PARTY-NOTICES.txt", licenseNotices());
    writeFileSync("dist/sample.log", SAMPLE_LOG);
    writeFileSync("dist/bundle.js", asScript(toAscii(readFileSync("dist/bundle.js", "utf8"))));
    for (const command of PREPARED_COMMANDS) {
      const run = spawnSync(process.execPath, ["dist/save-bytecode.js", command, "dist/sample.log"], { env: {} });
      if (run.status !== (command === "check" ? 1 : 0)) throw new Error(`the built ${command} failed: ${run.stderr}`);
    }
    for (const name of ["sample.log", "save-bytecode.js"]) rmSync(`dist/${name}`);
  },
});
