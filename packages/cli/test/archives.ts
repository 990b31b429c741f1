// Builds small archives with no outside program, and reads and rewrites sources in this process.
import { spawnSync } from "node:child_process";
import { deflateRawSync, gzipSync } from "node:zlib";
import { findSources, readLogs, rewrite } from "../src/inputs/index.ts";

type Files = Record<string, string | Uint8Array>;

export function tarOf(files: Files) {
  const blocks = Object.entries(files).flatMap(([name, content]) => {
    const body = Buffer.from(content);
    const header = Buffer.alloc(512);
    header.write(name);
    const octal = (value, width) => `${value.toString(8).padStart(width - 1, "0")}\0`;
    header.write(`${octal(0o640, 8)}${octal(0, 8).repeat(2)}${octal(body.length, 12)}${octal(1e9, 12)}        0`, 100);
    header.write("ustar\x0000", 257);
    header.write(
      octal(
        header.reduce((sum, byte) => sum + byte, 0),
        7,
      ),
      148,
    );
    return [header, body, Buffer.alloc(-body.length & 511)];
  });
  return Buffer.concat([...blocks, Buffer.alloc(1024)]);
}

/** With `described`, sizes follow the data, as Java, Go and macOS write them. */
export function zipOf(files: Files, { described = false, stored = false } = {}) {
  const short = (...values) => Buffer.from(Uint16Array.from(values).buffer);
  const long = (...values) => Buffer.from(Uint32Array.from(values).buffer);
  const join = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));
  let members = join();
  let directory = join();
  for (const [name, content] of Object.entries(files)) {
    const body = Buffer.from(content);
    const data = stored ? body : deflateRawSync(body);
    const sizes = join(gzipSync(body).subarray(-8, -4), long(data.length, body.length));
    const start = short(20, described ? 8 : 0, stored ? 0 : 8, 0x5000, 0x5a64);
    const lengths = short(name.length, 0);
    directory = join(
      directory,
      "PK\x01\x02",
      short(0x314),
      start,
      sizes,
      lengths,
      short(0, 0, 0, 0, 0o100640),
      long(members.length),
      name,
    );
    members = join(members, "PK\x03\x04", start, described ? long(0, 0, 0) : sizes, lengths, name, data);
    if (described) members = join(members, "PK\x07\x08", sizes);
  }
  const count = Object.keys(files).length;
  return join(
    members,
    directory,
    "PK\x05\x06",
    short(0, 0, count, count),
    long(directory.length, members.length),
    short(0),
  );
}

/** Skips a test, and says so, where a program is missing. Under CI that is a failure. */
export function needs(context, ...programs: string[]) {
  const missing = programs.filter((program) => spawnSync(program, ["--help"], { stdio: "ignore" }).error);
  if (missing.length === 0) return;
  if (process.env.CI) throw new Error(`install ${missing.join(" and ")}`);
  console.warn(`Skipped "${context.task.name}": ${missing.join(" and ")} not installed`);
  context.skip();
}

/** Runs a program that must succeed, and gives its output. */
export function run(command: string, { cwd, input }: { cwd?: string; input?: string | Uint8Array } = {}) {
  const [program, ...args] = command.split(" ");
  const { status, stdout, stderr } = spawnSync(program, args, {
    cwd,
    input,
    maxBuffer: 1 << 28,
    env: { ...process.env, TZ: "UTC" },
  });
  if (status !== 0) throw new Error(`${command}: ${stderr}${stdout}`);
  return stdout;
}

export async function collect(chunks) {
  const parts = [];
  for await (const chunk of chunks) parts.push(chunk);
  return Buffer.concat(parts);
}

async function sourceAt(path: string) {
  const [source] = (await findSources([path])).sources;
  return { ...source, name: source.relative };
}

const describe = ({ kind, name, reason }) => `${kind} ${name}: ${reason}`;

/** A file's logs by name, and its problems. */
export async function readAll(path: string, options = {}) {
  const logs: Record<string, string> = {};
  const problems: string[] = [];
  const onProblem = (problem) => problems.push(describe(problem));
  for await (const log of readLogs(await sourceAt(path), { ...options, onProblem })) {
    logs[log.name] = (await collect(log.chunks)).toString();
  }
  return { logs, problems };
}

/** A file's bytes after `edit` has seen each log's blocks. */
export async function rewriteAll(path: string, edit, options = {}) {
  const problems: string[] = [];
  const onProblem = (problem) => problems.push(describe(problem));
  return { bytes: await collect(rewrite(await sourceAt(path), edit, { ...options, onProblem })), problems };
}
