import { spawn, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const CLI = fileURLToPath(new URL("../dist/cli.js", import.meta.url));

type Files = Record<string, string | Uint8Array>;
type RunOptions = { cwd?: string; input?: string | Uint8Array; env?: Record<string, string> };

/** The caller's key, colour settings and array-job variables must not reach the CLI. */
function environment(more = {}) {
  const kept = Object.entries(process.env).filter(
    ([name]) => !/^(LOGRINSE_|SLURM_|AWS_BATCH_|JOB_COMPLETION_|FORCE_COLOR|NO_COLOR)/.test(name),
  );
  return { ...Object.fromEntries(kept), ...more };
}

/** Runs the built CLI to its end. */
export function logrinse(args: string[], { cwd, input = "", env }: RunOptions = {}) {
  const run = spawnSync(process.execPath, [CLI, ...args], { cwd, input, env: environment(env), maxBuffer: 1 << 28 });
  return { status: run.status, bytes: run.stdout, stdout: run.stdout.toString(), stderr: run.stderr.toString() };
}

/** Starts the built CLI. `done` gives its status and stderr. */
export function startLogrinse(args: string[], { cwd, env }: RunOptions = {}) {
  const child = spawn(process.execPath, [CLI, ...args], { cwd, env: environment(env) });
  onTestFinished(() => void child.kill("SIGKILL"));
  let stderr = "";
  child.stderr.on("data", (more) => {
    stderr += more;
  });
  const done = new Promise<{ status: number | null; signal: string | null; stderr: string }>((resolve) =>
    child.on("close", (status, signal) => resolve({ status, signal, stderr })),
  );
  return { child, done };
}

/** A temporary folder with these files, removed when the test ends. */
export function folderWith(files: Files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "logrinse-test-")));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** Every file under a folder, by its relative name, with each byte as one character. */
export function filesIn(folder: string, root = folder): Record<string, string> {
  const files = {};
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) Object.assign(files, filesIn(path, root));
    else if (entry.isFile()) files[relative(root, path).replaceAll(sep, "/")] = readFileSync(path, "latin1");
  }
  return files;
}

/** The environment under which interfere.cjs does `what` at the call numbered `at`. */
export function interfering(what, at, more = {}) {
  const preload = JSON.stringify(fileURLToPath(new URL("./interfere.cjs", import.meta.url)));
  return { NODE_OPTIONS: `--require ${preload}`, INTERFERE_WITH: what, INTERFERE_AT: String(at), ...more };
}
