import { closeSync, fsync, lstatSync, openSync, renameSync, rmSync, statSync, writeSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { unfinishedName } from "./debris.ts";
import { sameBytes } from "./same-bytes.ts";
import { existsFailure, writing } from "./write-failure.ts";

/** What to do about a file that exists. `identical` accepts one that already holds the same bytes. */
export type Overwrite = "never" | "identical" | "always";

/** A file that appears whole under its name, or not at all. */
export interface AtomicFile {
  write(data: Uint8Array | string): void;
  /** Syncs the file and gives it its name. */
  commit(steps?: CommitSteps): Promise<void>;
  /** Removes it, unless it was committed. */
  discard(): void;
}

export interface CommitSteps {
  /** Another name in the same folder. */
  readonly path?: string;
  /** Sets the owner, mode and times. */
  describe?(fd: number): void;
  /** Runs right before the rename, and throws to prevent it. */
  confirm?(temporary: string): void;
}

const unfinished: Set<AtomicFile> = new Set();
let watchingExit: boolean = false;

export function writeAll(fd: number, data: Uint8Array | string): void {
  const bytes = typeof data === "string" ? Buffer.from(data) : data;
  for (let done = 0; done < bytes.length; ) done += writeSync(fd, bytes, done);
}

/** True for `/dev/null`, a named pipe and the like, which are written to and must never be replaced. */
export function isDevice(path: string): boolean {
  const stats = writing(path, () => statSync(path, { throwIfNoEntry: false }));
  if (stats === undefined || stats.isDirectory()) return false;
  return !stats.isFile() || /^\/dev\/(?:stdout|stderr|fd\/\d+)$/.test(path);
}

/**
 * Starts a file beside `path`. Only the sync is asynchronous: the other calls return from the page cache in less time
 * than a trip to the I/O threads takes.
 */
export function createAtomicFile(path: string, overwrite: Overwrite, mode: number = 0o600): AtomicFile {
  const device = isDevice(path);
  const temporary = device ? path : join(dirname(path), unfinishedName(basename(path)));
  const fd = writing(path, () => openSync(temporary, device ? "a" : "wx", mode));
  let open = true;

  function close(): void {
    if (!open) return;
    open = false;
    closeSync(fd);
  }

  function place(target: string, steps: CommitSteps): void {
    close();
    if (overwrite !== "always" && lstatSync(target, { throwIfNoEntry: false })) {
      if (overwrite === "identical" && sameBytes(temporary, target)) return;
      throw existsFailure(target);
    }
    steps.confirm?.(temporary);
    renameSync(temporary, target);
    unfinished.delete(file);
  }

  const file: AtomicFile = {
    write: (data: Uint8Array | string): void => writing(path, () => writeAll(fd, data)),
    async commit(steps: CommitSteps = {}): Promise<void> {
      try {
        if (device) return;
        writing(path, () => steps.describe?.(fd));
        const failure = await new Promise((resolve) => fsync(fd, resolve));
        writing(path, () => {
          if (failure) throw failure;
          place(steps.path ?? path, steps);
        });
      } finally {
        file.discard();
      }
    },
    discard(): void {
      if (!unfinished.delete(file)) return;
      try {
        close();
      } catch {}
      try {
        if (!device) rmSync(temporary, { force: true });
      } catch {
        // The next run removes it; the fault that led here is the one to report.
      }
    },
  };
  unfinished.add(file);
  if (!watchingExit) process.once("exit", discardAll);
  watchingExit = true;
  return file;
}

function discardAll(): void {
  for (const file of unfinished) file.discard();
}
