import { closeSync, fsync, writeSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { lstatSync, openSync, renameSync, statSync, unlinkSync } from "../paths/fs.ts";
import { unfinishedName } from "./debris.ts";
import { sameBytes } from "./same-bytes.ts";
import { existsFailure, writing } from "./write-failure.ts";

/**
 * What to do about a file that exists. `identical` accepts one that already holds the same bytes, and refuses any other.
 * `different` leaves one that has the same bytes, mode, owner and time, and replaces any other.
 */
export type Overwrite = "never" | "identical" | "different" | "always";

/** A file that appears whole under its name, or not at all. */
export interface AtomicFile {
  /** Where it is while it is being written. */
  readonly unfinished: { readonly fd: number; readonly path: string };
  write(data: Uint8Array | string): void;
  /** Syncs the file and gives it its name. */
  commit(steps?: CommitSteps): Promise<void>;
  /** Removes it, unless it was committed. */
  discard(): void;
}

export interface CommitSteps {
  /** Another name in the same folder. */
  readonly path?: string;
  /** What to do about a file of that name. */
  readonly overwrite?: Overwrite;
  /** Sets the owner, mode and times. */
  describe?(fd: number): void;
  /** Runs right before the rename, and throws to prevent it. */
  confirm?(temporary: string): void;
}

const FACTS = ["mode", "uid", "gid", "mtimeMs"] as const;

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
export function createAtomicFile(
  path: string,
  overwrite: Overwrite,
  { mode = 0o600, device = isDevice(path) }: { readonly mode?: number; readonly device?: boolean } = {},
): AtomicFile {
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
    const rule = steps.overwrite ?? overwrite;
    const existing = rule === "always" ? undefined : lstatSync(target, { throwIfNoEntry: false });
    if (existing && rule === "different") {
      const fresh = lstatSync(temporary);
      if (FACTS.every((fact) => fresh[fact] === existing[fact]) && sameBytes(temporary, target)) return;
    } else if (existing) {
      if (rule === "identical" && sameBytes(temporary, target)) return;
      throw existsFailure(target);
    }
    steps.confirm?.(temporary);
    renameSync(temporary, target);
    unfinished.delete(file);
  }

  const file: AtomicFile = {
    unfinished: { fd, path: temporary },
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
        if (!device) unlinkSync(temporary);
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
