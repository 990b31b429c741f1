// A config file for a front end that has no flags and opens no paths.
import type { CleanOptions } from "../clean/options.ts";
import { resolveCleanOptions } from "../clean/resolve-options.ts";
import { LogrinseError } from "../errors/logrinse-error.ts";
import { tryDefinitions } from "./definitions.ts";
import { parseJson } from "./json.ts";
import { definitionFields, optionFields } from "./options.ts";
import { allOptional, anything, checked, type Fields, objectOf, recordOf, text, trueOrFalse } from "./shapes.ts";

const FLAGS = [
  "skip",
  "split",
  "pii",
  "tagUsers",
  "hosts",
  "domain",
  "term",
  "subnets",
  "strict",
  "field",
  "mask",
] as const;

type Flag = (typeof FLAGS)[number];

/** The keys that say how `clean` treats text, and that name no file. */
export interface CleanConfig extends Pick<CleanOptions, Flag | "rules" | "secretKeys" | "allow" | "formats"> {
  readonly sweep?: boolean;
  readonly rename?: boolean;
  readonly encoding?: string;
}

export interface ConfigReading {
  readonly config: CleanConfig;
  /** The other keys, which are neither checked nor used. */
  readonly unused: readonly string[];
}

type Json = Readonly<Record<string, unknown>>;

/** Where the command line takes a string for a list of one. */
const LISTS: readonly string[] = ["skip", "pii", "domain", "term", "field"];

function configFields(): Fields<CleanConfig> {
  const options = optionFields();
  const switches = Object.fromEntries(FLAGS.map((key) => [key, options[key]])) as Fields<Pick<CleanOptions, Flag>>;
  return { ...switches, ...definitionFields(), sweep: trueOrFalse(), rename: trueOrFalse(), encoding: text() };
}

function asOption(key: string, value: unknown): unknown {
  if (!LISTS.includes(key)) return value;
  const list =
    typeof value !== "string" ? value : key === "domain" ? value.split(",").map((item) => item.trim()) : [value];
  return key === "pii" && Array.isArray(list) && list.includes("all") ? "all" : list;
}

/**
 * What a config file tells `clean`, with `commands.clean` laid over its top level.
 * @throws LogrinseError that names `file`, the key and the cause.
 */
export function readCleanConfig(source: string, file: string): ConfigReading {
  const failure = (fault: string): Error => new LogrinseError(`${file}: ${fault}`);
  const { $schema, commands = {}, ...top } = checked<Json>(recordOf(anything()), parseJson(source, file), failure);
  const sections = recordOf(recordOf(anything()));
  const { clean } = checked<{ clean?: Json }>(sections, commands, (fault) => failure(`commands: ${fault}`));
  const fields = configFields();
  const entries = Object.entries({ ...top, ...clean });
  const used = entries.filter(([key]) => Object.hasOwn(fields, key));
  const config: CleanConfig = Object.fromEntries(used.map(([key, value]) => [key, asOption(key, value)]));
  checked(objectOf(allOptional(fields)), config, failure);
  tryDefinitions(config, file);
  try {
    resolveCleanOptions(config);
  } catch (error) {
    throw error instanceof LogrinseError ? failure(error.message) : error;
  }
  return { config, unused: entries.flatMap(([key]) => (Object.hasOwn(fields, key) ? [] : [key])) };
}
