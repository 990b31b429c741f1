import { closeSync, fstatSync, fsyncSync } from "node:fs";
import { basename, dirname } from "node:path";
import { existsSync, mkdirSync, openSync, statSync } from "../paths/fs.ts";
import { hasAcl, surveyAcls } from "./attributes.ts";
import { removeDebris } from "./debris.ts";
import { describeAsCopy } from "./metadata.ts";
import type { Target } from "./mirror.ts";
import { writing } from "./write-failure.ts";

/** The folders that a run writes in. */
export interface Folders {
  /** Makes a folder if it is missing, no more open than the `original` that it mirrors. */
  make(path: string, original: string | undefined): void;
  makeFor(target: Target): void;
  /** Whether a folder has an ACL, which a new file in it may inherit. */
  handsOnAcl(path: string): boolean;
  /** Makes the new names outlast a power cut. */
  sync(): void;
}

/** Also clears what killed runs left beside these files. `originals` are the folders that it may be asked to mirror. */
export function createFolders(files: readonly string[], originals: readonly string[] = []): Folders {
  const names = new Map<string, string[]>();
  for (const path of files) {
    if (!names.get(dirname(path))?.push(basename(path))) names.set(dirname(path), [basename(path)]);
  }
  for (const [folder, inIt] of names) removeDebris(folder, inIt);
  const made = new Set<string>();
  const lacksAcl = surveyAcls(originals);
  const withAcl = new Map<string, boolean>();

  function handsOnAcl(path: string): boolean {
    if (!withAcl.has(path)) withFolder(path, (fd) => withAcl.set(path, hasAcl(fd)));
    return withAcl.get(path) ?? true;
  }

  function describe(path: string, original: string): void {
    withFolder(original, (fd) => {
      const stats = fstatSync(fd, { bigint: true });
      const model = {
        fd,
        stats,
        hasAcl: () => !lacksAcl(original, stats) && hasAcl(fd),
        copyHasAcl: () => handsOnAcl(path),
      };
      withFolder(path, (copy) => describeAsCopy(copy, model));
    });
  }

  function make(path: string, original: string | undefined): void {
    if (made.has(path)) return;
    writing(path, () => {
      if (existsSync(path) && statSync(path).isDirectory()) return;
      mkdirSync(dirname(path), { recursive: true });
      const isNew = mkdirSync(path, { recursive: true, mode: original === undefined ? 0o777 : 0o700 });
      if (isNew && original) describe(path, original);
    });
    made.add(path);
  }

  function makeAbove(path: string, original: string | undefined, depth: number): void {
    if (made.has(dirname(path))) return;
    const mirrored = depth > 0 && original !== undefined ? dirname(original) : undefined;
    if (depth > 1) makeAbove(dirname(path), mirrored, depth - 1);
    make(dirname(path), mirrored);
  }

  return {
    make,
    handsOnAcl,
    makeFor: ({ path, original, depth }: Target): void => makeAbove(path, original, depth),
    sync(): void {
      for (const folder of new Set([...made, ...names.keys()])) syncFolder(folder);
    },
  };
}

export function syncFolder(path: string): void {
  withFolder(path, fsyncSync);
}

function withFolder(path: string, use: (fd: number) => void): void {
  let fd: number | undefined;
  try {
    fd = openSync(path, "r");
    use(fd);
  } catch {
    // Windows and some network file systems allow none of this on a folder.
  }
  if (fd !== undefined) closeSync(fd);
}
