// Hands files and pipes to the flow of @logrinse/stream.
import { basename } from "node:path";
import * as flow from "@logrinse/stream/internal/flow";
import { platformOf } from "../platform/platform.ts";
import { filterFor } from "./globs.ts";
import { storedBytes } from "./stored.ts";
import type { ReadOptions, RewriteOptions, Source } from "./types.ts";

const ADVICE: Readonly<Record<string, string>> = {
  binary: "; --skip-binary or --exclude passes over it",
  encoding: "; if it reads wrongly, name its --encoding",
};

export function inputOf(source: Source, options: Omit<ReadOptions, "onProblem">): flow.Input {
  const { name, operand, relative, mtime, size } = source;
  return {
    name,
    newName: options.newName,
    path: name === operand ? name : `${basename(operand)}/${relative}`,
    mtime,
    live: size === undefined,
    once: source.replay === undefined && (size === undefined || source.path === undefined),
    bytes: ({ isPlain, again }) =>
      storedBytes(
        source,
        { ...(again ? {} : options), onProblem(): void {} },
        options.copiesChunks ? isPlain : undefined,
      ),
  };
}

export async function readingOf(options: RewriteOptions): Promise<flow.RewriteOptions> {
  const { encoding, labels, keep, rename, mapOwner, onProblem, onHint } = options;
  const advised = ({ kind, reason }: flow.Problem | flow.Hint): string => reason + (ADVICE[kind] ?? "");
  return {
    platform: platformOf(options.pool),
    filter: await filterFor(options),
    lookahead: options.readSize,
    toEnd: options.onBytes !== undefined,
    onProblem: (problem) => onProblem({ ...problem, reason: advised(problem) }),
    onHint: onHint && ((hint) => onHint(`${hint.name}: ${advised(hint)}`)),
    ...{ encoding, labels, keep, rename, mapOwner },
  };
}

/** A source's logs, in order: itself, or the members of its archives. */
export async function* readLogs(source: Source, options: ReadOptions): AsyncGenerator<flow.Log> {
  yield* flow.readLogs(inputOf(source, options), await readingOf(options));
}

/** A source's bytes with each log passed through `edit`, in the same containers and encodings. */
export async function* rewrite(
  source: Source,
  edit: flow.EditLog,
  options: RewriteOptions,
): AsyncGenerator<Uint8Array> {
  yield* flow.rewrite(inputOf(source, options), edit, await readingOf(options));
}

/** True if a file is an archive, whose logs can be read only one after another. A pipe is not looked at. */
export async function isArchive(source: Source): Promise<boolean> {
  if (source.path === undefined || source.size === undefined) return false;
  return flow.isArchive(inputOf(source, {}), { platform: platformOf() });
}

/** What `rewrite` takes as `keep`, to write an archive's binary members back as they are. */
export async function binaryMembers(source: Source, options: ReadOptions): Promise<RewriteOptions["keep"]> {
  if (!(await isArchive(source))) return undefined;
  return flow.binaryMembers(inputOf(source, {}), await readingOf(options));
}
