import { type CleanOptions, LogrinseError } from "@logrinse/core";
import { createByteCleaner, type Edit } from "@logrinse/core/engine";
import type { NotedBlock } from "@logrinse/core/internal/explain";
import { causesOf, explaining } from "@logrinse/core/internal/explain";
import { decodeText } from "@logrinse/core/internal/text";
import type { CleanedLog } from "./cleaned-log.ts";
import type { Pace } from "./job.ts";
import type { Inspection } from "./protocol.ts";

/** The texts of the smaller candidates that were joined into an edit, each of which would stay hidden by itself. */
function partsOf({ input, candidates = [] }: NotedBlock, edit: Edit): string[] {
  return candidates
    .filter(({ outcome, start, end }) => outcome === "hide" && start >= edit.start && end <= edit.end)
    .filter(({ decoded, start, end }) => decoded.length === 0 && end - start < edit.end - edit.start)
    .map(({ start, end }): string => decodeText(input.subarray(start, end)));
}

/** The values of an edit, and of the later edits that go on with it. */
function valuesOf(first: Edit, later: readonly Edit[]): string[] {
  const hiding = later.filter(({ kind }: Edit): boolean => kind === first.kind);
  const end = hiding.findIndex(({ continued }: Edit): boolean => !continued);
  const pieces = [first, ...(end < 0 ? hiding : hiding.slice(0, end))];
  return pieces.map(({ value }: Edit): string => value);
}

/** Cleans some stored blocks again, and looks for the edit that starts `offset` bytes into them. */
async function inspectAt(
  inputs: readonly Uint8Array[],
  offset: number,
  options: CleanOptions,
  pace: Pace,
): Promise<Inspection | undefined> {
  const cleaner = createByteCleaner(options);
  /** The block that holds the offset, and those after it. */
  const kept: NotedBlock[] = [];
  let start = offset;
  for (const [at, input] of [...inputs, undefined].entries()) {
    for (const block of input ? cleaner.push(input) : cleaner.end()) {
      if (kept.length === 0 && start >= block.input.length) start -= block.input.length;
      else kept.push(block);
    }
    await pace(at / inputs.length);
  }
  const [block] = kept;
  const edit = block?.edits.find((each: Edit): boolean => each.start === start && each.value !== "");
  if (!block || !edit) return undefined;
  const edits = kept.flatMap(({ edits }: NotedBlock) => edits);
  const values = new Set([...valuesOf(edit, edits.slice(edits.indexOf(edit) + 1)), ...partsOf(block, edit)]);
  return { causes: causesOf(block, edit, options), values: [...values].filter(Boolean) };
}

/** Why a finding was hidden, and its value. Neither is stored, since a log may have millions. */
export async function inspect(log: CleanedLog, finding: number, given: CleanOptions, pace: Pace): Promise<Inspection> {
  const { block, start } = log.startOf(finding);
  const options = explaining(given);
  // The block before nearly always has all the context, but a table's header may stand anywhere above.
  for (const first of new Set([Math.max(0, block - 1), 0])) {
    const inputs = log.blocks.slice(first, block + 2).map(({ input }) => input);
    const before = inputs.slice(0, block - first).reduce((sum: number, { length }: Uint8Array) => sum + length, 0);
    const found = await inspectAt(inputs, before + start, options, pace);
    if (found) return found;
  }
  throw new LogrinseError("this finding hides no value");
}
