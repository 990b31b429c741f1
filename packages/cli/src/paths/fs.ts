// Node's own calls, for paths that a walk found, which may hold bytes that are not UTF-8.
import * as fs from "node:fs";
import { pathOfBytes, systemPath } from "./names.ts";

function takingPaths<Call>(call: Call, count: number = 1): Call {
  const convert = (value: unknown, index: number): unknown =>
    index < count && typeof value === "string" ? systemPath(value) : value;
  return ((...values: unknown[]): unknown => (call as (...all: unknown[]) => unknown)(...values.map(convert))) as Call;
}

export const existsSync: typeof fs.existsSync = takingPaths(fs.existsSync);
export const lstatSync: typeof fs.lstatSync = takingPaths(fs.lstatSync);
export const mkdirSync: typeof fs.mkdirSync = takingPaths(fs.mkdirSync);
export const openSync: typeof fs.openSync = takingPaths(fs.openSync);
export const readdirSync: typeof fs.readdirSync = takingPaths(fs.readdirSync);
export const renameSync: typeof fs.renameSync = takingPaths(fs.renameSync, 2);
export const statSync: typeof fs.statSync = takingPaths(fs.statSync);
export const unlinkSync: typeof fs.unlinkSync = takingPaths(fs.unlinkSync);

export function realPathOf(path: string): string {
  return pathOfBytes(fs.realpathSync.native(systemPath(path), "buffer"));
}

/** A folder's entries, each with its whole name. */
export function entriesOf(folder: string): fs.Dirent[] {
  const entries = readdirSync(folder, { withFileTypes: true });
  if (typeof systemPath(folder) === "string" && !entries.some(({ name }) => name.includes("\ufffd"))) return entries;
  const raw = fs.readdirSync(Buffer.from(systemPath(folder)), { withFileTypes: true, encoding: "buffer" });
  return raw.map((entry) => Object.assign(entry, { name: pathOfBytes(entry.name) }) as unknown as fs.Dirent);
}
