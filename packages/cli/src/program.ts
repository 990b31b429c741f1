import { availableParallelism } from "node:os";
import { withConfig } from "./config/find.ts";
import type { CommandName } from "./flags/flag.ts";
import type { Options } from "./flags/options.ts";
import { parseCommandLine } from "./flags/parse.ts";
import { causeOf } from "./terminal/causes.ts";
import { caveatsOfRun } from "./terminal/caveats.ts";
import { type Context, createContext, type Run } from "./terminal/context.ts";
import { ClosedPipe } from "./terminal/stdout.ts";

/** Each command loads only when it runs. */
const RUNNERS: Partial<Record<CommandName, () => Promise<{ run: Run }>>> = {
  // Cleaning
  clean: () => import("./commands/clean.ts"),
  check: () => import("./commands/check.ts"),
  review: () => import("./commands/review.ts"),
  explain: () => import("./commands/explain.ts"),
  share: () => import("./commands/share.ts"),
  reveal: () => import("./commands/reveal.ts"),
  completions: () => import("./commands/completions.ts"),
  // Records
  parse: () => import("./commands/parse.ts"),
  stats: () => import("./commands/stats.ts"),
  formats: () => import("./commands/formats.ts"),
  // Keys and reports
  report: () => import("./commands/report.ts"),
  keygen: () => import("./commands/keygen.ts"),
};

/** Runs the CLI, and gives its exit status. */
export async function main(args: readonly string[], env: NodeJS.ProcessEnv): Promise<number> {
  let context: Context | undefined;
  let status = 0;
  let caveats: string[] = [];
  try {
    const invocation = parseCommandLine(args);
    if (typeof invocation === "string") {
      context = createContext({}, env);
      await context.stdout.write(invocation);
    } else {
      const options: Options = { jobs: availableParallelism(), ...(await withConfig(invocation)) };
      context = createContext(options, env);
      caveats = caveatsOfRun(invocation.command.name, options);
      // A run that never ends has no result to put them beside.
      if (options.follow) for (const caveat of caveats.splice(0)) context.messages.warn(caveat);
      const { run } = await (RUNNERS[invocation.command.name] as () => Promise<{ run: Run }>)();
      status = await run(invocation.paths, options, context);
    }
    await context.stdout.flush();
  } catch (error) {
    context ??= createContext({}, env);
    await context.stdout.flush().catch(() => {});
    if (!(error instanceof ClosedPipe)) context.messages.error(causeOf(error));
  }
  for (const caveat of caveats) context.messages.warn(caveat);
  return context.messages.errors > 0 ? 2 : status;
}
