import { resolve } from "node:path";
import { LogrinseError } from "@logrinse/core";
import type { Overwrite } from "../outputs/atomic-file.ts";
import { guardInputs, sourcesThatAre } from "../outputs/own-input.ts";
import type { Action } from "./each-source.ts";
import { isStream, type Job } from "./job.ts";
import { toStdout } from "./to-stdout.ts";

const SIDE_FILES = ["quarantine", "report", "memory"] as const;

/** A shard that runs again meets its own outputs, and may keep those that are right. */
export function overwriteOf({ options, shard }: Job): Overwrite {
  return options.force ? "always" : shard ? "identical" : "never";
}

/** Checks where `clean` is to write, with nothing written yet. The function that it gives starts the writing. */
export async function planDestination(job: Job): Promise<() => Action> {
  const { options, operands, all } = job;
  const { output } = options;
  const others = SIDE_FILES.flatMap((key) =>
    options[key] === undefined ? [] : [{ flag: `--${key}`, path: options[key] }],
  );
  if (options.quarantine !== undefined) guardInputs(operands)(options.quarantine);
  for (const { flag, path } of others) {
    const first = others.find((other) => resolve(other.path) === resolve(path))?.flag;
    if (first !== flag) throw new LogrinseError(`${path}: both ${first} and ${flag} would be written here`);
  }
  if (options.update && (output === undefined || output === "-")) {
    // A config may set it for the runs that do make copies.
    if (!options.fromConfig?.includes("update"))
      throw new LogrinseError("--update skips current copies, so it needs -o");
  }
  if (options.inPlace) {
    if (options.rename)
      throw new LogrinseError("--rename makes a copy under the new names: give -o instead of --in-place");
    const pipe = all.sources.find(isStream);
    if (pipe) throw new LogrinseError(`--in-place needs files or folders, not ${pipe.path ?? "standard input"}`);
    const { inPlace } = await import("./in-place.ts");
    return (): Action => inPlace(job);
  }
  if (output === undefined || output === "-") {
    const [input] = sourcesThatAre(1, all.sources);
    if (input) throw new LogrinseError(`${input.name}: is both an input and the output; use --in-place or -o`);
    return (): Action => toStdout(job);
  }
  const [{ planMirror, refuseExisting }, { toCopies }] = await Promise.all([
    import("../outputs/mirror.ts"),
    import("./to-copies.ts"),
  ]);
  const mirror = planMirror(operands, all, output, job.naming?.inOutput);
  for (const { flag, path } of others) mirror.reserve(path, { name: flag });
  if (options.update) job.update = (await import("./update.ts")).planUpdate(job, mirror, output);
  else if (overwriteOf(job) === "never") refuseExisting(mirror, output);
  return (): Action => toCopies(job, mirror, overwriteOf(job));
}
