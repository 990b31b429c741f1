import type { Lane } from "./protocol.ts";

/** How long the worker may go without hearing from the page, in milliseconds. */
const SLICE: number = 40;
const BATCH: number = 2000;

/** Long work calls this often, with how far it is from 0 to 1. It throws if the work was cancelled. */
export type Pace = (share: number) => Promise<void>;

/** The pace of a part of some work, which takes it from one share to another. */
export function partOf(pace: Pace, from: number, to: number): Pace {
  return (share: number): Promise<void> => pace(from + (to - from) * share);
}

/** Hands out the numbers below `count` in order, with a pause after each batch. */
export async function inBatches(count: number, pace: Pace, take: (batch: number[]) => unknown): Promise<void> {
  for (let first = 0; first < count; first += BATCH) {
    take(Array.from({ length: Math.min(BATCH, count - first) }, (_, at: number): number => first + at));
    await pace(first / count);
  }
}

export type ProgressListener = (lane: Lane, share: number) => void;

/** Runs one job in each lane, and lets messages in while they work. */
export class Jobs {
  listener: ProgressListener | undefined;
  readonly #running: Map<Lane, AbortController> = new Map();

  start(lane: Lane): Pace {
    this.cancel(lane);
    const controller = new AbortController();
    this.#running.set(lane, controller);
    let due = performance.now() + SLICE;
    return async (share: number): Promise<void> => {
      if (performance.now() >= due && !controller.signal.aborted) {
        this.listener?.(lane, share);
        await nextTask();
        due = performance.now() + SLICE;
      }
      controller.signal.throwIfAborted();
    };
  }

  cancel(lane: Lane): void {
    this.#running.get(lane)?.abort();
  }
}

/** A timer would be slowed by nesting, and in a hidden tab. */
function nextTask(): Promise<void> {
  return new Promise((resolve: () => void): void => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = (): void => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}
