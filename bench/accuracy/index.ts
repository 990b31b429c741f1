import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { LOGRINSE, quoted } from "../measure.ts";
import { type Copy, copiesIn, survivors } from "./copies.ts";
import { makeLogs } from "./make-logs.ts";
import type { Planted } from "./planted.ts";

export interface AccuracyOptions {
  /** A folder that keeps `logs/` and `planted.json`. If it has them already, they are scored and no program runs. */
  readonly logs?: string;
  readonly seed: string;
  /** Only the jobs whose name has this in it. */
  readonly only: string;
  /** Prints each copy that is left, and each line that changed although it holds none. */
  readonly misses: boolean;
}

interface Log {
  readonly path: string;
  readonly lines: readonly string[];
  readonly copies: readonly Copy[];
}

interface Job {
  readonly name: string;
  readonly flags: string;
  /** The share of copies that must go, in percent. */
  readonly floor: number;
}

const JOBS: readonly Job[] = [
  { name: "clean", flags: "", floor: 91 },
  { name: "clean --sweep", flags: "--sweep", floor: 98.5 },
  // `--strict` hides exactly what `review` lists.
  { name: "hidden, or listed by review", flags: "--strict", floor: 98.5 },
  { name: "clean --known", flags: "--known known.json", floor: 100 },
];
const MOST_GROUPS = 50;

/** Prints the share of planted copies that each job removes from real programs' logs, and fails if one is under its floor. */
export async function measureAccuracy({ logs, seed, only, misses }: AccuracyOptions): Promise<void> {
  const scratch = fs.mkdtempSync(join(tmpdir(), "logrinse-accuracy-"));
  try {
    const kept = logs === undefined ? scratch : resolve(process.env.INIT_CWD ?? ".", logs);
    const [input, list] = [join(kept, "logs"), join(kept, "planted.json")];
    if (!fs.existsSync(list)) fs.writeFileSync(list, JSON.stringify(await makeLogs(input, seed), null, 2));
    const planted: Planted[] = JSON.parse(fs.readFileSync(list, "utf8"));
    const known = Object.fromEntries(planted.map(({ name, value }) => [name, value]));
    fs.writeFileSync(join(scratch, "known.json"), JSON.stringify(known));

    const before = readLogs(input, planted);
    const copies = before.flatMap((log) => log.copies);
    console.log(
      `${copies.length} copies of ${new Set(copies.map(({ name }) => name)).size} planted values, in ${before.length} logs\n`,
    );
    console.log("| Job | Copies removed | Floor | Other lines changed | JSON lines broken |\n|---|---|---|---|---|");
    const failures: string[] = [];
    const details: string[] = [];
    for (const [index, { name, flags, floor }] of JOBS.entries()) {
      if (!name.includes(only)) continue;
      // Without repairs, each line of the output is the same line of the input.
      logrinse(`clean ${quoted(input)} --skip split,artifacts ${flags} -o ${index}`, scratch);
      const { left, changed, broken } = compare(before, readLogs(join(scratch, String(index)), planted));
      const share = 100 * (1 - left.length / copies.length);
      const groups =
        flags === "--strict" ? JSON.parse(logrinse(`review ${quoted(input)} --format json`, scratch)).groups.length : 0;
      const removed = `${copies.length - left.length} (${share.toFixed(1)}%)${groups > 0 ? `, in ${groups} groups` : ""}`;
      console.log(`| ${name} | ${removed} | ${floor}% | ${changed.length} | ${broken.length} |`);
      if (share < floor || groups > MOST_GROUPS || broken.length > 0) failures.push(name);
      details.push(`\n${name}`, ...left, ...changed, ...broken);
    }
    if (misses) console.log(details.join("\n"));
    if (failures.length > 0)
      throw new Error(`under its floor, over ${MOST_GROUPS} groups or breaking JSON: ${failures.join("; ")}`);
  } finally {
    fs.rmSync(scratch, { recursive: true });
  }
}

function logrinse(command: string, cwd: string): string {
  const { status, stdout, stderr } = spawnSync("bash", ["-c", `${LOGRINSE} ${command}`], {
    cwd,
    encoding: "utf8",
    maxBuffer: 1 << 28,
  });
  if (status !== 0 && !(status === 1 && command.startsWith("review")))
    throw new Error(`logrinse ${command} failed: ${stderr}`);
  return stdout;
}

function readLogs(folder: string, planted: readonly Planted[]): Log[] {
  const paths = fs.readdirSync(folder, { recursive: true, encoding: "utf8" }).sort();
  return paths
    .filter((path) => fs.statSync(join(folder, path)).isFile())
    .map((path) => {
      const bytes = fs.readFileSync(join(folder, path));
      return { path, lines: bytes.toString().split("\n"), copies: copiesIn(bytes, planted) };
    });
}

/** What is left, what else changed and what broke, each as a line for a person. */
function compare(before: readonly Log[], after: readonly Log[]): Record<"left" | "changed" | "broken", string[]> {
  const found = { left: [] as string[], changed: [] as string[], broken: [] as string[] };
  for (const { path, lines, copies } of before) {
    const output = after.find((log) => log.path === path);
    if (output?.lines.length !== lines.length)
      throw new Error(`${path} was not cleaned, or its lines are not the input's`);
    const shown = (what: string, line: number): string =>
      `${what} ${path}:${line}: ${JSON.stringify(output.lines[line - 1]).slice(1, -1)}`;
    for (const copy of survivors(copies, output.copies)) found.left.push(shown(`left ${copy.name}`, copy.firstLine));
    for (const [index, text] of output.lines.entries()) {
      const line = index + 1;
      if (text === lines[index]) continue;
      if (!copies.some((copy) => copy.firstLine <= line && line <= copy.lastLine))
        found.changed.push(shown("changed", line));
      if (isJson(lines[index] as string) && !isJson(text)) found.broken.push(shown("broken", line));
    }
  }
  return found;
}

function isJson(line: string): boolean {
  try {
    return typeof JSON.parse(line) === "object";
  } catch {
    return false;
  }
}
