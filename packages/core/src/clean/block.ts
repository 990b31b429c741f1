import type { Judged } from "../detect/search.ts";

/** What an edit does: `split` ends a run-together record, and `tag` adds a user tag. */
export type EditKind = "artifact" | "split" | "secret" | "personal" | "tag";

/** One change to a block. Edits are in order, and never overlap or contain a line end. */
export interface Edit {
  readonly kind: EditKind;
  readonly rule: string;
  /** Byte offsets in the block's `input`. */
  readonly start: number;
  readonly end: number;
  readonly replacement: string;
  /** The hidden value, for fingerprints and the sweep; empty for repairs and tags. Never show it. */
  readonly value: string;
  /** True for a later part of a value that spans lines, which is not counted again. */
  readonly continued: boolean;
  /** The name that the value is bound to, as the log writes it: `DB_PASSWORD`. */
  readonly name?: string;
  /** It rests on nearness or on a sentence, and not on syntax or shape. */
  readonly unsure?: true;
  /** The names of the known values that it removes, whichever rule found it. */
  readonly known?: readonly string[];
}

/** The edit that would hide a suspect. It overlaps no other suspect and no edit, except artifacts inside it. */
export interface Suspect extends Edit {
  /** The signal that raised the doubt. */
  readonly reason: string;
}

/** A candidate, with byte offsets in the block's `input`. */
export interface JudgedSpan extends Judged {
  readonly start: number;
  readonly end: number;
}

/** How many changes of each kind. */
export type EditCounts = Record<EditKind, number>;

/**
 * A stretch of input and what cleaning made of it. It ends at a line end, just after a `split` edit, or at the end of
 * the input. A file's blocks, in order, hold all of its bytes.
 */
export interface CleanedBlock {
  readonly input: Uint8Array;
  readonly output: Uint8Array;
  readonly edits: readonly Edit[];
  readonly counts: EditCounts;
  /** The input lines that end in this block, an unterminated last one included. */
  readonly lines: number;
  /** In order, and only when they were asked for. */
  readonly suspects?: readonly Suspect[];
}

/** A block with the notes that only this workspace reads. They are no public shape. */
export interface NotedBlock extends CleanedBlock {
  /** For `explain`, with `listCandidates`. */
  readonly candidates?: readonly JudgedSpan[];
  /** With a `mask`, matches what this or an earlier cleaning wrote for a secret. */
  readonly maskPattern?: RegExp;
}

/** An edit as users see it. It never holds the hidden value. */
export interface Finding {
  readonly kind: EditKind;
  readonly rule: string;
  /** Counted from 1 in the input, columns in code points. */
  readonly line: number;
  readonly column: number;
  /** How many code points of the input it replaces. */
  readonly length: number;
  readonly replacement: string;
  /** Set on the later parts of a value that spans lines. */
  readonly continued?: true;
}
