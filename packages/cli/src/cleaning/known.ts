import { LogrinseError } from "@logrinse/core";
import { knownNames, knownOptionOf, type NamedValue, readKnownFile } from "@logrinse/core/internal/known";
import { readTextFile } from "../config/text-file.ts";
import type { Options } from "../flags/options.ts";
import { matcherFor } from "../flags/wildcards.ts";
import type { Context } from "../terminal/context.ts";

const NAMES_SHOWN = 10;

/** The values of `--known` and `--known-env`, by name. It says which of them will not be searched. */
export function loadKnown(
  { known: files = [], knownEnv = [] }: Options,
  context: Context,
): Record<string, string> | undefined {
  if (files.length + knownEnv.length === 0) return undefined;
  const known = knownOptionOf([
    ...files.flatMap((file) => readKnownFile(readTextFile(file), file)),
    ...knownEnv.flatMap((glob) => variablesLike(glob, context.env)),
  ]);
  const names = knownNames(known).flatMap(({ name, searched }) => (searched ? [] : [name]));
  if (names.length > 0) {
    const more = names.length > NAMES_SHOWN ? ` and ${names.length - NAMES_SHOWN} more` : "";
    context.messages.warn(
      `Not searched, since too short or too common: ${names.slice(0, NAMES_SHOWN).join(", ")}${more}.`,
    );
  }
  return known;
}

function variablesLike(glob: string, env: NodeJS.ProcessEnv): NamedValue[] {
  const matcher = matcherFor(glob);
  const names = Object.keys(env).filter((name) => matcher.test(name));
  // A mistyped name must not pass for a clean result.
  if (names.length === 0) {
    throw new LogrinseError(
      `--known-env: no variable is named like ${glob}; export it, and put quotes around a * as in '*_PASSWORD'`,
    );
  }
  return names.sort().map((name) => [name, env[name] ?? ""]);
}
