import { homedir } from "node:os";
import { isAbsolute, join } from "node:path";

/** This user's folder for what can be made again. Throws for a user with no home. */
export function cacheFolder(): string {
  const chosen = process.env.XDG_CACHE_HOME ?? process.env.LOCALAPPDATA ?? "";
  return join(isAbsolute(chosen) ? chosen : join(homedir(), ".cache"), "logrinse");
}
