import { type BigIntStats, closeSync, constants, fstatSync, readSync } from "node:fs";
import type { Source } from "../inputs/index.ts";
import { openSync } from "../paths/fs.ts";
import { statsAt } from "./own-input.ts";

/** An input, held open from before it is read until its copy is done, so that its name cannot come to mean another. */
export interface Original {
  readonly fd: number;
  /** As it was when it was opened. */
  readonly stats: BigIntStats;
  /** What happened to it since it was listed, so that what was read may not be all of it. Growth is no such thing. */
  disturbance(): "truncated" | "replaced" | undefined;
  close(): void;
}

const SAMPLE_BYTES: number = 256;

/** Undefined for a pipe, and for a file that cannot be opened, which its reading reports. */
export function holdOriginal(source: Source): Original | undefined {
  const { path, size: listedSize } = source;
  if (listedSize === undefined || source.replay) return undefined;
  let fd = 0;
  try {
    if (path !== undefined) fd = openSync(path, constants.O_RDONLY | (constants.O_NONBLOCK ?? 0));
  } catch {
    return undefined;
  }
  const stats = fstatSync(fd, { bigint: true });
  const edges = edgesOf(fd, stats);
  return {
    fd,
    stats,
    disturbance(): "truncated" | "replaced" | undefined {
      const named = statsAt(path ?? fd) ?? stats;
      const isOther = named.ino !== stats.ino || named.dev !== stats.dev || !stats.isFile();
      if (isOther || (source.inode ?? Number(stats.ino)) !== Number(stats.ino)) return "replaced";
      const now = fstatSync(fd, { bigint: true });
      if (stats.size < listedSize || now.size < stats.size) return "truncated";
      // A busy log may have grown past its old size again.
      return now.ctimeNs !== stats.ctimeNs && !edges.equals(edgesOf(fd, stats)) ? "truncated" : undefined;
    },
    close: (): void => (path === undefined ? undefined : closeSync(fd)),
  };
}

/** The first and the last bytes of a file's first `size`. */
function edgesOf(fd: number, stats: BigIntStats): Buffer {
  const size = stats.isFile() ? Number(stats.size) : 0;
  const length = Math.min(size, SAMPLE_BYTES);
  const edges = Buffer.alloc(2 * length);
  try {
    readSync(fd, edges, 0, length, 0);
    readSync(fd, edges, length, length, size - length);
  } catch {
    // Its reading will report the fault.
  }
  return edges;
}
