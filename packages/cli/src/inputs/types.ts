import type * as flow from "@logrinse/stream/internal/flow";
import type { Pool } from "../threads/pool.ts";

export type { Log, Problem } from "@logrinse/stream/internal/flow";

/** A file, or standard input. */
export interface Source {
  /** The path as the user would type it, or `-`. */
  readonly name: string;
  /** Undefined for standard input. */
  readonly path: string | undefined;
  /** The argument that led to it. */
  readonly operand: string;
  /** Its path under the folder that was named, with `/`; the base name of a file that was named itself. */
  readonly relative: string;
  /** As stored. Undefined for a pipe or a terminal, which can be read only once. */
  readonly size: number | undefined;
  /** In epoch milliseconds. Undefined for a pipe or a terminal. */
  readonly mtime: number | undefined;
  /** When it was listed. */
  readonly inode?: number;
  /** Gives its stored bytes again, where a pipe was saved to be read twice. */
  readonly replay?: () => AsyncIterable<Uint8Array>;
}

/** Which files and members to read. */
export interface Globs {
  readonly include?: readonly string[];
  readonly exclude?: readonly string[];
}

export interface ReadOptions extends Globs, Pick<flow.ReadOptions, "encoding" | "labels" | "rename" | "mapOwner"> {
  readonly onProblem: (problem: flow.Problem) => void;
  /** What a report calls the source, where names are changed. */
  readonly newName?: string;
  /** Told when a log seems to need `--encoding`, and of other things to warn of. */
  readonly onHint?: (message: string) => void;
  /** Sees the source's stored bytes in order, for progress and digests. With it, a source is read to its end. */
  readonly onBytes?: (bytes: Uint8Array) => void;
  /** The caller keeps none of a log's chunks past asking for the next, so their memory can be freed. */
  readonly copiesChunks?: boolean;
  /** How much of a file to read at once; 1 MiB by default. */
  readonly readSize?: number;
}

export interface RewriteOptions extends ReadOptions, Pick<flow.RewriteOptions, "keep"> {
  /** Spreads compression over threads. The bytes written do not depend on it. */
  readonly pool?: Pool;
}
