// Plain JavaScript, because it runs before anything is installed.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

/** @type {string} */
export const root = fileURLToPath(new URL("..", import.meta.url));

/** @type {string} */
const pinned = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8")).packageManager;

/**
 * The environment, without the settings of an `npm install` that is running this script: they would send pnpm's
 * install to the global folder, or leave out the build tools.
 * @returns {NodeJS.ProcessEnv}
 */
export function environment() {
  const inherited = /^(?:npm_config_(?:global|location|prefix|local_prefix|omit|production|dry_run)|NODE_ENV)$/i;
  return {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name))),
    TURBO_TELEMETRY_DISABLED: "1",
    TURBO_NO_UPDATE_NOTIFIER: "1",
    // Turbo hashes this, so that one Node's results are not replayed for another.
    RUNTIME_VERSION: process.version,
  };
}

/**
 * Runs the pinned pnpm through npx, so that a machine needs only Node and npm. Exits if it fails.
 * @param {string[]} args
 * @param {1 | 2 | "ignore"} output Where pnpm's own stdout goes.
 * @returns {void}
 */
export function pnpm(args, output) {
  const run = spawnSync("npx", ["-y", "--prefer-offline", pinned, ...args], {
    cwd: root,
    stdio: [output === 1 ? "inherit" : "ignore", output, 2],
    shell: process.platform === "win32",
    env: environment(),
  });
  if (run.status !== 0) process.exit(run.status ?? 1);
}

/**
 * A new package is added to the lockfile, except in CI, where pnpm refuses one that is out of date.
 * @returns {void}
 */
export function install() {
  pnpm(["install", "--config.confirmModulesPurge=false"], 2);
}

/** @returns {void} */
export function buildCli() {
  install();
  pnpm(["exec", "turbo", "run", "build", "--filter=@logrinse/cli", "--output-logs=errors-only"], 2);
}
