import { type Dirent, fstatSync, lstatSync, readdirSync, type Stats, statSync } from "node:fs";
import { basename, resolve, sep } from "node:path";
import { causeOf } from "../terminal/causes.ts";
import { type Filter, filterFor } from "./globs.ts";
import { inRotationOrder, withRotationsOrdered } from "./rotation.ts";
import type { Globs, Problem, Source } from "./types.ts";

const ARCHIVE_NAME = /\.(?:zip|t[gx]z|tbz2?|tzst|tar(?:\.\w+)?)$/i;

/** The files to read, in order, and what could not be listed. */
export interface Found {
  readonly sources: Source[];
  readonly problems: Problem[];
}

/** Lists files and walks folders. A path that is named is followed even if it is a link or a pipe; one that is met is not. */
export async function findSources(paths: readonly string[], globs: Globs = {}): Promise<Found> {
  const filter = await filterFor(globs);
  const found: Found = { sources: [], problems: [] };
  for (const operand of paths.length === 0 ? ["-"] : withRotationsOrdered(paths)) {
    try {
      if (operand === "-") found.sources.push({ ...sourceOf("-", "-", "-", fstatSync(0)), path: undefined });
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
  return { sources: found.sources.filter(isFirst), problems: found.problems };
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
  const entries = readdirSync(prefix + under, { withFileTypes: true });
  for (const entry of inRotationOrder(entries, (item: Dirent): string => item.name)) {
    const relative = under + entry.name;
    const path = prefix + relative.replaceAll("/", sep);
    // The folder's own name may start a glob, but the folders above it must not match one.
    const shown = `${basename(operand)}/${relative}`;
    if (filter.excludes(shown) || !(entry.isDirectory() || filter.includes(shown))) continue;
    try {
      if (entry.isDirectory()) walk(operand, `${relative}/`, filter, found);
      else if (entry.isFile()) found.sources.push(sourceOf(path, operand, relative, lstatSync(path)));
      else found.problems.push({ name: path, kind: "special", reason: describe(entry), member: false });
    } catch (error) {
      const reason = entry.name.includes("\ufffd") ? "its name is not UTF-8; rename it" : causeOf(error);
      found.problems.push({ name: path, kind: "unreadable", reason, member: false });
    }
  }
}

function describe(entry: Dirent): string {
  if (entry.isSymbolicLink()) return "a symbolic link, not followed";
  return `${entry.isFIFO() ? "a pipe" : entry.isSocket() ? "a socket" : "a device"}, not read`;
}

function sourceOf(path: string, operand: string, relative: string, stats: Stats): Source {
  const [size, mtime] = stats.isFile() ? [stats.size, stats.mtimeMs] : [];
  return { name: path, path, operand, relative, size, mtime };
}
