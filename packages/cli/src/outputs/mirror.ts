import { basename, dirname, join, normalize, resolve, sep } from "node:path";
import { LogrinseError } from "@logrinse/core";
import type { Found, Source } from "../inputs/index.ts";
import { lstatSync, realPathOf } from "../paths/fs.ts";
import { counted } from "../terminal/quantities.ts";
import { isDevice } from "./atomic-file.ts";
import { guardInputs, statsAt } from "./own-input.ts";
import { existsFailure, writing } from "./write-failure.ts";

/** Where a copy goes. */
export interface Target {
  readonly path: string;
  readonly original: string | undefined;
  /** How many of the folders above it mirror those above the original. */
  readonly depth: number;
}

export interface Mirror {
  readonly targets: ReadonlyMap<Source, Target>;
  /** The folders that stand for the operands. */
  readonly roots: readonly Target[];
  readonly emptyFolders: readonly Target[];
  /** False if the output is one file, which may then be a device. */
  readonly isFolder: boolean;
  /** Takes one more path, and throws if another output has it. */
  reserve(path: string, owner: Pick<Source, "name">): void;
  /** Like `reserve`, and throws too if it lies in the input. */
  claim(path: string, owner: Pick<Source, "name">): void;
}

/**
 * Decides where `-o` puts each source, and refuses a plan that would lose anything. One file goes to `output` itself,
 * unless that is a folder; one folder's content goes into it; several operands go into it under their own names.
 * `rename` gives the new form of a path under `output`.
 */
export function planMirror(
  operands: readonly string[],
  found: Found,
  output: string,
  rename: (path: string) => string = (path) => path,
): Mirror {
  const { sources, emptyFolders = [] } = found;
  const guard = guardInputs(operands);
  const folders = new Set(operands.filter((operand) => operand !== "-" && statsAt(operand)?.isDirectory()));
  const existing = statsAt(output);
  const several = new Set(operands).size > 1;
  const isFolder = several || folders.size > 0 || existing?.isDirectory() || [sep, "/"].includes(output.at(-1) ?? "");
  if (folders.size > 0) guard(output);
  if (isFolder && existing && !existing.isDirectory()) {
    throw new LogrinseError(`${output}: is not a folder, and -o needs one for a folder or several files`);
  }
  const rootOf = (folder: string): string =>
    several ? join(output, rename(basename(resolve(folder)))) : join(output, ".");
  const roots = new Map([...folders].map((folder) => [folder, { path: rootOf(folder), original: folder, depth: 0 }]));
  const guardLinks = isFolder && existing ? linkGuard(output) : undefined;
  for (const root of roots.values()) {
    guard(root.path);
    guardLinks?.(root.path);
  }

  function targetOf({ operand, relative, path: original }: Pick<Source, "operand" | "relative" | "path">): Target {
    if (!isFolder) return { path: normalize(output), original, depth: 0 };
    if (original === undefined)
      throw new LogrinseError("standard input has no name to put in a folder; give -o a file");
    const root = roots.get(operand);
    const path = join(output, rename(pathInOutput({ operand, relative, path: original }, several)));
    return { path, original, depth: root ? relative.split("/").length : 0 };
  }

  const owners = new Map<string, string>();
  const base = process.cwd();
  function reserve(path: string, { name }: Pick<Source, "name">): void {
    const full = resolve(base, path);
    const other = owners.get(full);
    if (other !== undefined) throw new LogrinseError(`${path}: both ${other} and ${name} would be written here`);
    owners.set(full, name);
  }

  const targets = new Map<Source, Target>();
  for (const source of sources) {
    const target = targetOf(source);
    reserve(target.path, source);
    // In a folder that is yet to be made, no link can lead back to the input.
    if (existing || targets.size === 0) guard(target.path);
    guardLinks?.(dirname(target.path));
    targets.set(source, target);
  }
  const empty = emptyFolders.map((folder) => targetOf({ ...folder, path: join(folder.operand, folder.relative) }));
  for (const { path } of empty) guardLinks?.(path);
  return {
    targets,
    roots: [...roots.values()],
    emptyFolders: empty,
    isFolder,
    reserve,
    claim(path: string, owner: Pick<Source, "name">): void {
      guard(path);
      reserve(path, owner);
    },
  };
}

/** Where a file or an empty folder goes under the output folder, before any renaming. */
export function pathInOutput(
  { operand, relative, path }: Pick<Source, "operand" | "relative" | "path">,
  several: boolean,
): string {
  return several && path !== operand ? `${basename(resolve(operand))}/${relative}` : relative;
}

/** Gives a function that throws if a folder under `output`, or one on the way to it, is a link that leads outside. */
function linkGuard(output: string): (folder: string) => void {
  const inside = join(realPathOf(output), sep);
  const seen = new Set([resolve(output)]);
  return (folder: string): void => {
    for (let path = folder; !seen.has(resolve(path)); path = dirname(path)) {
      seen.add(resolve(path));
      if (!isLink(path) || (statsAt(path) && join(realPathOf(path), sep).startsWith(inside))) continue;
      throw new LogrinseError(`${path}: is a link that leads out of ${output}; remove it, or choose another output`);
    }
  };
}

function isLink(path: string): boolean {
  try {
    return lstatSync(path).isSymbolicLink();
  } catch {
    return false;
  }
}

/** Throws before any work if a target exists, so that a run is never half refused. */
export function refuseExisting({ targets }: Mirror, output: string): void {
  if (statsAt(output) === undefined || isDevice(output)) return;
  const taken = [...targets.values()].filter(({ path }) =>
    writing(path, () => lstatSync(path, { throwIfNoEntry: false })),
  );
  const first = taken[0]?.path;
  if (first === undefined) return;
  if (taken.length === 1) throw existsFailure(first);
  throw new LogrinseError(
    `${first} and ${counted(taken.length - 1, "other file")} already exist; --force overwrites them`,
  );
}
