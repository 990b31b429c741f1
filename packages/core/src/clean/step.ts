import { CR, countLineEnds, LF } from "../text/line-ends.ts";
import { concatBytes } from "../text/utf8.ts";
import { applyEdits, countEdits } from "./apply-edits.ts";
import type { CleanedBlock, Edit } from "./block.ts";
import type { Chunk } from "./chunker.ts";
import type { CleanOptions } from "./options.ts";
import { Pass } from "./pass.ts";
import { planFor } from "./plan.ts";
import type { Piece } from "./source-line.ts";

/** What a chunk hands to the next. Most hand over nothing, so a thread can guess that and rarely be wrong. */
export interface Carry {
  readonly bytes: Uint8Array;
  /** How many of the bytes have been given out already, and are there only for the rules to see again. */
  readonly done: number;
}

/** A chunk's block, and what the next chunk needs. */
export interface CleanedChunk {
  readonly block: CleanedBlock;
  readonly carry: Carry | undefined;
}

/**
 * Cleans one chunk. The result depends only on the arguments, so chunks can be cleaned on any thread.
 * @example
 * let carry;
 * for (const chunk of chunks) ({ block, carry } = cleanChunk(chunk, carry, options));
 */
export function cleanChunk(chunk: Chunk, carry: Carry | undefined, options?: CleanOptions): CleanedChunk {
  const plan = planFor(options);
  if (chunk.ends === "padding") return cleanPadding(chunk, carry, plan.removeArtifacts);
  const bytes = carry === undefined ? chunk.bytes : concatBytes([carry.bytes, chunk.bytes]);
  const last = chunk.ends === "input";
  const pass = new Pass(plan, bytes, chunk.lineEnd, !last);
  let { edits, lineEnds } = pass.run();
  const startOf = (piece: Piece | undefined): number =>
    last || piece === undefined ? bytes.length : piece.source.byteAt(piece.origin);
  const from = carry?.done ?? 0;
  const to = Math.max(from, startOf(pass.lookout.held));
  const needed = Math.min(to, startOf(pass.lookout.firstNeeded()));
  if (from > 0 || to < bytes.length) {
    edits = edits
      .filter(({ start }: Edit): boolean => start >= from && start < to)
      .map((edit: Edit): Edit => ({ ...edit, start: edit.start - from, end: edit.end - from }));
    lineEnds -= countLineEnds(bytes.subarray(0, from)) + countLineEnds(bytes.subarray(to));
  }
  const input = bytes.subarray(from, to);
  const unterminated = last && (input.length === 0 ? chunk.midLine : input.at(-1) !== LF && input.at(-1) !== CR);
  return {
    block: blockOf(input, edits, lineEnds + Number(unterminated)),
    carry: needed === bytes.length ? undefined : { bytes: new Uint8Array(bytes.subarray(needed)), done: to - needed },
  };
}

/** Part of a run of NUL bytes that goes on in the next chunk, where it is counted. */
function cleanPadding({ bytes }: Chunk, carry: Carry | undefined, remove: boolean): CleanedChunk {
  const end = bytes.length;
  const edit: Edit = { kind: "artifact", rule: "nul", start: 0, end, replacement: "", value: "", continued: true };
  return { block: blockOf(bytes, remove ? [edit] : [], 0), carry };
}

function blockOf(input: Uint8Array, edits: readonly Edit[], lines: number): CleanedBlock {
  return { input, output: applyEdits(input, edits), edits, counts: countEdits(edits), lines };
}
