// Plain JavaScript, because it runs before anything is installed.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

/** @type {string} */
export const root = fileURLToPath(new URL("..", import.meta.url));

/** @type {string} */
const pinned = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8")).packageManager;

/**
 * Runs the pinned pnpm through npx, so that a machine needs only Node and npm. Exits if it fails.
 * @param {string[]} args
 * @param {1 | 2} output Where pnpm's own stdout goes.
 * @returns {void}
 */
export function pnpm(args, output) {
  const run = spawnSync("npx", ["-y", "--prefer-offline", pinned, ...args], {
    cwd: root,
    stdio: [output === 1 ? "inherit" : "ignore", output, 2],
    shell: process.platform === "win32",
    env: { ...process.env, TURBO_TELEMETRY_DISABLED: "1", TURBO_NO_UPDATE_NOTIFIER: "1" },
  });
  if (run.status !== 0) process.exit(run.status ?? 1);
}

/** @returns {void} */
export function install() {
  pnpm(["install", "--frozen-lockfile", "--config.confirmModulesPurge=false"], 2);
}
