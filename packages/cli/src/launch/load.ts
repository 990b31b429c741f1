import nodeModule from "node:module";
import { join } from "node:path";
import { cacheFolder } from "../paths/cache-folder.ts";

/** Loads the bundle, through Node's compile cache where there is one (from Node 22.8). */
export function load(): typeof import("./bundle.ts") {
  try {
    // Node's default lies in the temporary folder, where another user could leave code for this one to run.
    (nodeModule as { enableCompileCache?(folder: string): unknown }).enableCompileCache?.(cacheFolder());
  } catch {
    // A user with no home folder starts a little more slowly.
  }
  return require(join(__dirname, "bundle.js"));
}
