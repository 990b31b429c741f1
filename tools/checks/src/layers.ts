import { manifestOf, publishedPackages } from "./workspace.ts";

/**
 * Each package's folders, lowest layer first. A file may import values from its own layer and from those before it.
 * The files at the top of `src` are entry points, above every layer. docs/architecture.md explains the folders.
 */
export const LAYERS: Readonly<Record<string, readonly (readonly string[])[]>> = {
  "packages/core": [
    ["errors", "levels", "wasm"],
    ["records"],
    ["text", "keys", "lines"],
    ["scan"],
    ["time", "patterns"],
    ["formats"],
    ["parse", "repair"],
    ["detect", "redact"],
    ["clean", "review", "diff", "schema", "caveats"],
    ["output", "query", "templates"],
    ["redactor", "share", "quarantine", "stats", "report"],
  ],
  "packages/stream": [["chunks"], ["encodings"], ["gzip"], ["archives"], ["flow"], ["pipelines"], ["adapters"]],
  "packages/cli": [
    ["memory", "paths"],
    ["terminal", "flags"],
    ["config", "completions", "shards"],
    ["threads"],
    ["platform"],
    ["inputs", "outputs"],
    ["learned", "reports", "review"],
    ["cleaning"],
    ["records"],
    ["commands"],
  ],
};

/** What starts a program or a worker's task, and so may import from any layer. */
export const STARTERS: RegExp = /^(?:[^/]+$|internal\/|compat\/|launch\/|threads\/tasks\.ts$)/;

/** The workspace packages that each may import, by their entry points alone. An adapter may import those it depends on. */
export const USES: Readonly<Record<string, readonly string[]>> = {
  ...Object.fromEntries(
    publishedPackages().map((name) => [
      `packages/${name}`,
      Object.keys(manifestOf(`packages/${name}`).dependencies ?? {}),
    ]),
  ),
  "packages/core": [],
  "packages/stream": ["@logrinse/core"],
  "packages/cli": ["@logrinse/core", "@logrinse/stream"],
  "apps/playground": ["@logrinse/core", "@logrinse/stream"],
};
