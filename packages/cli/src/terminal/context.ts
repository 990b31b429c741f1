import type { Options } from "../flags/options.ts";
import { wantsColor } from "./color.ts";
import { createMessages, type Messages } from "./messages.ts";
import { createStdout, type Stdout } from "./stdout.ts";

/** What a command talks to. */
export interface Context {
  readonly stdout: Stdout;
  readonly messages: Messages;
  readonly env: NodeJS.ProcessEnv;
}

/** A command. It returns the exit status, and throws `LogrinseError` for bad usage. */
export type Run = (paths: string[], options: Options, context: Context) => Promise<number>;

export function createContext(options: Pick<Options, "color" | "quiet">, env: NodeJS.ProcessEnv): Context {
  const color = (onTerminal: boolean): boolean => wantsColor(options.color, onTerminal, env);
  return { stdout: createStdout(color), messages: createMessages(options.quiet === true, color), env };
}
