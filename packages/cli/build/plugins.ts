import { createRequire } from "node:module";
import { resolve } from "node:path";
import { noteLibraries, type Plugin } from "./licenses.ts";

/** Commander loads child_process, and with it the network modules, for external subcommands. The CLI has none. */
export const withoutSubprocesses: Plugin = {
  name: "commander-without-subprocesses",
  setup(build): void {
    build.onResolve({ filter: /^node:child_process$/ }, ({ importer }) =>
      /[\\/]commander[\\/]/.test(importer) ? { path: "nothing", namespace: "nothing" } : undefined,
    );
    build.onLoad({ filter: /./, namespace: "nothing" }, () => ({ contents: "" }));
  },
};

/** Large libraries that few runs need. Each is bundled into a file of its own, which loads when an export is first used. */
export const librariesOnDemand: Plugin = {
  name: "libraries-on-demand",
  setup(build): void {
    const importedFrom = new Map<string, string>();
    build.onResolve({ filter: /^(?:re2js|pako|valibot|@hpcc-js\/wasm-zstd)$/ }, ({ path, resolveDir }) => {
      importedFrom.set(path, resolveDir);
      return { path, namespace: "library" };
    });
    build.onResolve({ filter: /./, namespace: "library" }, ({ path }) => ({ path, external: true }));
    build.onLoad({ filter: /./, namespace: "library" }, async ({ path }) => {
      const file = `./libraries/${path.split("/").at(-1)}.cjs`;
      const outfile = resolve("dist", file);
      const stdin = { contents: `export * from "${path}";`, resolveDir: importedFrom.get(path) };
      await build.esbuild.build({
        stdin,
        outfile,
        bundle: true,
        platform: "node",
        target: "node20",
        logLevel: "error",
        plugins: [noteLibraries],
      });
      const getters = Object.keys(createRequire(outfile)(outfile)).map(
        (name) => `get ${name}() { return (library ??= require("${file}")).${name}; }`,
      );
      return { contents: `let library; module.exports = { ${getters.join(", ")} };` };
    });
  },
};
