import { type Dirent, fstatSync, type Stats } from "node:fs";
import { basename, resolve, sep } from "node:path";
import { LogrinseError } from "@logrinse/core";
import { growHeapSlowly } from "../memory/heap.ts";
import { entriesOf, lstatSync, statSync } from "../paths/fs.ts";
import { shownPath } from "../paths/names.ts";
import { causeOf } from "../terminal/causes.ts";
import { type Filter, filterFor } from "./globs.ts";
import { inRotationOrder, withRotationsOrdered } from "./rotation.ts";
import type { Globs, Problem, Source } from "./types.ts";

const MANY_FILES: number = 5000;
const ARCHIVE_NAME = /\.(?:zip|t[gx]z|tbz2?|tzst|tar(?:\.\w+)?)$/i;

/** The files to read, in order, and what could not be listed. */
export interface Found {
  readonly sources: Source[];
  readonly problems: Problem[];
  readonly emptyFolders?: Pick<Source, "operand" | "relative">[];
}

/** Lists files and walks folders. A path that is named is followed even if it is a link or a pipe; one that is met is not. */
export async function findSources(paths: readonly string[], globs: Globs = {}): Promise<Found> {
  const filter = await filterFor(globs);
  const found: Found = { sources: [], problems: [], emptyFolders: [] };
  for (const operand of paths.length === 0 ? ["-"] : withRotationsOrdered(paths)) {
    try {
      if (operand === "-") found.sources.push(standardInput());
      else if (!filter.excludes(operand) || statSync(operand, { throwIfNoEntry: false })?.isDirectory()) {
        addOperand(operand, filter, found);
      }
    } catch (error) {
      found.problems.push({ name: operand, kind: "unreadable", reason: causeOf(error), member: false });
    }
  }
  if (paths.length < 2) return found;
  const seen = new Set<string>();
  const isFirst = ({ path }: Source): boolean => seen.size < seen.add(path === undefined ? "-" : resolve(path)).size;
  return { ...found, sources: found.sources.filter(isFirst) };
}

function standardInput(): Source {
  const stats = fstatSync(0);
  if (stats.isDirectory()) throw new LogrinseError("standard input is a folder; give its path as an argument");
  return { ...sourceOf("-", "-", "-", stats), path: undefined };
}

function addOperand(operand: string, filter: Filter, found: Found): void {
  const stats = statSync(operand);
  if (stats.isDirectory()) walk(operand, "", filter, found);
  // The globs may be meant for an archive's members.
  else if (filter.includes(operand) || ARCHIVE_NAME.test(operand) || !stats.isFile()) {
    found.sources.push(sourceOf(operand, operand, basename(operand), stats));
  }
}

function walk(operand: string, under: string, filter: Filter, found: Found): void {
  const prefix = operand.endsWith("/") || operand.endsWith(sep) ? operand : operand + sep;
  const entries = entriesOf(prefix + under);
  if (entries.length === 0 && under !== "") found.emptyFolders?.push({ operand, relative: under.slice(0, -1) });
  for (const entry of inRotationOrder(entries, (item: Dirent): string => item.name)) {
    if (found.sources.length === MANY_FILES) growHeapSlowly("many files");
    const relative = under + entry.name;
    const path = prefix + relative.replaceAll("/", sep);
    // The folder's own name may start a glob, but the folders above it must not match one.
    const shown = `${basename(operand)}/${relative}`;
    if (filter.excludes(shown) || !(entry.isDirectory() || filter.includes(shown))) continue;
    try {
      if (entry.isDirectory()) walk(operand, `${relative}/`, filter, found);
      else if (entry.isFile()) found.sources.push(sourceOf(path, operand, relative, lstatSync(path)));
      else found.problems.push({ name: shownPath(path), kind: "special", reason: describe(entry), member: false });
    } catch (error) {
      found.problems.push({ name: shownPath(path), kind: "unreadable", reason: causeOf(error), member: false });
    }
  }
}

function describe(entry: Dirent): string {
  if (entry.isSymbolicLink()) return "a symbolic link, not followed";
  return `${entry.isFIFO() ? "a pipe" : entry.isSocket() ? "a socket" : "a device"}, not read`;
}

function sourceOf(path: string, operand: string, relative: string, stats: Stats): Source {
  const [size, mtime] = stats.isFile() ? [stats.size, stats.mtimeMs] : [];
  return { name: shownPath(path), path, operand, relative, size, mtime, inode: stats.ino };
}
