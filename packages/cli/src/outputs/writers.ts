import { type BigIntStats, lstatSync, readdirSync, readlinkSync, statSync } from "node:fs";

/** A look through /proc serves for this many times its own length, so that many small files are not slowed by it. */
const REUSE: number = 8;
const LONGEST_REUSE_MS: number = 1000;
const OWNER_WRITE: number = 0o200;

let writers: Map<string, string> | undefined;
let staleAt: number = 0;
let seesAll: boolean = process.platform === "linux";

/** False if `writerOf` may have missed a writer, for want of the right to look. */
export function sawEveryWriter(): boolean {
  return seesAll;
}

/** The id of another process that has this file open for writing. Only Linux tells, and only of processes we may see. */
export function writerOf(file: BigIntStats): string | undefined {
  if (process.platform !== "linux") return undefined;
  if (!writers || performance.now() > staleAt) {
    const started = performance.now();
    writers = findWriters();
    const ended = performance.now();
    staleAt = ended + Math.min((ended - started) * REUSE, LONGEST_REUSE_MS);
  }
  return writers.get(`${file.dev}:${file.ino}`);
}

function findWriters(): Map<string, string> {
  const found = new Map<string, string>();
  const entries = namesIn("/proc");
  // With `hidepid`, other users' processes are not even listed.
  if (!entries.includes("1")) seesAll = false;
  for (const pid of entries) {
    if (!/^\d+$/.test(pid) || Number(pid) === process.pid) continue;
    for (const fd of namesIn(`/proc/${pid}/fd`)) {
      const link = `/proc/${pid}/fd/${fd}`;
      try {
        // The link's own mode says how the file was opened.
        if (!(lstatSync(link).mode & OWNER_WRITE) || !readlinkSync(link).startsWith("/")) continue;
        const { dev, ino } = statSync(link, { bigint: true });
        found.set(`${dev}:${ino}`, pid);
      } catch (error) {
        noteRefusal(error);
      }
    }
  }
  return found;
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch (error) {
    noteRefusal(error);
    return [];
  }
}

/** Any other fault means that the file was closed, or the process ended, meanwhile. */
function noteRefusal(error: unknown): void {
  const { code } = error as NodeJS.ErrnoException;
  if (code === "EACCES" || code === "EPERM") seesAll = false;
}
