import type { Span } from "../detect/patterns.ts";
import type { OpenStructure } from "../detect/search.ts";
import { settleSuspects } from "../review/suspects.ts";
import { CR, countLineEnds, LF } from "../text/line-ends.ts";
import { concatBytes } from "../text/utf8.ts";
import { applyEdits, countEdits } from "./apply-edits.ts";
import type { CleanedBlock, Edit, NotedBlock } from "./block.ts";
import { ChunkReader } from "./chunk-reader.ts";
import type { Chunk } from "./chunker.ts";
import { compileOptions } from "./compile.ts";
import type { CleanOptions } from "./options.ts";
import type { RepairedLine } from "./source-line.ts";

/** What a chunk hands to the next. Most hand over nothing, so a thread can guess that and rarely be wrong. */
export interface Carry {
  readonly bytes: Uint8Array;
  /** How many of the bytes have been given out already, and are there only for detectors to see again. */
  readonly done: number;
  /** The structures that are open where the bytes start, such as a table. */
  readonly open?: readonly OpenStructure[];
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
  const compiled = compileOptions(options);
  if (chunk.ends === "padding") return cleanPadding(chunk, carry, compiled.removeArtifacts);
  const bytes = carry === undefined ? chunk.bytes : concatBytes([carry.bytes, chunk.bytes]);
  const last = chunk.ends === "input";
  const reader = new ChunkReader(compiled, bytes, chunk.lineEnd, !last, carry?.open);
  let lineEnds = reader.run();
  const startOf = (line: RepairedLine | undefined): number =>
    last || line === undefined ? bytes.length : line.source.byteAt(line.origin);
  const from = carry?.done ?? 0;
  const to = Math.max(from, startOf(reader.lookahead.held));
  const isWhole = from === 0 && to === bytes.length;
  const within = <T extends Span>(spans: T[]): T[] => (isWhole ? spans : between(spans, from, to));
  if (!isWhole) lineEnds -= countLineEnds(bytes.subarray(0, from)) + countLineEnds(bytes.subarray(to));
  const input = bytes.subarray(from, to);
  const unterminated = last && (input.length === 0 ? chunk.midLine : input.at(-1) !== LF && input.at(-1) !== CR);
  const { edits, suspects, candidates } = reader.writer;
  let block: NotedBlock = blockOf(input, within(edits), lineEnds + Number(unterminated));
  if (compiled.mask) block = { ...block, maskPattern: compiled.mask.pattern };
  if (compiled.suspectPolicy)
    block = settleSuspects({ ...block, suspects: within(suspects) }, compiled.suspectPolicy, compiled);
  if (compiled.candidates) block = { ...block, candidates: within(candidates) };

  const firstNeeded = reader.lookahead.firstNeeded();
  const needed = Math.min(to, startOf(firstNeeded));
  const open = firstNeeded?.openBefore ?? reader.search.open;
  if (last || (needed === bytes.length && open.length === 0)) return { block, carry: undefined };
  return { block, carry: { bytes: new Uint8Array(bytes.subarray(needed)), done: to - needed, open } };
}

function between<T extends Span>(spans: readonly T[], from: number, to: number): T[] {
  return spans
    .filter(({ start }) => start >= from && start < to)
    .map((span) => ({ ...span, start: span.start - from, end: span.end - from }));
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
