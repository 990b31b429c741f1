import { execFileSync } from "node:child_process";
import { rmSync, writeFileSync } from "node:fs";
import { defineConfig, type Options } from "tsup";

const SAMPLE_LOG: string = [
  "2025-03-04T10:00:00.020Z [INFO] User ada from 192.0.2.1 password=made-up-1 end-of-line7",
  '[INFO] GET https://ada:made-up-2@example.com/?token=made-up-3 ok<=>[WARNING] \x1b[1m"password" is too short\n{"secret":"made-up-4"}\n',
].join("\n");

/** Commander loads child_process, and with it the network modules, for external subcommands. The CLI has none. */
const withoutSubprocesses: NonNullable<Options["esbuildPlugins"]>[number] = {
  name: "commander-without-subprocesses",
  setup(build): void {
    build.onResolve({ filter: /^node:child_process$/ }, ({ importer }) =>
      /[\\/]commander[\\/]/.test(importer) ? { path: "nothing", namespace: "nothing" } : undefined,
    );
    build.onLoad({ filter: /./, namespace: "nothing" }, () => ({ contents: "" }));
  },
};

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
  esbuildPlugins: [withoutSubprocesses],
  esbuildOptions(options): void {
    options.supported = { "dynamic-import": false };
    // A source that is all ASCII is read without decoding, and only comments could hold anything else.
    options.minifyWhitespace = true;
    options.legalComments = "eof";
    options.lineLimit = 200;
  },
  async onSuccess(): Promise<void> {
    writeFileSync("dist/package.json", '{ "type": "commonjs" }\n');
    writeFileSync("dist/sample.log", SAMPLE_LOG);
    execFileSync(process.execPath, ["dist/save-bytecode.js", "clean", "dist/sample.log"], { env: {}, stdio: "pipe" });
    for (const name of ["sample.log", "save-bytecode.js"]) rmSync(`dist/${name}`);
  },
});
