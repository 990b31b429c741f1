// npm runs this when it installs logrinse from a git URL: once as it installs its clone, and again as it packs it.
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from "node:fs";
import { join, sep } from "node:path";
import { buildCli, root } from "./pnpm.mjs";

/**
 * A global install first links the global folder to npm's temporary clone, then unpacks through that link, and then
 * deletes the clone. An empty folder in the link's place gets the files instead.
 * @returns {void}
 */
function replaceLinkToClone() {
  const prefix = process.env.npm_config_global_prefix;
  const isPacking = !process.env._PACOTE_NO_PREPARE_;
  if (!prefix || !isPacking || !root.includes(`${sep}git-clone`)) return;
  const link = join(prefix, process.platform === "win32" ? "" : "lib", "node_modules", "logrinse");
  if (!lstatSync(link, { throwIfNoEntry: false })?.isSymbolicLink()) return;
  if (!existsSync(link) || realpathSync(link) !== realpathSync(root)) return;
  unlinkSync(link);
  mkdirSync(link);
}

if (!process.env.npm_config_user_agent?.startsWith("pnpm")) {
  buildCli();
  replaceLinkToClone();
}
