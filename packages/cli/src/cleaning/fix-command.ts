import { type Flag, keyOf } from "../flags/flag.ts";
import { INPUT_FLAGS, STEP_FLAGS } from "../flags/groups.ts";
import type { Options } from "../flags/options.ts";
import { commandLine } from "../terminal/shell-words.ts";
import { isStream, type Job } from "./job.ts";

/** The `clean` command after which this `check` would find nothing to change. */
export function fixCommand(job: Job): string {
  return commandLine([...sameRun("clean", job), ...(job.all.sources.some(isStream) ? [] : ["--in-place"])]);
}

/** The `review` command that lists the suspects which this run counted. */
export function reviewCommand(job: Job): string {
  return commandLine(sameRun("review", job));
}

function sameRun(command: string, { operands, options }: Job): string[] {
  const paths = operands.map((path) => (path.startsWith("-") && path !== "-" ? `./${path}` : path));
  const flags = [...STEP_FLAGS.flags, ...INPUT_FLAGS.flags].flatMap((flag) => wordsFor(flag, options));
  if (options.config === false) flags.push("--no-config");
  else if (options.config !== undefined) flags.push("--config", options.config);
  return ["logrinse", command, ...paths, ...flags];
}

function wordsFor(flag: Flag, options: Options): string[] {
  const given = options[keyOf(flag) as keyof Options] as string | number | boolean | readonly string[] | undefined;
  const name = `--${flag.name}`;
  if (typeof given !== "object") return given === true ? [name] : given ? [name, String(given)] : [];
  if (flag.value?.type === "repeated") return given.flatMap((item) => [name, item]);
  return given.length > 0 ? [name, given.join(",")] : [];
}
