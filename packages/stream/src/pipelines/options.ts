import type { CleanOptions, Finding, ParseOptions } from "@logrinse/core";
import type { CleanedBlock } from "@logrinse/core/engine";

/** Text, or bytes: a log in any supported encoding, compressed or not, or an archive of logs. */
export type Chunk = string | Uint8Array;

/** What every stream takes. */
export interface StreamOptions {
  /** The encoding of bytes that are neither UTF-8 nor UTF-16, such as `shift_jis`. Windows-1252 by default. */
  readonly encoding?: string;
  readonly signal?: AbortSignal;
  /** Told how many bytes of input have been taken so far, before decompression. */
  readonly onProgress?: (bytes: number) => void;
}

/** The options of `clean`, and a stream's own. */
export interface CleanStreamOptions extends CleanOptions, StreamOptions {
  /** Writes compressed input uncompressed. */
  readonly decompress?: boolean;
  /** Told of each edit, in order. A finding never holds the hidden value. */
  readonly onFinding?: (finding: Finding) => void;
  /** Given each block of UTF-8 before and after, for a report or a view. A block does hold the hidden values. */
  readonly onBlock?: (block: CleanedBlock) => void;
}

/** The options of `parse`, and a stream's own. */
export interface ParseStreamOptions extends ParseOptions, StreamOptions {
  /**
   * After this long with no input, the last record is passed on without waiting for more of its lines. 950 by default;
   * `Infinity` for input that is not live, such as a download.
   */
  readonly idleMs?: number;
}
