import { type BigIntStats, fstatSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { LogrinseError } from "@logrinse/core";
import type { Source } from "../inputs/index.ts";
import { realPathOf, statSync } from "../paths/fs.ts";

/** A path, or a descriptor. */
type FileTarget = string | number;

export function statsAt(place: FileTarget): BigIntStats | undefined {
  try {
    if (typeof place === "number") return fstatSync(place, { bigint: true });
    return statSync(place, { bigint: true, throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** The same for every name of a file or folder, whatever links, mounts and letter case lie between. */
function identityOf(place: FileTarget): string | undefined {
  const stats = statsAt(place);
  return stats?.ino && (stats.isFile() || stats.isDirectory()) ? `${stats.dev}:${stats.ino}` : undefined;
}

/** The sources that are this very file. */
export function sourcesThatAre(place: FileTarget, sources: readonly Source[]): Source[] {
  const identity = identityOf(place);
  if (identity === undefined) return [];
  const size = Number(statsAt(place)?.size);
  // Sizes spare a look at each of a great many files. A few are all looked at, in case one is growing.
  const alike = sources.length > 100 ? sources.filter((source) => source.size === size) : sources;
  return alike.filter((source) => identityOf(source.path ?? 0) === identity);
}

export function ownInputFailure(path: string, input: string): LogrinseError {
  return new LogrinseError(`${path}: will not write into its own input, ${input}; choose a place outside it`);
}

/** Gives a function that throws if a path is one of the operands, or lies inside one. */
export function guardInputs(operands: readonly string[]): (path: string) => void {
  const inputs = new Map<string | undefined, string>();
  for (const operand of operands.length > 0 ? operands : ["-"]) {
    inputs.set(identityOf(operand === "-" ? 0 : operand), operand);
  }
  inputs.delete(undefined);
  const known = new Map<string, string | undefined>();

  function inputAround(path: string): string | undefined {
    const identity = identityOf(path);
    const real = identity === undefined ? path : realPathOf(path);
    const parent = dirname(real);
    if (inputs.has(identity) || parent === real) return inputs.get(identity);
    if (!known.has(parent)) known.set(parent, inputAround(parent));
    return known.get(parent);
  }

  return (path: string): void => {
    const input = inputAround(identityOf(path) ? path : resolve(path));
    if (input !== undefined) throw ownInputFailure(path, input);
  };
}
