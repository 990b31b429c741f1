import { bashCompletions } from "../completions/bash.ts";
import { fishCompletions } from "../completions/fish.ts";
import { zshCompletions } from "../completions/zsh.ts";
import { COMMANDS } from "../flags/commands.ts";
import type { Options } from "../flags/options.ts";
import type { Context } from "../terminal/context.ts";

export async function run([shell]: string[], _options: Options, { stdout }: Context): Promise<number> {
  const script = shell === "bash" ? bashCompletions : shell === "zsh" ? zshCompletions : fishCompletions;
  await stdout.write(script(COMMANDS));
  return 0;
}
