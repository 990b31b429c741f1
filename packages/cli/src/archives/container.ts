import type { ByteReader } from "@logrinse/stream/bytes";
import type { Pool } from "../threads/pool.ts";

/** One compressed stream. */
export interface Compressed {
  /** Throws a `DamageError` after all that could be read. */
  readonly content: AsyncIterable<Uint8Array>;
  /** Compresses new content the same way. `onFallback` is told why if it writes gzip instead. */
  pack(
    content: AsyncIterable<Uint8Array>,
    pool: Pool | undefined,
    onFallback: (reason: string) => void,
  ): AsyncIterable<Uint8Array>;
}

/** An entry of an archive. */
export interface Member {
  readonly name: string;
  readonly mtime: number | undefined;
  /** Undefined for a folder, a link or a device. What is left unread is skipped. */
  readonly content: AsyncIterable<Uint8Array> | undefined;
  /** Why its content cannot be read. */
  readonly refusal?: string;
  /** The entry with this content, as the archive stores it. `rename` is asked once the content has been read. */
  pack(
    content: AsyncIterable<Uint8Array> | undefined,
    pool: Pool | undefined,
    rename: () => string | undefined,
  ): AsyncIterable<Uint8Array>;
}

/** An archive, read once from start to end. */
export interface Archive {
  /** Throws a `DamageError` after the last member that could be found. */
  readonly members: AsyncIterable<Member>;
  /** What follows the members that were packed. */
  end(): Iterable<Uint8Array>;
}

/** A kind of container. Its code is loaded when one is met. */
export interface ContainerKind {
  matches(head: Uint8Array): boolean;
  open(reader: ByteReader): Promise<Compressed | Archive>;
}
