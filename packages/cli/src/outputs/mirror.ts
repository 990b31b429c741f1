import { lstatSync } from "node:fs";
import { basename, join, normalize, resolve, sep } from "node:path";
import { LogrinseError } from "@logrinse/core";
import type { Source } from "../inputs/index.ts";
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
  /** Takes one more path, and throws if another output has it. */
  reserve(path: string, owner: Pick<Source, "name">): void;
  /** Like `reserve`, and throws too if it lies in the input. */
  claim(path: string, owner: Pick<Source, "name">): void;
}

/**
 * Decides where `-o` puts each source, and refuses a plan that would lose anything. One file goes to `output` itself,
 * unless that is a folder; one folder's content goes into it; several operands go into it under their own names.
 */
export function planMirror(operands: readonly string[], sources: readonly Source[], output: string): Mirror {
  const guard = guardInputs(operands);
  const folders = new Set(operands.filter((operand) => operand !== "-" && statsAt(operand)?.isDirectory()));
  const existing = statsAt(output);
  const several = new Set(operands).size > 1;
  const isFolder = several || folders.size > 0 || existing?.isDirectory() || [sep, "/"].includes(output.at(-1) ?? "");
  if (folders.size > 0) guard(output);
  if (isFolder && existing && !existing.isDirectory()) {
    throw new LogrinseError(`${output}: is not a folder, and -o needs one for a folder or several files`);
  }
  const rootOf = (folder: string): string => (several ? join(output, basename(resolve(folder))) : join(output, "."));
  const roots = new Map([...folders].map((folder) => [folder, { path: rootOf(folder), original: folder, depth: 0 }]));
  for (const root of roots.values()) guard(root.path);

  function targetOf({ operand, relative, path: original }: Source): Target {
    if (!isFolder) return { path: normalize(output), original, depth: 0 };
    if (original === undefined)
      throw new LogrinseError("standard input has no name to put in a folder; give -o a file");
    const root = roots.get(operand);
    return { path: join(root?.path ?? output, relative), original, depth: root ? relative.split("/").length : 0 };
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
    targets.set(source, target);
  }
  return {
    targets,
    roots: [...roots.values()],
    reserve,
    claim(path: string, owner: Pick<Source, "name">): void {
      guard(path);
      reserve(path, owner);
    },
  };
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
