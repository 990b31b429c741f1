import { type MessagePort, workerData } from "node:worker_threads";
import type { Reply, Request } from "./messages.ts";
import { runTask, type TaskName } from "./tasks.ts";

const port: MessagePort = workerData;
const sharedByTask: Map<TaskName, unknown> = new Map();

port.on("message", async ({ id, name, input, shared }: Request): Promise<void> => {
  if (shared !== undefined) sharedByTask.set(name, shared.value);
  try {
    const { output, transfer } = await runTask(name, input, sharedByTask.get(name));
    port.postMessage({ id, output } satisfies Reply, transfer);
  } catch (thrown) {
    const error = thrown as Error;
    port.postMessage({ id, error: error.message, expected: error.name === "LogrinseError" } satisfies Reply);
  }
});
