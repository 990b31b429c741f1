// What a flag adds to a job. Each is made by a module of its own, which loads only with that flag.
import type { BigIntStats } from "node:fs";
import type { CleanedBlock } from "@logrinse/core/engine";
import type { SortedBlock } from "@logrinse/stream/internal/flow";
import type { Log, ReadOptions, Source } from "../inputs/index.ts";
import type { Overwrite } from "../outputs/atomic-file.ts";
import type { Journal } from "../outputs/journal.ts";

/** Takes garbled lines out of logs, and keeps them as `file:line: text`. */
export interface Quarantine extends Pick<Journal, "mark" | "sync" | "commit"> {
  sort(blocks: AsyncIterable<CleanedBlock>, log: Log, source: Source): AsyncIterable<SortedBlock>;
}

/** Decides which copies `--update` makes again, and keeps the record of them. */
export interface Update {
  /** The sources whose copies are current, under the job's options and secrets as they are now. */
  current(): Set<Source>;
  /** Takes the current ones out of the job's share, and says what is stale. Call it once all secrets are learned. */
  begin(): void;
  /** What to do about a file at a copy's path. */
  overwriteAt(path: string, input: BigIntStats | undefined): Overwrite;
  /** Notes a copy that was just made. Without its `input`, it will never count as current. */
  record(path: string, input: BigIntStats | undefined): void;
  /** Warns of stale copies that this run did not replace. */
  end(): Promise<void>;
  /** How many sources were not read. */
  readonly skipped: number;
}

/** Gives files, members and their owners the pseudonyms of the text. Without `--rename`, only owners change. */
export interface Naming {
  /** The new form of a path under the output folder. */
  inOutput(path: string): string;
  /** What a report calls an input. */
  inReport(name: string): string;
  /** Cleans other text that a report shows. */
  text(text: string): string;
  /** For one reading. `onOwner` is told of each member whose owner changes. */
  hooks(onOwner: () => void): Pick<ReadOptions, "rename" | "mapOwner">;
  /** How many files, folders and members have a new name so far. */
  renamed(): number;
}

/** Looks for secrets in the names of files and members, where those stay as they are. */
export interface NameCheck {
  add(name: string): void;
  /** Warns if any holds one. */
  end(): void;
}
