import type { Rewritten } from "@logrinse/stream/bytes";
import type { Pool } from "../threads/pool.ts";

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
  /** Gives its stored bytes again, where a pipe was saved to be read twice. */
  readonly replay?: () => AsyncIterable<Uint8Array>;
}

/** The text of a file, or of an archive's member. Finish with one before asking for the next. */
export interface Log {
  /** Such as `app.log.2.gz` or `bundle.tgz!var/log/app.log`. */
  readonly name: string;
  /** True inside an archive. */
  readonly member: boolean;
  /** The encoding that it starts in, such as `utf-8` or `utf-16le`. */
  readonly encoding: string;
  readonly mtime: number | undefined;
  /** UTF-8 with no byte-order mark, cut anywhere. Damage ends it early, and is reported, not thrown. Do not change or transfer a chunk. */
  readonly chunks: AsyncIterable<Uint8Array>;
  /** Gives the blocks' output in the log's own encoding, uncompressed. Their `input`s must add up to `chunks`. */
  encode(blocks: AsyncIterable<Rewritten>): AsyncIterable<Uint8Array>;
}

/** Something that was not read, not read in full, or not written back as it was. */
export interface Problem {
  readonly name: string;
  /**
   * - `unreadable`: missing, forbidden, encrypted or nested too deep; nothing of it is given.
   * - `damaged`: what could be read was given.
   * - `binary`: not text; nothing of it is given.
   * - `special`: a link, socket, pipe or device that a folder holds.
   * - `excluded`: a member that the globs leave out, which a rewritten archive therefore lacks.
   * - `recompressed`: written as gzip, for want of the program that writes its own kind.
   */
  readonly kind: "unreadable" | "damaged" | "binary" | "special" | "excluded" | "recompressed";
  /** A few words to put after the name. They never hold log text. */
  readonly reason: string;
  /** True if it concerns a member of an archive, not the source as a whole. */
  readonly member: boolean;
}

/** Which files and members to read. */
export interface Globs {
  readonly include?: readonly string[];
  readonly exclude?: readonly string[];
}

export interface ReadOptions extends Globs {
  readonly encoding?: string;
  readonly onProblem: (problem: Problem) => void;
  /** Told when a log seems to need `--encoding`. */
  readonly onHint?: (message: string) => void;
  /** Sees the source's stored bytes in order, for progress and digests. With it, a source is read to its end. */
  readonly onBytes?: (bytes: Uint8Array) => void;
  /** The caller keeps none of a log's chunks past asking for the next, so their memory can be freed. */
  readonly copiesChunks?: boolean;
  /** How much of a file to read at once; 1 MiB by default. */
  readonly readSize?: number;
}

export interface RewriteOptions extends ReadOptions {
  /** Spreads compression over threads. The bytes written do not depend on it. */
  readonly pool?: Pool;
}

/** Turns a log's chunks into blocks, as `cleanBlocks` does. */
export type EditLog = (log: Log) => AsyncIterable<Rewritten>;
