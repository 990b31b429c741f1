import type { Deflate } from "../gzip/deflate.ts";

/** Turns content into a compressed stream. */
export type Compressor = (content: AsyncIterable<Uint8Array>) => AsyncIterable<Uint8Array>;

/** Keeps bytes outside memory, to be read back once. */
export interface Spool {
  write(bytes: Uint8Array): Promise<void>;
  read(): AsyncIterable<Uint8Array>;
  close(): Promise<void>;
}

/** What containers need of a platform. Only `deflate` is a must, and the bytes written do not depend on the threads. */
export interface Codecs {
  readonly deflate: Deflate;
  /** How many threads share the work; 1 by default. */
  readonly jobs?: number;
  /** Writes a frame as `loadZstdFrame` would, on some thread. It is given the block's buffer for good. */
  zstdFrame?(block: Uint8Array): Promise<Uint8Array>;
  /** Starts the system's compressor. Where there is none, gzip is written instead. */
  program?(name: "xz" | "bzip2"): Promise<Compressor | undefined>;
  /** Without it, a member of any size waits in memory. */
  openSpool?(): Promise<Spool>;
}

/** How many more blocks to deflate while one is waited for. */
export function widthOf({ jobs = 1 }: Codecs): number {
  return jobs === 1 ? 0 : jobs * 2;
}
