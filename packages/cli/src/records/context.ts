import { type Batch, ByteWriter, PAUSE, startOf } from "./batch.ts";

/** How many records to show around each one that passes the filters. */
export interface Surroundings {
  readonly before: number;
  readonly after: number;
  /** What stands between records that are not neighbours in the log. */
  readonly gap: string;
}

/** Keeps the hits, and the records around them in the same log. */
export async function* withContext(
  batches: AsyncIterable<Batch>,
  { before, after, gap }: Surroundings,
): AsyncIterable<Batch> {
  let file: string | undefined;
  /** The latest records that were not written, and perhaps more than `before` of them. */
  let passed: Uint8Array[] = [];
  let isApart = false;
  let hasWritten = false;
  let owed = 0;

  for await (const batch of batches) {
    const { bytes, ends, hits } = batch;
    if (batch.pause) yield PAUSE;
    if (!ends || !hits) continue;
    if (batch.file !== file) [file, passed, isApart, owed] = [batch.file, [], true, 0];
    const writer = new ByteWriter(0);
    for (const [index, end] of ends.entries()) {
      const start = startOf(batch, index);
      if (hits[index]) {
        if (hasWritten && (isApart || passed.length > before)) writer.text(gap);
        for (const record of passed.slice(Math.max(0, passed.length - before))) writer.copy(record, 0, record.length);
        [passed, isApart, hasWritten, owed] = [[], false, true, after + 1];
      }
      if (owed > 0) {
        writer.copy(bytes, start, end);
        owed--;
      } else if (passed.push(bytes.subarray(start, end)) > 2 * before + 1) {
        passed = passed.slice(passed.length - before);
        isApart = true;
      }
    }
    yield { bytes: writer.end() };
  }
}
