// An install from git is the root package, which Changesets does not manage. It takes the CLI's version.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./pnpm.mjs";

/** @type {string} */
const version = JSON.parse(readFileSync(join(root, "packages/cli/package.json"), "utf8")).version;
/** @type {string} */
const manifest = join(root, "package.json");
writeFileSync(manifest, readFileSync(manifest, "utf8").replace(/"version": "[^"]*"/, `"version": "${version}"`));
