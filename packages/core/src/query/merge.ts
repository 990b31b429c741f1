import type { LogRecord } from "../records/record.ts";
import { nanosecondsOf, secondsOf } from "./instants.ts";

/** Where a merge stands in one log: the time of its next record, and the log's place among the others. */
export interface MergeCursor {
  seconds: number;
  nanoseconds: number;
  readonly order: number;
}

function precedes(a: MergeCursor, b: MergeCursor): boolean {
  if (a.seconds !== b.seconds) return a.seconds < b.seconds;
  return a.nanoseconds === b.nanoseconds ? a.order < b.order : a.nanoseconds < b.nanoseconds;
}

/**
 * Says which log has the earliest next record. After moving the first cursor on, call `settle`; at its end, `drop`.
 * @example
 * const queue = new MergeQueue([{ seconds: 9, nanoseconds: 0, order: 0 }, { seconds: 2, nanoseconds: 0, order: 1 }]);
 * queue.first?.order; // 1
 */
export class MergeQueue<Cursor extends MergeCursor> {
  // A binary heap, which a sorted array already is.
  readonly #heap: Cursor[];

  constructor(cursors: readonly Cursor[]) {
    this.#heap = cursors.toSorted((a, b) => (precedes(a, b) ? -1 : 1));
  }

  get first(): Cursor | undefined {
    return this.#heap[0];
  }

  settle(): void {
    const heap = this.#heap;
    const moved = heap[0] as Cursor;
    let at = 0;
    for (let child = 1; child < heap.length; child = at * 2 + 1) {
      if (child + 1 < heap.length && precedes(heap[child + 1] as Cursor, heap[child] as Cursor)) child++;
      if (!precedes(heap[child] as Cursor, moved)) break;
      heap[at] = heap[child] as Cursor;
      at = child;
    }
    heap[at] = moved;
  }

  drop(): void {
    const last = this.#heap.pop();
    if (!last || this.#heap.length === 0) return;
    this.#heap[0] = last;
    this.settle();
  }
}

interface RecordCursor extends MergeCursor {
  readonly rest: Iterator<LogRecord>;
  record?: LogRecord;
}

function advance(cursor: RecordCursor): boolean {
  const { done, value } = cursor.rest.next();
  if (done) return false;
  cursor.record = value;
  if (value.time !== undefined) {
    cursor.seconds = secondsOf(value.time);
    cursor.nanoseconds = nanosecondsOf(value.time);
  }
  return true;
}

/**
 * Interleaves logs in time order. Each keeps its own order, a record with no time stays behind the one above it, and
 * the earlier log wins a tie.
 * @example
 * const records = [...mergeRecords([parse(appLog), parse(proxyLog)])];
 */
export function* mergeRecords(logs: readonly Iterable<LogRecord>[]): Generator<LogRecord> {
  const cursors = logs.map(
    (log, order): RecordCursor => ({
      seconds: Number.NEGATIVE_INFINITY,
      nanoseconds: 0,
      order,
      rest: log[Symbol.iterator](),
    }),
  );
  const queue = new MergeQueue(cursors.filter(advance));
  for (let cursor = queue.first; cursor; cursor = queue.first) {
    yield cursor.record as LogRecord;
    if (advance(cursor)) queue.settle();
    else queue.drop();
  }
}
