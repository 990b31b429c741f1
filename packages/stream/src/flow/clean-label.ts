import type { CleanOptions } from "@logrinse/core";
import { type CleanedBlock, createByteCleaner } from "@logrinse/core/engine";
import { concatBytes, encodeText } from "@logrinse/core/internal/text";

/** Hides a label's secrets and personal data. It is no log, so it gets no repairs: an attribute's NULs are its data. */
export async function* cleanLabel(
  text: AsyncIterable<Uint8Array>,
  options: CleanOptions,
): AsyncGenerator<CleanedBlock> {
  const cleaner = createByteCleaner(options);
  for await (const bytes of text) yield* cleaner.push(bytes).map(withoutRepairs);
  yield* cleaner.end().map(withoutRepairs);
}

function withoutRepairs(block: CleanedBlock): CleanedBlock {
  const edits = block.edits.filter(({ kind }) => kind === "secret" || kind === "personal");
  if (edits.length === block.edits.length) return block;
  const parts: Uint8Array[] = [];
  let from = 0;
  for (const { start, end, replacement } of edits) {
    parts.push(block.input.subarray(from, start), encodeText(replacement));
    from = end;
  }
  const output = concatBytes([...parts, block.input.subarray(from)]);
  return { ...block, edits, output, counts: { ...block.counts, artifact: 0, split: 0, tag: 0 } };
}
