// `--rename`, and the owners of a tar's members under `--pii user`.
import { basename, sep } from "node:path";
import type { CleanedBlock } from "@logrinse/core/engine";
import { Renamer } from "@logrinse/core/internal/share";
import { namingHooks } from "@logrinse/stream/internal/flow";
import { pathInOutput } from "../outputs/mirror.ts";
import type { Job } from "./job.ts";
import type { Naming } from "./job-parts.ts";

/** Names by the job's options as they are now. `onBlock` sees each name as a cleaned block. */
export function createNaming(job: Job, onBlock?: (block: CleanedBlock) => void): Naming {
  const { options, operands, all } = job;
  const renamer = new Renamer(job.cleaning, onBlock);
  const inOutput = (path: string): string => (options.rename ? renamer.path(path, "") : path);
  const several = new Set(operands).size > 1;
  // Every shard names all the files in one order, so that they agree on which of two gets a `~2`.
  const newNames = new Map(
    options.rename ? all.sources.map((source) => [source.name, inOutput(pathInOutput(source, several))]) : [],
  );
  for (const folder of all.emptyFolders ?? []) inOutput(pathInOutput({ ...folder, path: undefined }, several));

  /** What could not be read has no copy, but the folders above its operand must not go along either. */
  function nameOfUnread(name: string): string {
    const path = name.replaceAll(sep, "/");
    const startOf = (operand: string): string => operand.replaceAll(sep, "/").replace(/\/?$/, "/");
    const operand = operands.find((each) => path.startsWith(startOf(each)));
    if (operand === undefined) return inOutput(basename(name));
    return inOutput(pathInOutput({ operand, relative: path.slice(startOf(operand).length), path: name }, several));
  }

  return {
    inOutput,
    inReport: (name) => (options.rename ? (newNames.get(name) ?? nameOfUnread(name)) : name),
    text: (text) => renamer.text(text),
    hooks: (onOwner) => ({ ...namingHooks(renamer, onOwner), ...(!options.rename && { rename: undefined }) }),
    renamed: () => renamer.renamed,
  };
}
