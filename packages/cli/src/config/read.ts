import { dirname, isAbsolute, join } from "node:path";
import { LogrinseError } from "@logrinse/core";
import { checked, parseJson } from "@logrinse/core/internal/schema";
import { type CommandSpec, type Flag, flagsOf, keyOf } from "../flags/flag.ts";
import type { Options } from "../flags/options.ts";
import { takesMany } from "../flags/values.ts";
import { configSchema, definitions } from "./schema.ts";
import { readTextFile } from "./text-file.ts";

type Config = Record<string, unknown> & { commands?: Record<string, Record<string, unknown>> };

/** The options that a config file gives one command. Throws `LogrinseError` if any part of the file is wrong. */
export async function readConfig(file: string, command: CommandSpec): Promise<Partial<Options>> {
  // Not the schema's own output, which puts keys in its order: a report's digest of the rules depends on theirs.
  const config = parseJson(readTextFile(file), file) as Config;
  checked(configSchema(), config, (fault) => new LogrinseError(`${file}: ${fault}`));
  const options: Record<string, unknown> = { config: file };
  for (const key of Object.keys(definitions())) if (key in config) options[key] = config[key];
  const given = { ...config, ...config.commands?.[command.name] };
  for (const flag of flagsOf(command)) {
    const key = keyOf(flag);
    if (key in given) options[key] = asOption(given[key], flag, dirname(file));
  }
  if (config.rules || config.allow || config.formats) {
    (await import("@logrinse/core/internal/config")).tryDefinitions(options, file);
  }
  return options;
}

function asOption(value: unknown, flag: Flag, folder: string): unknown {
  const fromFolder = (path: string): string => (isAbsolute(path) ? path : join(folder, path));
  if (flag.value?.type === "path") return fromFolder(value as string);
  if (flag.value?.type === "repeated" && flag.value.paths) return [value as string | string[]].flat().map(fromFolder);
  if (typeof value !== "string" || !flag.value || !takesMany(flag.value)) return value;
  return flag.value.type === "list" ? value.split(",").map((item) => item.trim()) : [value];
}
