import { caveatsOf } from "@logrinse/core/internal/caveats";
import { keyOf } from "../flags/flag.ts";
import { STEP_FLAGS } from "../flags/groups.ts";
import type { Options } from "../flags/options.ts";

/** The options that name a file which a run writes. */
const WRITTEN: readonly string[] = ["output", "report", "quarantine", "memory"];
/** These matter only in a run that cleans. */
const ON_CLEANING: readonly string[] = ["skip", "allow", "decisions", "memory"];

/** These say how to clean, and do not ask for it. */
const ASKING_NOTHING: readonly string[] = ["skip", "split", "keyFile"];
/** Nobody would ask for these, even in a config, and want the text as it is. */
const ASKING_ALWAYS: readonly string[] = ["pii", "tagUsers", "hosts", "domain", "term", "terms", "subnets"];

/** `parse` shows text as it is, unless this flag asks it to clean. Any typed flag that hides more does. */
export function cleaningFlag(options: Options): string | undefined {
  if (options.clean) return "--clean";
  const asks = (key: string): boolean =>
    Boolean(options[key as keyof Options]) &&
    (ASKING_ALWAYS.includes(key) || !(ASKING_NOTHING.includes(key) || options.fromConfig?.includes(key)));
  const flag = STEP_FLAGS.flags.find((each) => asks(keyOf(each)));
  return flag && `--${flag.name}`;
}

/**
 * What weakens a run, to be said even with `--quiet`. A user knows what they typed, so that is skipped secrets, and then
 * what a config that nobody named sets: it may have come with the logs.
 */
export function caveatsOfRun(command: string, options: Options): string[] {
  const cleans = command !== "parse" || cleaningFlag(options) !== undefined;
  const found = options.configWasFound ? (options.fromConfig ?? []) : [];
  const skipsSecrets = cleans && options.skip?.includes("secrets") && !found.includes("skip");
  const said = skipsSecrets ? caveatsOf({ skip: ["secrets"] }) : [];
  for (const key of found) {
    const value = options[key as keyof Options];
    if (!cleans && ON_CLEANING.includes(key)) continue;
    const sentences = caveatsOf({ [key]: value });
    const isWritten = (WRITTEN.includes(key) || (key === "decisions" && command === "review")) && value !== "-";
    if (isWritten && !options.dryRun && !options.diff) sentences.push(`It makes this run write to ${value}.`);
    if (sentences.length > 0) said.push(`${options.config} sets ${key}. ${sentences.join(" ")}`);
  }
  return said;
}
