import { growHeapSlowly } from "../memory/heap.ts";
import { type InputOf, type OutputOf, runTask, type SharedOf, type TaskName } from "./tasks.ts";
import type { Thread } from "./thread.ts";

/** Spreads tasks over `jobs` threads, the main one included. */
export interface Pool {
  readonly jobs: number;
  /**
   * Runs a task on some thread. `transfer` lists the input's buffers, which the caller gives up. `shared` is sent to a
   * worker only when it is another object than last time, so pass the same one. A task that transfers little is not
   * worth a message, and runs here.
   */
  run<Name extends TaskName>(
    name: Name,
    input: InputOf<Name>,
    transfer?: ArrayBuffer[],
    shared?: SharedOf<Name>,
  ): Promise<OutputOf<Name>>;
  /** Says how many bytes are to come. If they are many, a worker starts while the main thread still prepares. */
  expect(bytes: number): Promise<void>;
  close(): void;
}

/** A worker takes tens of milliseconds to start, so none does until this many bytes have come. */
const BYTES_BEFORE_WORKERS: number = 1 << 20;
const LONG_INPUT: number = 16 << 20;
const SMALLEST_MESSAGE: number = 1 << 12;
/** Enough to keep a worker busy while the main thread does a task of its own. */
const QUEUE: number = 3;

export function createPool(jobs: number, script: URL = new URL("./worker.js", import.meta.url)): Pool {
  const threads: Thread[] = [];
  let module: typeof import("./thread.ts") | undefined;
  let bytesSeen = 0;
  let closed = false;

  /** The main thread works only when every worker has enough, so with many workers it is left to read and write. */
  function freeThread(): Thread | undefined {
    let best: Thread | undefined;
    let least = QUEUE;
    for (const thread of threads) {
      const load = thread.load();
      if (load < least) [best, least] = [thread, load];
    }
    if (least < 2 || threads.length === jobs - 1 || module === undefined) return best;
    threads.push(new module.Thread(script));
    return threads.at(-1);
  }

  async function run(name: TaskName, input: unknown, transfer?: ArrayBuffer[], shared?: unknown): Promise<unknown> {
    const bytes = transfer?.reduce((sum: number, buffer: ArrayBuffer): number => sum + buffer.byteLength, 0) ?? 0;
    bytesSeen += bytes;
    if (bytesSeen > LONG_INPUT) growHeapSlowly("long input");
    if (jobs > 1 && bytes >= SMALLEST_MESSAGE && bytesSeen > BYTES_BEFORE_WORKERS) {
      module ??= await import("./thread.ts");
      const thread = closed ? undefined : freeThread();
      if (thread !== undefined) return thread.run(name, input, transfer, shared);
    }
    return (await runTask(name, input, shared)).output;
  }

  return {
    jobs,
    run: run as Pool["run"],
    async expect(bytes: number): Promise<void> {
      if (jobs === 1 || bytes < 8 * BYTES_BEFORE_WORKERS) return;
      module ??= await import("./thread.ts");
      freeThread();
    },
    close(): void {
      closed = true;
      for (const thread of threads.splice(0)) thread.close();
    },
  };
}
