import { type Signal, signal } from "@preact/signals";
import { proxy, type Remote, wrap } from "comlink";
import { messageOf } from "../wording.ts";
import type { Engine } from "../worker/engine.ts";
// Inline, so that the worker is made from a blob and inherits the page's Content-Security-Policy.
import EngineWorker from "../worker/main.ts?worker&inline";
import type { Lane } from "../worker/protocol.ts";

export interface Job {
  readonly lane: Lane;
  readonly label: string;
  readonly share: Signal<number>;
  stop(): void;
}

/** How a job ended. One that a later job of its lane replaced has no ending. */
export type Ending<Value> =
  | { readonly state: "done"; readonly value: Value }
  | { readonly state: "failed"; readonly message: string }
  | { readonly state: "cancelled" };

const worker: Worker = new EngineWorker();

export const engine: Remote<Engine> = wrap<Engine>(worker);
export const jobs: Signal<readonly Job[]> = signal([]);
export const workerFailed: Signal<boolean> = signal(false);

worker.addEventListener("error", (): void => {
  workerFailed.value = true;
});

void engine.onProgress(
  proxy((lane: Lane, share: number): void => {
    for (const job of jobs.peek()) if (job.lane === lane) job.share.value = share;
  }),
);

/** Runs long work in the worker, with progress and cancel. The function that it gives drops the job with no ending. */
export function runJob<Value>(
  lane: Lane,
  label: string,
  work: () => Promise<Value>,
  onEnd: (ending: Ending<Value>) => void,
): () => void {
  function end(ending?: Ending<Value>): void {
    if (!jobs.peek().includes(job)) return;
    if (ending === undefined || ending.state === "cancelled") void engine.cancel(lane);
    jobs.value = jobs.peek().filter((other: Job): boolean => other !== job);
    if (ending) onEnd(ending);
  }
  const job: Job = { lane, label, share: signal(0), stop: (): void => end({ state: "cancelled" }) };
  jobs.value = [...jobs.peek().filter((other: Job): boolean => other.lane !== lane), job];
  work().then(
    (value: Value): void => end({ state: "done", value }),
    (error: unknown): void => end({ state: "failed", message: messageOf(error) }),
  );
  return (): void => end();
}
