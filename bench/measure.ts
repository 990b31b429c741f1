import { spawn, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { FOLDER } from "./files.ts";

/** One run of a whole process. The peak is unknown without GNU time. */
export interface Measure {
  readonly seconds: number;
  readonly peakMegabytes: number | undefined;
}

export const quoted = (text: string): string => `'${text.replaceAll("'", "'\\''")}'`;

export const LOGRINSE: string = `node ${quoted(fileURLToPath(new URL("../packages/cli/dist/cli.js", import.meta.url)))}`;

/** lnav keeps files in the home folder. */
const ENV: NodeJS.ProcessEnv = { ...process.env, HOME: FOLDER, LC_ALL: "C", TZ: "UTC" };

export function isInstalled(program: string): boolean {
  return spawnSync("bash", ["-c", `command -v ${program}`]).status === 0;
}

/** Times a shell command that writes to a pipe. */
export function measure(command: string, reader: string = "cat"): Measure {
  mkdirSync(FOLDER, { recursive: true });
  const peakFile = join(FOLDER, "peak");
  const timed = existsSync("/usr/bin/time");
  const timer = timed ? `/usr/bin/time -f %M -o ${quoted(peakFile)} ` : "";
  const script = `set -o pipefail; ${timer}bash -c ${quoted(command)} | ${reader} > /dev/null`;
  const start = performance.now();
  const run = spawnSync("bash", ["-c", script], { env: ENV, stdio: ["ignore", "ignore", "pipe"] });
  const seconds = (performance.now() - start) / 1000;
  if (run.status !== 0) throw new Error(`${command} failed with status ${run.status}: ${run.stderr}`);
  return { seconds, peakMegabytes: timed ? (Number(readFileSync(peakFile, "utf8")) * 1024) / 1e6 : undefined };
}

/** The median time of several runs, and their highest peak. */
export function summarise(runs: readonly Measure[]): Measure {
  const times = runs.map((run: Measure): number => run.seconds).sort((a: number, b: number): number => a - b);
  const peak = Math.max(...runs.map((run: Measure): number => run.peakMegabytes ?? 0));
  return { seconds: times[times.length >> 1] as number, peakMegabytes: peak || undefined };
}

/** The lines that a shell command writes. */
export function linesOf(command: string): AsyncIterable<string> {
  const child = spawn("bash", ["-c", command], { env: ENV, stdio: ["ignore", "pipe", "inherit"] });
  return createInterface({ input: child.stdout });
}
