/** Text that a container keeps about its content, such as a comment. */
export interface Label {
  /** A word or two for messages. */
  readonly what: string;
  /** Set where the text is a path. */
  readonly names?: "link" | "gzip";
  text: Uint8Array;
  /** Where packing does not read `text` again: puts other text in its place. */
  replace?(text: Uint8Array): void;
}

/** One compressed stream. */
export interface Compressed {
  /** Throws a `DamageError` after all that could be read. */
  readonly content: AsyncIterable<Uint8Array>;
  /** Grows as the content is read. The reader takes out those that it has seen. */
  readonly labels?: Label[];
  /** The places in the content where text was lost and more follows. Each is known before its bytes are given. */
  readonly gaps?: number[];
  /** Compresses new content the same way. `onFallback` is told why if it writes gzip instead. */
  pack(content: AsyncIterable<Uint8Array>, onFallback: (reason: string) => void): AsyncIterable<Uint8Array>;
}

/** Who a tar member belongs to. */
export interface Owner {
  readonly user: string;
  readonly group: string;
  readonly uid: number;
  readonly gid: number;
}

/** What a member is written with. `name` is asked once the content has been read. */
export interface Packing {
  readonly content: AsyncIterable<Uint8Array> | undefined;
  name(): string;
  /** For a hard link, the new name of its target, in case the archive lacks that member. */
  readonly sameAs?: string;
  readonly owner?: Owner;
}

/** An entry of an archive. */
export interface Member {
  readonly name: string;
  /** True for an entry that describes the archive and is no file. It has only labels. */
  readonly isHeader?: boolean;
  readonly mtime: number | undefined;
  /** Undefined for a folder, a link or a device. What is left unread is skipped. */
  readonly content: AsyncIterable<Uint8Array> | undefined;
  /** For a hard link, the earlier member that has its content. Packed with content, it takes that member's place. */
  readonly sameAs?: string;
  readonly owner?: Owner;
  /** Why its content cannot be read. */
  readonly refusal?: string;
  readonly labels: Label[];
  /** The entry as the archive stores it. Nothing is given before all of the content has been read. */
  pack(packing: Packing): AsyncIterable<Uint8Array>;
}

/** An archive, read once from start to end. */
export interface Archive {
  /** Throws a `DamageError` after the last member that could be found. */
  readonly members: AsyncIterable<Member>;
  /** Those that follow the members. */
  readonly labels?: Label[];
  /** Once the members are read: how many of them the archive's own directory does not list. */
  unlisted?(): number;
  /** True if the content of the last member with this name has been packed, so that a hard link can point to it. */
  has?(name: string): boolean;
  /** What follows the members that were packed. */
  end(): Iterable<Uint8Array>;
}
