import type { Done } from "./done.ts";

/** The work that any thread can do. Each module loads on first use, and exports `task(input, shared)`. */
export const TASKS = {
  clean: (): Promise<typeof import("./clean-task.ts")> => import("./clean-task.ts"),
  deflate: (): Promise<typeof import("./deflate-task.ts")> => import("./deflate-task.ts"),
  write: (): Promise<typeof import("../records/write-task.ts")> => import("../records/write-task.ts"),
  digest: (): Promise<typeof import("../records/digest-task.ts")> => import("../records/digest-task.ts"),
  zstd: async (): Promise<Awaited<ReturnType<typeof import("./zstd-task.ts").ready>>> =>
    (await import("./zstd-task.ts")).ready(),
} as const;

export type TaskName = keyof typeof TASKS;
type TaskOf<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>["task"];
export type InputOf<Name extends TaskName> = Parameters<TaskOf<Name>>[0];
export type SharedOf<Name extends TaskName> = Parameters<TaskOf<Name>>[1];
export type OutputOf<Name extends TaskName> = ReturnType<TaskOf<Name>>["output"];

type AnyTask = (input: unknown, shared: unknown) => Done<unknown>;

const loaded: Map<TaskName, AnyTask> = new Map();

/** Runs a task on this thread. */
export async function runTask(name: TaskName, input: unknown, shared: unknown): Promise<Done<unknown>> {
  if (!loaded.has(name)) loaded.set(name, (await TASKS[name]()).task as AnyTask);
  return (loaded.get(name) as AnyTask)(input, shared);
}
