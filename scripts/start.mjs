// Installs and builds, then runs the CLI: with the arguments given, or else on the example archive.
import { spawnSync } from "node:child_process";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { buildCli, root } from "./pnpm.mjs";

/**
 * @param {string[]} args
 * @param {string} cwd
 * @returns {number} The exit status.
 */
function logrinse(args, cwd) {
  const run = spawnSync(process.execPath, [join(root, "packages/cli/dist/cli.js"), ...args], { cwd, stdio: "inherit" });
  return run.status ?? 2;
}

/** @returns {number} The exit status. */
function cleanExample() {
  rmSync(join(root, "example-output"), { recursive: true, force: true });
  const show = ["clean", "examples/logs", "--sweep", "--diff", "--quiet"];
  const clean = [
    "clean",
    "examples/logs",
    "--sweep",
    "-o",
    "example-output/logs",
    "--report",
    "example-output/report.html",
  ];
  for (const args of [show, clean]) {
    console.log(`\n$ logrinse ${args.join(" ")}`);
    const status = logrinse(args, root);
    if (status !== 0) return status;
  }
  console.log("\nThe example archive is cleaned. To try your own logs: npm start -s -- check PATH");
  return 0;
}

buildCli();

// Ctrl-C reaches the CLI too, and its status is the one to pass on.
process.on("SIGINT", () => {});
const args = process.argv.slice(2);
// npm runs a script in the package's root, but the paths are relative to where it was called.
process.exitCode = args.length > 0 ? logrinse(args, process.env.INIT_CWD ?? process.cwd()) : cleanExample();
