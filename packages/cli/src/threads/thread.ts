import {
  MessageChannel,
  type MessagePort,
  type ResourceLimits,
  receiveMessageOnPort,
  Worker,
} from "node:worker_threads";
import { LogrinseError } from "@logrinse/core";
import type { Reply, Request } from "./messages.ts";
import type { TaskName } from "./tasks.ts";

interface Waiter {
  resolve(output: unknown): void;
  reject(error: Error): void;
}

/** A quarter of V8's default. Little outlives a block, so more would only take memory. */
const LIMITS: ResourceLimits = { maxYoungGenerationSizeMb: 12 };

/** One worker thread, as the main thread sees it. */
export class Thread {
  private readonly worker: Worker;
  private readonly port: MessagePort;
  private readonly waiting: Map<number, Waiter> = new Map();
  private readonly sharedByTask: Map<TaskName, unknown> = new Map();
  private nextId: number = 0;
  private failure: Error | undefined;

  constructor(script: URL) {
    const { port1, port2 } = new MessageChannel();
    this.port = port1.on("message", (reply: Reply): void => this.settle(reply));
    this.worker = new Worker(script, { workerData: port2, transferList: [port2], resourceLimits: LIMITS });
    this.worker.on("error", (error: Error): void => this.fail(error.message));
    this.worker.on("exit", (status: number): void => this.fail(`it exited with status ${status}`));
  }

  /** How many tasks it has not finished. Replies are collected first, since a busy main thread gets no events. */
  load(): number {
    while (this.waiting.size > 0) {
      const received = receiveMessageOnPort(this.port);
      if (received === undefined) break;
      this.settle(received.message);
    }
    return this.waiting.size;
  }

  run(name: TaskName, input: unknown, transfer: ArrayBuffer[] | undefined, value: unknown): Promise<unknown> {
    return new Promise((resolve: Waiter["resolve"], reject: Waiter["reject"]): void => {
      if (this.failure !== undefined) throw this.failure;
      const id = this.nextId++;
      const shared = this.sharedByTask.get(name) === value ? undefined : { value };
      this.port.postMessage({ id, name, input, shared } satisfies Request, transfer);
      this.sharedByTask.set(name, value);
      this.waiting.set(id, { resolve, reject });
    });
  }

  close(): void {
    this.port.close();
    this.worker.unref();
    void this.worker.terminate();
  }

  private settle(reply: Reply): void {
    const waiter = this.waiting.get(reply.id);
    this.waiting.delete(reply.id);
    if ("output" in reply) waiter?.resolve(reply.output);
    else waiter?.reject(reply.expected ? new LogrinseError(reply.error) : new Error(reply.error));
  }

  private fail(cause: string): void {
    this.failure ??= new LogrinseError(`a worker thread died (${cause}); run again, with --jobs 1 if it repeats`);
    for (const waiter of this.waiting.values()) waiter.reject(this.failure);
    this.waiting.clear();
  }
}
