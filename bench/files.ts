import { createHash } from "node:crypto";
import { appendFileSync, existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { entriesOf, type Log } from "./logs/entries.ts";

type AnyLog = Log<{ readonly line: string }>;

const SOURCES: URL = new URL("logs/", import.meta.url);

/** Logs are kept between runs, in a folder named for the code that made them. */
export const FOLDER: string = join(
  process.env.BENCH_DIR ?? fileURLToPath(new URL("data", import.meta.url)),
  createHash("sha256")
    .update(
      readdirSync(SOURCES)
        .map((name) => readFileSync(new URL(name, SOURCES), "utf8"))
        .join(""),
    )
    .digest("hex")
    .slice(0, 8),
);

function* batches(log: AnyLog, megabytes: number, batchBytes: number, separator: string): Generator<string> {
  let batch = "";
  for (const { line } of entriesOf(log, megabytes)) {
    batch += line + separator;
    if (batch.length < batchBytes) continue;
    yield batch;
    batch = "";
  }
  if (batch !== "") yield batch;
}

function once(name: string, make: (path: string) => void): string {
  const path = join(FOLDER, name);
  if (existsSync(path)) return path;
  mkdirSync(FOLDER, { recursive: true });
  rmSync(`${path}.part`, { recursive: true, force: true });
  make(`${path}.part`);
  renameSync(`${path}.part`, path);
  return path;
}

/** The path of a file that holds the log. */
export function logFile(name: string, log: AnyLog, megabytes: number, separator: string = "\n"): string {
  return once(`${name}-${megabytes}.log`, (path: string): void => {
    for (const batch of batches(log, megabytes, 1e6, separator)) appendFileSync(path, batch);
  });
}

/** The path of a folder that holds the log as ten .gz files. */
export function gzipFolder(name: string, log: AnyLog, megabytes: number): string {
  return once(`${name}-${megabytes}-gz`, (path: string): void => {
    mkdirSync(path);
    let number = 10;
    for (const batch of batches(log, megabytes, megabytes * 1e5, "\n")) {
      appendFileSync(join(path, `part${number++}.log.gz`), gzipSync(batch));
    }
  });
}
