import type { LiteralFilter } from "./literal-filter.ts";

/** What a scanner found. */
export interface Scan {
  /**
   * For each line with a keyword: its start, its end, its offset in `text` (or -1 if it is not there), the number of its
   * hits, its shape's slot (or -1), and the hits from left to right. A hit is its offset in the line, above `OWNER_BITS`
   * for its keyword's owner.
   */
  readonly lines: ArrayLike<number>;
  readonly text: string;
  readonly lineEnds: number;
}

/** Finds keywords in up to `WINDOW` bytes. ASCII case is ignored, and 0 stands for any digit. */
export interface Scanner {
  (bytes: Uint8Array, skipsQuiet?: boolean): Scan;
  /** The table for `Shapes`. Without WebAssembly there is none. */
  readonly shapes?: {
    use(user: number, bits: Int32Array): void;
    add(line: Uint8Array, quiet: number): number;
  };
}

/** What a scanner looks for, and for whom. */
export interface Wanted {
  /** Keywords that end with LF, or with CR to go on to the next owner. */
  readonly lists: readonly Uint8Array[];
  /** One more such list, of keywords that count only at the start of a line. */
  readonly lineStarts: Uint8Array;
  /** The owners of `ENCODED_RUN`. */
  readonly encodedRuns: readonly number[];
  readonly literals?: { readonly filter: LiteralFilter; readonly owners: readonly number[] } | undefined;
}

/** Stands in a list of keywords for the start of any run of Base64 or hex that may spell text. */
export const ENCODED_RUN = "\0encoded run";

/** Before an ASCII keyword, it says that the keyword must start a line. */
export const LINE_START = "\n";

/** How many numbers of a line stand before its hits. */
export const LINE_HEADER = 5;
export const OWNER_BITS = 12;
export const OWNER_MASK: number = (1 << OWNER_BITS) - 1;
export const WINDOW: number = 1 << 17;
