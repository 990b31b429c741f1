import { type BigIntStats, closeSync } from "node:fs";
import { dirname } from "node:path";
import { LogrinseError } from "@logrinse/core";
import { binaryMembers, type Problem, readLogs, type Source } from "../inputs/index.ts";
import { type AtomicFile, createAtomicFile } from "../outputs/atomic-file.ts";
import { copyAttributes, surveyAttributes } from "../outputs/attributes.ts";
import { createFolders } from "../outputs/folders.ts";
import { copyOwner, describeAsSame } from "../outputs/metadata.ts";
import { WriteFailure } from "../outputs/write-failure.ts";
import { sawEveryWriter, writerOf } from "../outputs/writers.ts";
import { lstatSync, openSync, realPathOf } from "../paths/fs.ts";
import { counted } from "../terminal/quantities.ts";
import { type Action, readThrough, wasRefused } from "./each-source.ts";
import type { Job } from "./job.ts";
import type { Pass, StartPass } from "./pass.ts";
import { hasChanges } from "./tally.ts";
import { writeCleaned } from "./to-copies.ts";

/** What could not be looked at before a file was replaced, which is said once for the run. */
const UNSEEN = {
  writers:
    "not every process's open files could be seen, so a program that still writes to a replaced file will lose its lines; restart it, or clean only rotated logs",
  attributes:
    "ACLs and extended attributes cannot be read on this system, so the replaced files have lost any that they had",
} as const;
/** For fewer files, a survey would start more programs than it spares. */
const WORTH_A_SURVEY: number = 8;

/** What the files of one run share. */
interface Surroundings {
  readonly unseen: Set<keyof typeof UNSEEN>;
  /** True if a file is known to have no ACL or attribute, and its replacement inherits none. */
  isPlain(path: string, stats: BigIntStats): boolean;
}

function leftAlone(why: string): LogrinseError {
  return new LogrinseError(`left alone, since ${why}`);
}

/** `--in-place`. */
export function inPlace(job: Job): Action {
  const paths = new Map(job.share.sources.map((source) => [source, pathToReplace(source)]));
  const folders = createFolders([...paths.values()]);
  const lacksAttributes = surveyAttributes(paths.size < WORTH_A_SURVEY ? [] : [...paths.values()]);
  const surroundings: Surroundings = {
    unseen: new Set(),
    isPlain: (path, stats) => lacksAttributes(path, stats) && !folders.handsOnAcl(dirname(path)),
  };
  return {
    inTurn: false,
    async run(start: StartPass, source: Source): Promise<void> {
      // Most of an archive may need nothing, and finding that out takes no disk space and no compression.
      if (job.quarantine || (await needsChange(start("trial")))) {
        await replace(start(), paths.get(source) as string, job, surroundings);
      } else if (job.audit) {
        const pass = start();
        await readThrough(pass);
        pass.cleaned = pass.original?.copy();
      }
    },
    finish(): void {
      folders.sync();
      for (const kind of surroundings.unseen) job.context.messages.warn(UNSEEN[kind]);
    },
  };
}

/** A link that was named is followed, so that the secrets go from the file and the link stays a link. */
function pathToReplace({ path, operand }: Source): string {
  const isLink = path === operand && lstatSync(operand, { throwIfNoEntry: false })?.isSymbolicLink();
  return isLink ? realPathOf(operand) : (path as string);
}

async function needsChange(pass: Pass): Promise<boolean> {
  for await (const log of readLogs(pass.source, pass.reading)) {
    for await (const block of pass.clean(log)) if (hasChanges(block.counts)) return true;
  }
  // A member's owner may be all that changes.
  return hasChanges(pass.tally);
}

async function replace(
  pass: Pass,
  path: string,
  { quarantine, options }: Job,
  { unseen, isPlain }: Surroundings,
): Promise<void> {
  const before = lstatSync(path, { bigint: true });
  const undoQuarantine = quarantine?.mark();
  let file: AtomicFile | undefined;
  let fault: string | undefined;
  let attributes: ReturnType<typeof copyAttributes> | undefined;
  function open(): AtomicFile {
    if (file) return file;
    file = createAtomicFile(path, "always");
    // A fault counts only if the file turns out to need a change.
    if (copyOwner(file.unfinished.fd, before) !== "both")
      fault = "its owner cannot be kept; run as its owner, or use -o";
    else if (!isPlain(path, before)) attributes = attributesFrom(path, file);
    if (attributes === "failed") fault = "its ACL or extended attributes cannot be kept; use -o";
    return file;
  }
  try {
    // A binary member stays where it is, as a binary file in a folder does.
    const keep = options.skipBinary ? await binaryMembers(pass.source, pass.reading) : undefined;
    await writeCleaned({ ...pass, reading: { ...pass.reading, keep } }, open);
    if (wasRefused(pass) || !hasChanges(pass.tally)) {
      undoQuarantine?.();
      pass.cleaned = pass.original?.copy();
      return;
    }
    const loss = pass.problems.find(({ kept }) => !kept);
    if (loss) throw leftAlone(whatWouldBeLost(loss));
    // The moved lines must be on the disk before their only other copy goes.
    quarantine?.sync();
    await open().commit({
      describe(fd: number): void {
        if (fault) throw leftAlone(fault);
        describeAsSame(fd, before);
      },
      confirm: (): void => confirmUntouched(path, before),
    });
    if (attributes === "unseen") unseen.add("attributes");
    if (!sawEveryWriter()) unseen.add("writers");
    const links = Number(before.nlink) - 1;
    if (links > 0) {
      pass.warnings.push(`${pass.source.name}: the old content stays under ${counted(links, "other hard link")}`);
    }
  } catch (error) {
    undoQuarantine?.();
    throw error instanceof WriteFailure ? new WriteFailure(`${error.message}; the original is unchanged`) : error;
  } finally {
    file?.discard();
  }
}

function attributesFrom(path: string, { unfinished }: AtomicFile): ReturnType<typeof copyAttributes> {
  const fd = openSync(path, "r");
  try {
    return copyAttributes({ fd, path }, unfinished);
  } finally {
    closeSync(fd);
  }
}

function whatWouldBeLost({ kind, name }: Problem): string {
  if (kind === "damaged") return "it is damaged; -o saves the part that can be read";
  if (kind === "recompressed") return "its compression cannot be written here; install xz or bzip2, or use -o";
  if (kind === "binary") return `it would lose ${name}; --skip-binary keeps it, and -o writes a copy without it`;
  return `it would lose ${name}; -o writes a copy without it`;
}

/** The look for writers comes first, so that next to no time passes between the last look and the rename. */
function confirmUntouched(path: string, before: BigIntStats): void {
  const writer = writerOf(before);
  if (writer) throw leftAlone(`process ${writer} has it open for writing; rotate it or stop that, or use -o`);
  const now = lstatSync(path, { bigint: true, throwIfNoEntry: false });
  const facts = ["ino", "size", "mtimeNs", "mode", "uid", "gid"] as const;
  // Replacing another link to the same file moves its ctime too.
  const touched = now?.ctimeNs !== before.ctimeNs && now?.nlink === before.nlink;
  if (touched || facts.some((fact) => now?.[fact] !== before[fact])) {
    throw leftAlone("it changed during the run; run again once it is quiet");
  }
}
