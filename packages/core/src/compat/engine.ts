// Released exports that only our own front ends needed. They keep working as they are, and nothing here uses them.
import * as chunker from "../clean/chunker.ts";
import * as cleanChunkModule from "../clean/clean-chunk.ts";
import * as linearRegex from "../text/linear-regex.ts";
import * as quantities from "../text/quantities.ts";
import * as utf8 from "../text/utf8.ts";

/** @deprecated Use `createByteCleaner`. */
export const createChunker: typeof chunker.createChunker = chunker.createChunker;

/** @deprecated Use `createByteCleaner`. */
export const cleanChunk: typeof cleanChunkModule.cleanChunk = cleanChunkModule.cleanChunk;

/** @deprecated Use `defineRule`, which checks its pattern. */
export const checkRegex: typeof linearRegex.checkRegex = linearRegex.checkRegex;

/** @deprecated Use `Intl.NumberFormat`. */
export const counted: typeof quantities.counted = quantities.counted;

/** @deprecated Use `Intl.NumberFormat`. */
export const grouped: typeof quantities.grouped = quantities.grouped;

/** @deprecated Use `Intl.NumberFormat`. */
export const sizeInWords: typeof quantities.sizeInWords = quantities.sizeInWords;

/** @deprecated Use `Buffer.concat` or a `Blob`. */
export const concatBytes: typeof utf8.concatBytes = utf8.concatBytes;

/** @deprecated Use `TextDecoder`. */
export const decodeText: typeof utf8.decodeText = utf8.decodeText;

/** @deprecated Use `TextEncoder`. */
export const encodeText: typeof utf8.encodeText = utf8.encodeText;
