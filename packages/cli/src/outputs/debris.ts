import { readlinkSync, rmSync } from "node:fs";
import { hostname } from "node:os";
import { basename, join } from "node:path";
import { readdirSync } from "../paths/fs.ts";
import { systemPath } from "../paths/names.ts";
import { nameHash } from "../shards/name-hash.ts";

/** The target's name, the machine and the process, so that runs which share a folder never share a file. */
const UNFINISHED: RegExp = /^\.logrinse-([0-9a-z]+)-([0-9a-z]+)-(\d+)\.tmp$/;

/** Where `--update` keeps its records, in the output folder. */
export const LEDGER_NAME: string = ".logrinse-copies";

let machine: string | undefined;

/** Containers on one host may share its name, but each counts its own process ids. */
function thisMachine(): string {
  if (machine === undefined) {
    let namespace = "";
    try {
      namespace = readlinkSync("/proc/self/ns/pid");
    } catch {}
    machine = tagOf(hostname() + namespace);
  }
  return machine;
}

function tagOf(name: string): string {
  return nameHash(name).toString(36);
}

/** What a file is called while this process writes it. */
export function unfinishedName(name: string): string {
  return `.logrinse-${tagOf(name)}-${thisMachine()}-${process.pid}.tmp`;
}

export function isUnfinished(path: string): boolean {
  return path.endsWith(".tmp") && UNFINISHED.test(basename(path));
}

/**
 * Removes what killed runs left in a folder: the unfinished files of this machine's dead processes, and anyone's for the
 * `names` that this run is about to write. Other shards' files stay. A live run that loses its file fails to rename it.
 */
export function removeDebris(folder: string, names: readonly string[]): void {
  let ours: Set<string> | undefined;
  try {
    for (const entry of readdirSync(folder)) {
      const target = UNFINISHED.exec(entry)?.[1];
      if (target === undefined) continue;
      ours ??= new Set(names.map(tagOf));
      if (isAbandoned(entry) || ours.has(target))
        rmSync(systemPath(join(folder, entry)), { force: true, recursive: true });
    }
  } catch {
    // A folder that is missing has no debris, and one that is closed to us fails with its own message when written.
  }
}

/** True for the unfinished file of a process on this machine that has died. */
export function isAbandoned(name: string): boolean {
  const [, , host, pid] = UNFINISHED.exec(name) ?? [];
  return host === thisMachine() && !isAlive(Number(pid));
}

function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}
