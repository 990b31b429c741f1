import { lstatSync, mkdirSync, statSync } from "node:fs";
import { basename, dirname } from "node:path";
import { type AtomicFile, createAtomicFile, isDevice, type Overwrite } from "./atomic-file.ts";
import { removeDebris } from "./debris.ts";
import { existsFailure, WriteFailure, writing } from "./write-failure.ts";

/** Starts an output that mirrors no input, such as a report. Call it before the work, so that a bad path fails at once. */
export function createSingleFile(path: string, overwrite: Overwrite, mode: number = 0o600): AtomicFile {
  writing(path, () => {
    if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) throw new WriteFailure(`${path}: is a folder`);
    if (isDevice(path)) return;
    if (overwrite === "never" && lstatSync(path, { throwIfNoEntry: false })) throw existsFailure(path);
    mkdirSync(dirname(path), { recursive: true });
    removeDebris(dirname(path), [basename(path)]);
  });
  return createAtomicFile(path, overwrite, { mode });
}
