import { caveatsOf } from "@logrinse/core/internal/caveats";
import type { Options } from "../flags/options.ts";

/** The options that name a file which a run writes. */
const WRITTEN: readonly string[] = ["output", "report", "quarantine", "memory"];
/** These matter only in a run that cleans. */
const ON_CLEANING: readonly string[] = ["skip", "allow", "decisions", "memory"];

/** `parse` shows text as it is unless asked. Nobody would ask for pseudonyms or a sweep, and want the text as it is. */
export function parseCleans(options: Options): boolean {
  const { clean, pii, hosts, domain, term, terms, subnets, tagUsers, sweep, memory, fromConfig = [] } = options;
  const pseudonyms = [pii, hosts, domain, term, terms, subnets].some(Boolean);
  const typed = (key: string, value: unknown): boolean => Boolean(value) && !fromConfig.includes(key);
  return clean === true || pseudonyms || tagUsers === true || typed("sweep", sweep) || typed("memory", memory);
}

/**
 * What weakens a run, to be said even with `--quiet`. A user knows what they typed, so that is skipped secrets, and then
 * what a config that nobody named sets: it may have come with the logs.
 */
export function caveatsOfRun(command: string, options: Options): string[] {
  const cleans = command !== "parse" || parseCleans(options);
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
