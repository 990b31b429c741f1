/** The most text, after decompression and over all files, that the page holds. The original and the result both stay in memory. */
export const MAX_BYTES: number = 250_000_000;

/** The most text that goes to the clipboard or into the editor. */
export const MAX_TEXT_BYTES: number = 10_000_000;

/** How many of a log's first lines a pattern is tried on. */
export const PATTERN_LINES: number = 1000;

/** How much of one line or message is shown in one piece. */
export const SHOWN_CHARACTERS: number = 2000;
