// Changes to a file that several runs share, on one machine or many.
//
// The lock is a folder, `FILE.lock`, that holds its owner's new version of the file, under a name that only the owner has.
// A folder can be renamed onto an empty one or none, never onto a full one, so that rename takes the lock. Moving the new
// version out both saves it and lets go. A dead run's lock is broken by deleting that one name, so two runs cannot break
// each other's. And if the run was only slow, it finds its version gone, and starts over without having saved anything.
import { randomBytes } from "node:crypto";
import {
  closeSync,
  existsSync,
  fsyncSync,
  mkdirSync,
  openSync,
  readdirSync,
  renameSync,
  rmdirSync,
  rmSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { writeAll } from "./atomic-file.ts";
import { isAbandoned, isUnfinished, removeDebris, unfinishedName } from "./debris.ts";
import { syncFolder } from "./folders.ts";
import { WriteFailure, writing } from "./write-failure.ts";

/** A lock that one owner has held for this long is taken for that of a run that died on another machine. */
const LONGEST_HOLD_MS: number = 30_000;
const PAUSE_MS: number = 10;
const TAKEN: readonly unknown[] = ["ENOTEMPTY", "EEXIST"];

/**
 * Replaces a private file with what `next` makes, which reads the file as it is then, and may be called more than once.
 * It blocks, so that it can run as the process exits.
 */
export function updateSharedFile(path: string, next: () => Uint8Array): void {
  const [folder, lock] = [dirname(path), `${path}.lock`];
  writing(path, () => {
    mkdirSync(folder, { recursive: true });
    removeDebris(folder, []);
    while (!tryUpdate(path, lock, next));
  });
  syncFolder(folder);
}

function tryUpdate(path: string, lock: string, next: () => Uint8Array): boolean {
  const name = unfinishedName(randomBytes(8).toString("hex"));
  const prepared = join(dirname(path), name);
  mkdirSync(prepared);
  try {
    closeSync(openSync(join(prepared, name), "wx", 0o600));
    acquire(prepared, lock);
  } finally {
    rmSync(prepared, { recursive: true, force: true });
  }
  try {
    return replace(path, join(lock, name), next);
  } finally {
    rmSync(join(lock, name), { force: true });
    removeIfEmpty(lock);
  }
}

function replace(path: string, version: string, next: () => Uint8Array): boolean {
  const bytes = next();
  try {
    const fd = openSync(version, "r+");
    try {
      writeAll(fd, bytes);
      fsyncSync(fd);
    } finally {
      closeSync(fd);
    }
    renameSync(version, path);
    return true;
  } catch (error) {
    if (existsSync(version)) throw error;
    return false;
  }
}

function acquire(prepared: string, lock: string): void {
  let [owner, since]: [string | undefined, number] = [undefined, 0];
  for (;;) {
    try {
      renameSync(prepared, lock);
      return;
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      const onWindows = process.platform === "win32" && code === "EPERM" && existsSync(lock);
      if (!TAKEN.includes(code) && !onWindows) throw error;
    }
    const holder = ownerOf(lock);
    if (holder !== owner) [owner, since] = [holder, performance.now()];
    if (owner !== undefined && (isAbandoned(owner) || performance.now() - since > LONGEST_HOLD_MS)) {
      rmSync(join(lock, owner), { force: true });
    }
    removeIfEmpty(lock);
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, PAUSE_MS * (1 + Math.random()));
  }
}

function ownerOf(lock: string): string | undefined {
  try {
    const [name] = readdirSync(lock);
    if (name === undefined || isUnfinished(name)) return name;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOENT") return undefined;
    throw error;
  }
  throw new WriteFailure(`${lock}: is needed for a lock, and holds something else; move it`);
}

function removeIfEmpty(folder: string): void {
  try {
    rmdirSync(folder);
  } catch {
    // It is another run's lock by now, or gone.
  }
}
