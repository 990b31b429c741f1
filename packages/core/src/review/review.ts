import { createByteCleaner } from "../clean/byte-cleaner.ts";
import type { CleanOptions } from "../clean/options.ts";
import { encodeText } from "../text/utf8.ts";
import { createReviewer, type Review } from "./groups.ts";

/** The options that the text would be cleaned with, and how to list what is left. */
export interface ReviewOptions extends CleanOptions {
  /** The name to give in each place. */
  readonly file?: string;
  /** Gives each place its value. */
  readonly show?: boolean;
}

/**
 * Lists what cleaning a text would leave that may be a secret, in groups. Put a group's id under `hide` or `keep` in
 * the `decisions` option to settle it.
 * @example
 * review("INFO derived from Zk3v9Qw1Lr8Tb5Xn").groups[0].statement; // "derived from <*>"
 */
export function review(text: string, { file = "-", show, ...options }: ReviewOptions = {}): Review {
  const reviewer = createReviewer({ show });
  const log = reviewer.file(file);
  const cleaner = createByteCleaner({ ...options, listSuspects: true });
  for (const block of [...cleaner.push(encodeText(text)), ...cleaner.end()]) log.push(block);
  return reviewer.review();
}
