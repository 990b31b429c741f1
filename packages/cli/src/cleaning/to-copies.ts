import { gzipName, rewrite, type Source } from "../inputs/index.ts";
import { release } from "../memory/buffers.ts";
import { type AtomicFile, createAtomicFile, type Overwrite } from "../outputs/atomic-file.ts";
import { createFolders } from "../outputs/folders.ts";
import { describeAsCopy } from "../outputs/metadata.ts";
import type { Mirror, Target } from "../outputs/mirror.ts";
import { statsAt } from "../outputs/own-input.ts";
import { type Action, wasRefused } from "./each-source.ts";
import type { Job } from "./job.ts";
import type { Pass, StartPass } from "./pass.ts";

/** Writes a source's cleaned form into a file that is yet to be committed. */
export async function writeCleaned(pass: Pass, open: () => AtomicFile): Promise<void> {
  for await (const bytes of rewrite(pass.source, pass.clean, pass.reading)) {
    pass.cleaned?.update(bytes);
    open().write(bytes);
    release(bytes);
  }
}

/** `-o`. */
export function toCopies({ share }: Job, mirror: Mirror, overwrite: Overwrite): Action {
  const targetOf = (source: Source): Target => mirror.targets.get(source) as Target;
  const folders = createFolders(share.sources.map((source) => targetOf(source).path));
  for (const root of mirror.roots) folders.make(root.path, root.original);
  return {
    inTurn: false,
    async run(start: StartPass, source: Source): Promise<void> {
      const target = targetOf(source);
      const pass = start();
      let file: AtomicFile | undefined;
      function open(): AtomicFile {
        if (!file) folders.makeFor(target);
        file ??= createAtomicFile(target.path, overwrite);
        return file;
      }
      try {
        await writeCleaned(pass, open);
        if (wasRefused(pass)) return;
        const path = finalName(target.path, pass);
        if (path !== target.path) mirror.claim(path, source);
        // The copy of a pipe, or of a file that has gone since it was read, stays private.
        const original = statsAt(source.path ?? 0);
        await open().commit({ path, describe: (fd) => original?.isFile() && describeAsCopy(fd, original) });
        if (path !== target.path) pass.warnings.push(`${source.name}: written as ${path}`);
      } finally {
        file?.discard();
      }
    },
    finish: folders.sync,
  };
}

function finalName(path: string, { problems }: Pass): string {
  const name = problems.some(({ kind, member }) => kind === "recompressed" && !member) ? gzipName(path) : path;
  return problems.some(({ kind }) => kind === "damaged" || kind === "unreadable") ? `${name}.partial` : name;
}
