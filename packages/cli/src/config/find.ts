import { existsSync } from "node:fs";
import { flagsOf } from "../flags/flag.ts";
import type { Options } from "../flags/options.ts";
import type { Invocation } from "../flags/parse.ts";

const DEFAULT_FILE: string = "logrinse.config.json";

/** The command line's options, laid over those of the config file if there is one. */
export async function withConfig({ command, given }: Invocation): Promise<Partial<Options>> {
  if (given.config === false || !flagsOf(command).some((flag) => flag.name === "config")) return given;
  if (given.config === undefined && !existsSync(DEFAULT_FILE)) return given;
  const { readConfig } = await import("./read.ts");
  const saved = await readConfig(given.config ?? DEFAULT_FILE, command);
  const overrides = { ...(given.inPlace && { output: undefined }), ...given };
  const fromConfig = Object.keys(saved).filter((key) => !(key in overrides));
  return { ...saved, ...overrides, fromConfig, configWasFound: given.config === undefined };
}
