import type { TaskName } from "./tasks.ts";

/** What the main thread sends a worker. */
export interface Request {
  readonly id: number;
  readonly name: TaskName;
  readonly input: unknown;
  /** The task's shared value, if it is not the one that this worker had last for this task. */
  readonly shared?: { readonly value: unknown };
}

/** What comes back. `expected` says that the error's message was written for the user. */
export type Reply =
  | { readonly id: number; readonly output: unknown }
  | { readonly id: number; readonly error: string; readonly expected: boolean };
