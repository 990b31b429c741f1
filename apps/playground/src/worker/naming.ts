import type { CleanOptions } from "@logrinse/core";
import type { CleanedBlock } from "@logrinse/core/engine";
import { Renamer } from "@logrinse/core/internal/share";
import { type Input, namingHooks, type ReadOptions } from "@logrinse/stream/internal/flow";

/** The inputs of one reading under their new names, and the hooks that give new names inside them. */
export interface Naming {
  readonly inputs: readonly Input[];
  readonly hooks: Pick<ReadOptions, "rename" | "mapOwner">;
}

/** A tar's owners are cleaned with the names, and also wherever users are. `onName` sees each name as a cleaned block. */
export function namingOf(
  inputs: readonly Input[],
  options: CleanOptions,
  rename: boolean | undefined,
  onName?: (block: CleanedBlock) => void,
): Naming {
  const renamer = new Renamer(options, onName);
  const hooks = namingHooks(renamer);
  if (rename) return { hooks, inputs: inputs.map((input) => ({ ...input, newName: renamer.path(input.name, "") })) };
  const hidesUsers = options.pii === "all" || options.pii?.includes("user");
  return { inputs, hooks: hidesUsers ? { mapOwner: hooks.mapOwner } : {} };
}
