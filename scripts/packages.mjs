import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pnpm, root } from "./pnpm.mjs";

/**
 * @typedef {object} Package
 * @property {string} name
 * @property {string} version
 * @property {string} folder
 * @property {boolean} [private]
 * @property {Record<string, string>} [dependencies]
 * @property {Record<string, string>} [peerDependencies]
 */

/**
 * @param {string} folder
 * @returns {Package}
 */
export function packageIn(folder) {
  return { ...JSON.parse(readFileSync(join(folder, "package.json"), "utf8")), folder };
}

/**
 * Builds every package under `packages` that is not private.
 * @returns {Package[]}
 */
export function buildPublished() {
  const published = readdirSync(join(root, "packages"))
    .map((name) => join(root, "packages", name))
    .filter((folder) => existsSync(join(folder, "package.json")))
    .map(packageIn)
    .filter((each) => !each.private);
  pnpm(["exec", "turbo", "run", "build", ...filtersFor(published), "--output-logs=errors-only"], 2);
  return published;
}

/**
 * @param {Package[]} packages
 * @returns {string[]}
 */
export function filtersFor(packages) {
  return packages.map(({ name }) => `--filter=${name}`);
}
