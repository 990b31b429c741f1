import { join } from "shlex";
import { decisionsOf } from "../state/corrections.ts";
import {
  CONFIG_FILE,
  DECISIONS_FILE,
  definitionsOf,
  makesPseudonyms,
  type Settings,
  switchesOf,
} from "../state/settings.ts";
import { literal } from "../wording.ts";
import type { ExportFormat, LogSummary, RecordQuery } from "../worker/protocol.ts";

/** Which records the page shows, and how it last saved them. */
export interface RecordsWanted extends RecordQuery {
  readonly shown: readonly LogSummary[];
  readonly format: ExportFormat;
}

type Flags = Readonly<Record<string, string | boolean | readonly string[] | undefined>>;

/** The flags that come once for each item. Other lists are joined by commas. */
const REPEATED: readonly string[] = ["where", "term", "terms", "known", "include"];

/** The flags have the options' names, with hyphens. */
function wordsOf(options: object): string[] {
  return Object.entries(options as Flags).flatMap(([key, value]: [string, Flags[string]]): string[] => {
    const flag = `--${key.replace(/[A-Z]/g, "-$&").toLowerCase()}`;
    if (!value) return [];
    if (value === true) return [flag];
    const values = REPEATED.includes(key) ? (value as string[]) : [String(value)];
    return values.flatMap((each: string): string[] => (each.startsWith("-") ? [`${flag}=${each}`] : [flag, each]));
  });
}

export function operand(name: string): string {
  return name.startsWith("-") ? `./${name}` : name;
}

/** The files that a command needs from this page, by their flags. */
export function savedFilesOf(settings: Settings): Readonly<Record<"config" | "decisions" | "keyFile", string | false>> {
  return {
    config: Object.keys(definitionsOf(settings)).length > 0 && CONFIG_FILE,
    decisions: decisionsOf(settings.corrections) !== undefined && DECISIONS_FILE,
    keyFile: makesPseudonyms(settings) && settings.keyFile,
  };
}

function cleanFlags(settings: Settings): string[] {
  const [known, terms] = [settings.known, settings.terms].map((files) => files.map(({ name }): string => name));
  return wordsOf({ ...switchesOf(settings), known, terms, ...savedFilesOf(settings) });
}

/** It overwrites its own earlier output, so that it can be run again. */
export function cleanCommand(names: readonly string[], output: string, settings: Settings): string {
  return join(["logrinse", "clean", ...names.map(operand), "-o", output, "--force", ...cleanFlags(settings)]);
}

export function reviewCommand(names: readonly string[], settings: Settings): string {
  return join(["logrinse", "review", ...names.map(operand), "--show", ...cleanFlags({ ...settings, rename: false })]);
}

/** `names` are those of all the opened files, and `logs` all that they hold. */
export function recordsCommand(
  names: readonly string[],
  logs: readonly LogSummary[],
  { shown, reading, filter, template, format }: RecordsWanted,
  settings: Settings,
): string {
  const where = [...(filter.where ?? []), ...(template ? [`template=${template}`] : [])];
  const flags = wordsOf({ merge: shown.length > 1, ...reading, ...filter, where, format });
  const readable = logs.filter(({ report, label }: LogSummary): boolean => report !== undefined && !label);
  const inputsOf = (some: readonly LogSummary[]): string[] => [
    ...new Set(some.map(({ input }: LogSummary): string => names[input] as string)),
  ];
  const { sweep, hosts, domain, rename, encoding, config } = settings;
  const isPart = shown.length < readable.length;
  const member = isPart && shown[0]?.member ? shown[0] : undefined;
  if (!(isPart && sweep) && !member && !hosts && domain.length === 0 && !rename)
    return join(["logrinse", "parse", ...inputsOf(shown).map(operand), ...flags, "--clean", ...cleanFlags(settings)]);
  // What a first reading learns from every file, and the new names, are only in the copies that `clean` writes.
  const copies = new Set(shown.map(({ newName, member }) => (member ? (newName.split("!")[0] as string) : newName)));
  const more = wordsOf({
    include: member && [literal(member.newName)],
    encoding,
    config: Boolean(config?.definitions.formats?.length) && `../${CONFIG_FILE}`,
  });
  const parse = join(["logrinse", "parse", ...[...copies].map(operand), ...flags, ...more]);
  // A file that cannot be read in full gives a failing status, and still a copy.
  const then = logs.some(({ problem }: LogSummary): boolean => problem !== undefined) ? "" : " &&";
  return `${cleanCommand(inputsOf(readable), "clean/", settings)}${then}\n(cd clean && ${parse})`;
}
