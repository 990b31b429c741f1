import type { Settings } from "../state/settings.ts";
import { cleanedName } from "../wording.ts";
import type { LogSummary } from "../worker/protocol.ts";
import { cleanCode, recordsCode, source } from "./code.ts";
import { cleanCommand, operand, type RecordsWanted, recordsCommand, reviewCommand } from "./commands.ts";

/** How to get a view's result outside the page. */
export interface Recipe {
  readonly command: string;
  /** An ES module for Node, where the library's streams give the same. */
  readonly code?: string;
  /** Says how they differ from the page, if they do. */
  readonly note?: string;
}

/** The streams learn no hosts, change no names or owners in a bundle, and read no lists. */
function streamsWillDo({ hosts, domain, rename, known, terms }: Settings, logs: readonly LogSummary[]): boolean {
  const bundled = logs.some(({ member }: LogSummary): boolean => member);
  return !hosts && !rename && !bundled && domain.length + known.length + terms.length === 0;
}

export function cleanRecipe(names: readonly string[], logs: readonly LogSummary[], settings: Settings): Recipe {
  const [only] = names.length === 1 && !settings.rename ? names : [];
  return {
    command: cleanCommand(names, only === undefined ? "clean/" : operand(cleanedName(only)), settings),
    code: streamsWillDo(settings, logs) ? cleanCode(names, settings) : undefined,
  };
}

export function reviewRecipe(names: readonly string[], settings: Settings): Recipe {
  return { command: reviewCommand(names, settings) };
}

/** `logs` are all that are open, since a sweep learns from each that can be read. */
export function recordsRecipe(
  names: readonly string[],
  logs: readonly LogSummary[],
  wanted: RecordsWanted,
  settings: Settings,
): Recipe {
  const readable = logs.flatMap(({ name, report, label }: LogSummary): string[] => (report && !label ? [name] : []));
  return {
    command: recordsCommand(names, logs, wanted, settings),
    code: streamsWillDo(settings, logs) ? recordsCode(readable, wanted, settings) : undefined,
  };
}

/** A pattern as `logrinse.config.json` holds it. */
export function configOf(name: string, pattern: string): string {
  return `{\n  "formats": [{ "name": ${source(name)}, "pattern": ${source(pattern)} }]\n}\n`;
}
