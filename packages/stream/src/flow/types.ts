import type { CleanOptions } from "@logrinse/core";
import type { Owner } from "../archives/container.ts";
import type { Codecs } from "../archives/platform.ts";
import type { Rewritten } from "../encodings/runs.ts";
import type { ChunkTask, Guess } from "./clean-task.ts";

/** What a front end hands in. `{ deflate }` is enough; the rest makes it faster or lets it do more. */
export interface Platform extends Codecs {
  /** Runs `guessChunk` on some thread. It is given the chunk's buffer for good. */
  guessChunk?(task: ChunkTask, options: CleanOptions): Promise<Guess>;
  /** A quick test that spares the search for words in another encoding. */
  isUtf8?(bytes: Uint8Array): boolean;
  /** An error of reading in a few words, with no log text in them. */
  causeOf?(error: unknown): string;
  /** Frees a buffer now. */
  free?(bytes: Uint8Array): void;
  /** Notes that whoever uses up this view may free its buffer. */
  giveAway?(bytes: Uint8Array): void;
}

/** A file or a stream to read. */
export interface Input {
  readonly name: string;
  /** What to call it in the result, where names are changed. */
  readonly newName?: string;
  /** What a filter's globs are tried on; `name` by default. */
  readonly path?: string;
  readonly mtime?: number;
  /** True if more bytes may be slow to come. */
  readonly live?: boolean;
  /** True if `bytes` cannot be called a second time, as is taken for granted if it is live. */
  readonly once?: boolean;
  /** Says whether the bytes were made from strings, and so are text whatever they hold. */
  isText?(): boolean;
  /**
   * Its stored bytes. Once `isPlain` says so, the flow itself keeps no chunk past the next but one. `again` is true for
   * a second look during one reading, which progress and digests should not count.
   */
  bytes(use: { isPlain(): boolean; readonly again: boolean }): AsyncIterable<Uint8Array>;
}

/** The text of a file, or of an archive's member. Finish with one before asking for the next. */
export interface Log {
  /** Such as `app.log.2.gz` or `bundle.tgz!var/log/app.log`. */
  readonly name: string;
  /** The same after `rename`. */
  readonly newName: string;
  /** True inside an archive. */
  readonly member: boolean;
  /** True for text that a container keeps about its content, such as `bundle.zip (comment)`. */
  readonly label: boolean;
  /** True if it is read straight from the input, through no container. */
  readonly plain: boolean;
  /** The encoding that it starts in, such as `utf-8` or `utf-16le`. */
  readonly encoding: string;
  readonly mtime: number | undefined;
  /**
   * UTF-8 with no byte-order mark, cut anywhere. Damage or binary data ends it early, and is reported, not thrown. Do not
   * change or transfer a chunk.
   */
  readonly chunks: AsyncIterable<Uint8Array>;
  /** True once it has turned out not to be text after all. */
  isRefused(): boolean;
  /** Gives the blocks' output in the log's own encoding, uncompressed. Their `input`s must add up to `chunks`. */
  encode(blocks: AsyncIterable<Rewritten>): AsyncIterable<Uint8Array>;
}

/** Something that was not read, not read in full, or not written back as it was. */
export interface Problem {
  readonly name: string;
  /** The same after `rename`. */
  readonly newName?: string;
  /**
   * - `unreadable`: missing, forbidden, encrypted or nested too deep; nothing of it is given.
   * - `damaged`: what could be read was given.
   * - `binary`: not text. Its start may have been given, if that showed only later.
   * - `special`: a link, socket, pipe or device that a folder holds.
   * - `excluded`: a member that the filter leaves out, which a rewritten archive therefore lacks.
   * - `recompressed`: written as gzip, for want of the program that writes its own kind.
   */
  readonly kind: "unreadable" | "damaged" | "binary" | "special" | "excluded" | "recompressed";
  /** A few words to put after the name. They never hold log text. */
  readonly reason: string;
  /** True if it concerns a member of an archive, not the input as a whole. */
  readonly member: boolean;
  /** True for a binary member that was written back as it was. */
  readonly kept?: boolean;
  /** What was thrown, if anything. */
  readonly error?: unknown;
}

/** Something to warn of, although all was read. */
export interface Hint {
  readonly name: string;
  /** `encoding`: some text may need `encoding` to be read rightly. `unlisted`: a zip holds members that it does not list. */
  readonly kind: "encoding" | "unlisted";
  readonly reason: string;
}

/** Decides on an archive's members, by a path such as `bundle.tgz!var/log/app.log`. */
export interface Filter {
  includes(path: string): boolean;
  excludes(path: string): boolean;
}

/** Where a path stands that may be renamed. A hard link's target counts as a `member`. */
export interface NameUse {
  /** A member or folder, the target of a tar's symbolic link, or the name in a gzip header. */
  readonly kind: "member" | "link" | "gzip";
  /** The old name of the archive or gzip file. */
  readonly within: string;
  /** For `link`, the link's own old path in the archive. */
  readonly link?: string;
}

export interface ReadOptions {
  readonly platform: Platform;
  readonly encoding?: string;
  readonly filter?: Filter;
  /** Also gives the containers' own text as logs. `rewrite` always does. */
  readonly labels?: boolean;
  /** How much of a log is checked before any of it is given; 1 MiB by default. The rest is checked as it comes. */
  readonly lookahead?: number;
  /** Reads an input to its end even where nothing more is needed of it, for progress and digests. */
  readonly toEnd?: boolean;
  onProblem(problem: Problem): void;
  onHint?(hint: Hint): void;
  /** Gives the new form of a path inside a container. Every reading calls it, so a first one can learn the names. */
  rename?(path: string, use: NameUse): string;
  /** The same for the owner of a tar's member. */
  mapOwner?(owner: Owner): Owner;
}

export interface RewriteOptions extends ReadOptions {
  /** Leaves off the outermost compression. */
  readonly decompress?: boolean;
  /** The members to write back as they are, from `binaryMembers`. Other binary members are left out. */
  readonly keep?: ReadonlyMap<string, Problem>;
}

/** Turns a log's chunks into blocks, as `cleanLog` does. */
export type EditLog = (log: Log) => AsyncIterable<Rewritten>;
