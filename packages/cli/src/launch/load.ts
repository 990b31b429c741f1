import nodeModule from "node:module";
import { homedir } from "node:os";
import { isAbsolute, join } from "node:path";

/** Loads the bundle, through Node's compile cache where there is one (from Node 22.8). */
export function load(): typeof import("./bundle.ts") {
  try {
    (nodeModule as { enableCompileCache?(folder: string): unknown }).enableCompileCache?.(cacheFolder());
  } catch {
    // A user with no home folder starts a little more slowly.
  }
  return require(join(__dirname, "bundle.js"));
}

/** Node's default lies in the temporary folder, where another user could leave code for this one to run. */
function cacheFolder(): string {
  const chosen = process.env.XDG_CACHE_HOME ?? process.env.LOCALAPPDATA ?? "";
  return join(isAbsolute(chosen) ? chosen : join(homedir(), ".cache"), "logrinse");
}
