import { fstatSync } from "node:fs";
import { dirname } from "node:path";
import { gzipName, isFailure, rewrite, type Source } from "../inputs/index.ts";
import { release } from "../memory/buffers.ts";
import { type AtomicFile, createAtomicFile, type Overwrite } from "../outputs/atomic-file.ts";
import { hasAcl, surveyAcls } from "../outputs/attributes.ts";
import { createFolders } from "../outputs/folders.ts";
import { describeAsCopy } from "../outputs/metadata.ts";
import type { Mirror, Target } from "../outputs/mirror.ts";
import { holdOriginal, type Original } from "../outputs/original.ts";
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
export function toCopies({ share, update, options }: Job, mirror: Mirror, overwrite: Overwrite): Action {
  const targetOf = (source: Source): Target => mirror.targets.get(source) as Target;
  const paths = share.sources.flatMap(({ path }) => path ?? []);
  const folders = createFolders(
    share.sources.map((source) => targetOf(source).path),
    [...new Set([...mirror.roots.flatMap(({ original }) => original ?? []), ...paths.map((path) => dirname(path))])],
  );
  const lacksAcl = surveyAcls(paths);
  for (const folder of [...mirror.roots, ...mirror.emptyFolders]) {
    if (folder.depth > 0) folders.makeFor(folder);
    folders.make(folder.path, folder.original);
  }

  /** The copy of a pipe stays private. */
  function describe(copy: number, path: string, source: Source, original: Original | undefined): void {
    if (!original) return;
    const { fd } = original;
    const stats = fstatSync(fd, { bigint: true });
    const copyHasAcl = (): boolean => folders.handsOnAcl(dirname(path));
    describeAsCopy(copy, { fd, stats, hasAcl: () => !lacksAcl(source.path, stats) && hasAcl(fd), copyHasAcl });
  }

  return {
    inTurn: false,
    async run(start: StartPass, source: Source): Promise<void> {
      const target = targetOf(source);
      const pass = start();
      const original = holdOriginal(source);
      let file: AtomicFile | undefined;
      function open(): AtomicFile {
        if (!file) folders.makeFor(target);
        // In a folder, a link to a device is replaced like any other file, and not written through.
        file ??= createAtomicFile(target.path, overwrite, mirror.isFolder ? { device: false } : {});
        return file;
      }
      try {
        await writeCleaned(pass, open);
        if (wasRefused(pass)) return;
        const disturbance = original?.disturbance();
        if (disturbance) {
          const reason = `it was ${disturbance} during the run, so its copy may lack lines; run again once it is quiet`;
          pass.problems.push({ name: source.name, kind: "damaged", reason, member: false });
        }
        const path = finalName(target.path, pass);
        if (path !== target.path) mirror.claim(path, source);
        await open().commit({
          path,
          overwrite: update?.overwriteAt(path, original?.stats),
          describe: (fd) => describe(fd, path, source, original),
        });
        const isWhole = path === target.path && !pass.problems.some((problem) => isFailure(problem, options));
        update?.record(path, isWhole ? original?.stats : undefined);
        if (path !== target.path) pass.warnings.push(`${source.name}: written as ${path}`);
      } finally {
        file?.discard();
        original?.close();
      }
    },
    finish: folders.sync,
  };
}

function finalName(path: string, { problems }: Pass): string {
  const name = problems.some(({ kind, member }) => kind === "recompressed" && !member) ? gzipName(path) : path;
  return problems.some(({ kind }) => kind === "damaged" || kind === "unreadable") ? `${name}.partial` : name;
}
