import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { FOLDER } from "../files.ts";
import { type Planted, Planter } from "./planted.ts";

/** A script in programs/. Its first lines name the packages that it needs, as `# debian:` and `# npm:`. */
interface Program {
  readonly name: string;
  readonly script: string;
}

const HERE = dirname(fileURLToPath(import.meta.url));
const LIBRARIES = join(FOLDER, "accuracy-libraries");
const LONGEST_RUN_MS = 180_000;

/** Runs every program on loopback with planted values, and leaves its logs in a folder of its own under `logs`. */
export async function makeLogs(logs: string, seed: string): Promise<Planted[]> {
  const programs = fs.readdirSync(join(HERE, "programs")).map((file) => ({
    name: basename(file, ".sh"),
    script: fs.readFileSync(join(HERE, "programs", file), "utf8"),
  }));
  requireDebianPackages(["jq", ...needs(programs, "debian")]);
  installLibraries(needs(programs, "npm"));
  const planter = new Planter(seed);
  for (const program of programs) {
    console.error(`running ${program.name}`);
    await run(program, planter.plantFor(program.name, program.script), join(logs, program.name));
  }
  return planter.planted;
}

function needs(programs: readonly Program[], source: string): string[] {
  const line = new RegExp(`^# ${source}: (.*)`, "m");
  return [...new Set(programs.flatMap(({ script }) => line.exec(script)?.[1]?.split(" ") ?? []))];
}

function requireDebianPackages(packages: readonly string[]): void {
  const isMissing = (name: string): boolean =>
    !spawnSync("dpkg", ["--status", name], { encoding: "utf8" }).stdout?.includes("Status: install ok installed");
  const missing = packages.filter(isMissing);
  if (missing.length > 0) throw new Error(`programs are missing; on Debian, run: apt-get install ${missing.join(" ")}`);
}

function installLibraries(packages: readonly string[]): void {
  const flags = ["--prefix", LIBRARIES, "--prefer-offline", "--ignore-scripts", "--no-audit", "--no-fund"];
  const { status, stderr } = spawnSync("npm", ["install", ...flags, ...packages], { encoding: "utf8" });
  if (status !== 0) throw new Error(`npm could not install the programs' libraries: ${stderr}`);
}

async function run({ name, script }: Program, planted: Record<string, string>, destination: string): Promise<void> {
  const home = fs.mkdtempSync(join(tmpdir(), "logrinse-"));
  const logs = join(home, "logs");
  fs.mkdirSync(logs);
  // Under root, the database servers run as another user.
  if (process.getuid?.() === 0) for (const folder of [home, logs]) fs.chmodSync(folder, 0o777);
  // Nothing of the caller's environment goes in, so no log can hold a real secret and no proxy is used.
  const env: NodeJS.ProcessEnv = {
    ...planted,
    PATH: `/usr/bin:/usr/sbin:/bin:${dirname(process.execPath)}`,
    NODE_PATH: join(LIBRARIES, "node_modules"),
    LANG: "C.UTF-8",
    HOME: home,
    LOGS: logs,
  };
  for (const [variable] of script.matchAll(/\bPORT_[A-Z]+/g)) env[variable] ??= String(await freePort());
  // Without `exit`, the last command would take the shell's place, and inherit the servers as its children.
  const command = `${fs.readFileSync(join(HERE, "prelude.sh"), "utf8")}\n${script}\nexit`;
  const errors = join(home, "errors");
  const stdio = ["ignore", "ignore", fs.openSync(errors, "w")] as const;
  const shell = spawn("bash", ["-ec", command], {
    cwd: home,
    env,
    stdio: [...stdio],
    detached: true,
    timeout: LONGEST_RUN_MS,
    killSignal: "SIGKILL",
  });
  try {
    const [status] = await once(shell, "exit");
    if (status !== 0) throw new Error(`programs/${name}.sh failed: ${fs.readFileSync(errors, "utf8").slice(-2000)}`);
    fs.cpSync(logs, destination, { recursive: true });
  } finally {
    stopServers(shell.pid as number);
    fs.closeSync(stdio[2]);
    fs.rmSync(home, { recursive: true, maxRetries: 5 });
  }
}

/** They are in the process group of the script that started them. */
function stopServers(group: number): void {
  try {
    process.kill(-group, "SIGKILL");
  } catch {
    // The script left none running.
  }
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}
