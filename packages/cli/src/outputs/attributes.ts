// Node can read neither ACLs nor extended attributes, so the system's own ls, tar and cp do it.
import { type SpawnSyncReturns, spawnSync } from "node:child_process";
import { type BigIntStats, ftruncateSync } from "node:fs";
import { existsSync } from "../paths/fs.ts";

/** These two are the open files that a program is handed, whatever their names have come to mean. */
const FIRST: string = "/dev/fd/3";
const SECOND: string = "/dev/fd/4";
const PATHS_AT_ONCE: number = 200;
/** A file's times come from a coarser clock than `Date.now`. */
const CLOCK_SLACK_MS: number = 20;
const LISTED: RegExp = /^ *(\d+) .{10}(.)/gm;

/** Undefined where the program is missing. The PATH comes last, as it may lead to a folder that others can write. */
function run(name: string, args: readonly string[], fds: readonly number[] = []): SpawnSyncReturns<string> | undefined {
  if (process.platform === "win32") return undefined;
  const done = spawnSync(existsSync(`/bin/${name}`) ? `/bin/${name}` : name, args, {
    stdio: ["ignore", "pipe", "pipe", ...fds],
    env: { LC_ALL: "C", PATH: process.env.PATH },
    encoding: "latin1",
  });
  return (done.error as NodeJS.ErrnoException | undefined)?.code === "ENOENT" ? undefined : done;
}

/** What follows each file's mode, by inode: `+` for an ACL and, on macOS, `@` for attributes that may include one. */
function marksOf(paths: readonly string[], fds?: readonly number[]): Map<string, string> | undefined {
  const listing = run("ls", ["-dilnqL", "--", ...paths], fds);
  return (
    listing && new Map([...(listing.stdout ?? "").matchAll(LISTED)].map(([, inode = "", mark = ""]) => [inode, mark]))
  );
}

function isMarked(mark: string | undefined): boolean {
  return mark === "+" || mark === "@";
}

/** Whether an open file or folder has an ACL. */
export function hasAcl(fd: number): boolean {
  const marks = marksOf([FIRST], [fd]);
  // If ls is there and failed, the careful answer is yes.
  return marks !== undefined && (marks.size === 0 || [...marks.values()].some(isMarked));
}

/** True if a file is known to have none of what was looked for. Otherwise it needs a look of its own. */
export type Survey = (path: string | undefined, stats: BigIntStats) => boolean;
type Look = (batch: readonly string[]) => (index: number, stats: BigIntStats) => boolean;

/** Looks at many files at once, since starting a program costs more than cleaning a small log. */
function survey(paths: readonly string[], look: Look): Survey {
  const indexOf = new Map(paths.map((path, index) => [path, index]));
  const looks = new Map<number, { at: number; isPlain: ReturnType<Look> }>();
  return (path, stats) => {
    const index = indexOf.get(path as string);
    if (index === undefined) return false;
    const first = index - (index % PATHS_AT_ONCE);
    const seen = looks.get(first) ?? {
      at: Date.now() - CLOCK_SLACK_MS,
      isPlain: look(paths.slice(first, first + PATHS_AT_ONCE)),
    };
    looks.set(first, seen).delete(first - 2 * PATHS_AT_ONCE);
    return stats.ctimeMs < seen.at && seen.isPlain(index - first, stats);
  };
}

/** Which of these files or folders have no ACL. */
export function surveyAcls(paths: readonly string[]): Survey {
  return survey(paths, (batch) => {
    const marks = marksOf(batch);
    return (_, { ino }) => marks === undefined || !isMarked(marks.get(String(ino)) ?? "+");
  });
}

/** Which have neither an ACL nor an attribute. GNU's tar marks both after the mode, and reads no content for /dev/null. */
export function surveyAttributes(paths: readonly string[]): Survey {
  return survey(paths, (batch) => {
    const flags = ["--xattrs", "--xattrs-include=*", "--acls", "--no-recursion", "--no-unquote", "--hard-dereference"];
    const done =
      process.platform === "linux" ? run("tar", [...flags, "-Pcvvf", "/dev/null", "--", ...batch]) : undefined;
    const lines = done?.status === 0 && done.stderr === "" ? done.stdout.trimEnd().split("\n") : [];
    return (index) => lines.length === batch.length && /^-.{9} /.test(lines[index] as string);
  });
}

/** Gives a file the mode and ACL of another, in place of any that it inherited. Only GNU's cp and its like can. */
export function copyAcl(from: number, to: number): boolean {
  return run("cp", ["--attributes-only", "--preserve=mode", FIRST, SECOND], [from, to])?.status === 0;
}

let gnuCp: boolean | undefined;

/**
 * Gives a new, empty file the ACL and extended attributes of an original. `unseen` means that this system has no program
 * to tell whether there are any.
 */
export function copyAttributes(
  from: { fd: number; path: string },
  to: { fd: number; path: string },
): "kept" | "failed" | "unseen" {
  if (process.platform === "linux") {
    const args = ["--attributes-only", "--preserve=mode,xattr", FIRST, SECOND];
    const done = gnuCp === false ? undefined : run("cp", args, [from.fd, to.fd]);
    if (done?.status === 0) return "kept";
    gnuCp ??= run("cp", ["--help"])?.stdout?.includes("--attributes-only") === true;
    if (!gnuCp) return "unseen";
    // A file system that has no attributes at all makes cp fail too.
    const hasNone = /listing attributes.*not supported|built without xattr/i.test(done?.stderr ?? "");
    return hasNone && !hasAcl(from.fd) ? "kept" : "failed";
  }
  const marks = marksOf([from.path]);
  if (marks === undefined) return "unseen";
  if (![...marks.values()].some(isMarked)) return "kept";
  // BSD's cp copies attributes only along with the content.
  const copied = run("cp", ["-p", "--", from.path, to.path])?.status === 0;
  ftruncateSync(to.fd, 0);
  return copied ? "kept" : "failed";
}
