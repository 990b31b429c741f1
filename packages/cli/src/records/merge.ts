import { MergeQueue } from "@logrinse/core/internal/query";
import type { MergeCursor } from "@logrinse/core/query";
import type { Batch } from "./batch.ts";
import { BatchBuilder } from "./batch-builder.ts";

/** Small, since a later merge may hold one batch of each of many runs. */
const BATCH_BYTES: number = 32 * 1024;

interface Cursor extends MergeCursor {
  readonly rest: AsyncIterator<Batch>;
  batch?: Batch;
  index: number;
}

/** A record with no time keeps that of the one above it. */
function readTime(cursor: Cursor): void {
  const times = cursor.batch?.times as Float64Array;
  const seconds = times[cursor.index * 2] as number;
  if (Number.isNaN(seconds)) return;
  cursor.seconds = seconds;
  cursor.nanoseconds = times[cursor.index * 2 + 1] as number;
}

async function refill(cursor: Cursor): Promise<boolean> {
  for (;;) {
    const { done, value } = await cursor.rest.next();
    if (done) return false;
    if (value.bytes.length === 0) continue;
    cursor.batch = value;
    cursor.index = 0;
    readTime(cursor);
    return true;
  }
}

/** Interleaves logs in time order, as `mergeRecords` does, holding one batch of each. */
export async function* mergeBatches(logs: readonly AsyncIterable<Batch>[]): AsyncIterable<Batch> {
  const cursors: Cursor[] = [];
  for (const [order, log] of logs.entries()) {
    const cursor = {
      seconds: Number.NEGATIVE_INFINITY,
      nanoseconds: 0,
      order,
      rest: log[Symbol.asyncIterator](),
      index: 0,
    };
    if (await refill(cursor)) cursors.push(cursor);
  }
  const queue = new MergeQueue(cursors);
  let builder = new BatchBuilder(BATCH_BYTES + 1024);
  for (let cursor = queue.first; cursor; cursor = queue.first) {
    const batch = cursor.batch as Batch;
    builder.addFrom(batch, cursor.index);
    builder.addTime(cursor.seconds, cursor.nanoseconds);
    if (builder.length >= BATCH_BYTES) {
      yield builder.end();
      builder = new BatchBuilder(BATCH_BYTES + 1024);
    }
    if (++cursor.index < (batch.ends as Uint32Array).length) readTime(cursor);
    else if (!(await refill(cursor))) {
      cursor.batch = undefined;
      queue.drop();
      continue;
    }
    queue.settle();
  }
  yield builder.end();
}
