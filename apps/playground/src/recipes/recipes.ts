import { join } from "shlex";
import { chosenOptions, type Settings } from "../state/settings.ts";
import { cleanedName } from "../wording.ts";
import type { ExportFormat, LogSummary, RecordQuery } from "../worker/protocol.ts";

/** How to get a view's result outside the page. */
export interface Recipe {
  readonly command: string;
  /** An ES module for Node. */
  readonly code: string;
  /** Says how they differ from the page, if they do. */
  readonly note?: string;
}

type Flags = Readonly<Record<string, string | boolean | readonly string[] | undefined>>;

/** The flags have the options' names, with hyphens. */
function wordsOf(options: object): string[] {
  return Object.entries(options as Flags).flatMap(([key, value]: [string, Flags[string]]): string[] => {
    const flag = `--${key.replace(/[A-Z]/g, "-$&").toLowerCase()}`;
    if (!value) return [];
    if (key === "where") return (value as string[]).flatMap((test: string): string[] => [flag, test]);
    return value === true ? [flag] : [flag, String(value)];
  });
}

function operand(name: string): string {
  return name.startsWith("-") ? `./${name}` : name;
}

function cleanFlags(settings: Settings): string[] {
  const { pii, keyFile, encoding, sweep } = settings;
  return wordsOf({ ...chosenOptions(settings), keyFile: pii.length > 0 && keyFile, encoding, sweep });
}

/** It overwrites its own earlier output, so that it can be run again. */
function cleanCommand(names: readonly string[], output: string, settings: Settings): string {
  return join(["logrinse", "clean", ...names.map(operand), "-o", output, "--force", ...cleanFlags(settings)]);
}

function source(value: unknown): string {
  return Array.isArray(value) ? `[${value.map(source).join(", ")}]` : JSON.stringify(value);
}

function objectSource(options: object, more: readonly string[] = []): string {
  const given = Object.entries(options).filter(([, value]: [string, unknown]): boolean => value !== undefined);
  const entries = [...given.map(([key, value]: [string, unknown]): string => `${key}: ${source(value)}`), ...more];
  return entries.length === 0 ? "{}" : `{ ${entries.join(", ")} }`;
}

/** A module that has the cleaning options in `options`, and then runs `body`. */
function moduleOf(names: readonly string[], settings: Settings, imports: readonly string[], body: string): string {
  const { pii, keyFile, encoding, sweep } = settings;
  const key = pii.length > 0 ? [`key: fs.readFileSync(${source(keyFile)}, "utf8")`] : [];
  const sweeping = `const sweep = createSweep();
for (const file of ${source(names)}) {
  const learner = createCleanStream({ ...options, onBlock: (block) => sweep.learn(block.edits) });
  for await (const _ of fs.createReadStream(file).pipe(learner));
}
options.swept = sweep.values();
`;
  return [
    'import fs from "node:fs";',
    ...imports,
    ...(sweep ? ['import { createSweep } from "@logrinse/core/engine";'] : []),
    "",
    `const options = ${objectSource({ ...chosenOptions(settings), encoding }, key)};`,
    (sweep ? sweeping : "") + body,
  ].join("\n");
}

export function cleanRecipe(names: readonly string[], settings: Settings): Recipe {
  const [only] = names.length === 1 ? names : [];
  const output = only === undefined ? "clean/" : operand(cleanedName(only));
  const write = (from: string, to: string): string =>
    `await pipeline(fs.createReadStream(${from}), createCleanStream(options), fs.createWriteStream(${to}));`;
  const imports = [
    'import { pipeline } from "node:stream/promises";',
    'import { createCleanStream } from "@logrinse/stream";',
  ];
  const body =
    only === undefined
      ? `fs.mkdirSync("clean", { recursive: true });
for (const file of ${source(names)}) {
  ${write("file", '"clean/" + file')}
}`
      : write(source(only), source(cleanedName(only)));
  return {
    command: cleanCommand(names, output, settings),
    code: moduleOf(names, settings, imports, body),
  };
}

/** Which records the page shows, and how it last saved them. */
export interface RecordsWanted extends RecordQuery {
  readonly names: readonly string[];
  readonly format: ExportFormat;
}

function recordsCommand(all: readonly string[], wanted: RecordsWanted, settings: Settings): string {
  const { names, reading, filter, template, format } = wanted;
  const where = [...(filter.where ?? []), ...(template ? [`template=${template}`] : [])];
  const flags = wordsOf({ merge: names.length > 1, ...reading, ...filter, where, format });
  const parse = ["logrinse", "parse", ...names.map(operand), ...flags];
  if (!settings.sweep) return join([...parse, "--clean", ...cleanFlags(settings)]);
  // Only `clean` sweeps, so its copies are parsed.
  return `${cleanCommand(all, "clean/", settings)} &&
(cd clean && ${join([...parse, ...wordsOf({ encoding: settings.encoding })])})`;
}

function recordsCode(all: readonly string[], wanted: RecordsWanted, settings: Settings): string {
  const { names, reading, filter, template, format } = wanted;
  const imports = [
    `import { createFilter, formatRecords, mergeRecords${template ? ", TemplateMiner" : ""} } from "@logrinse/core/query";`,
    'import { createCleanStream, readRecords } from "@logrinse/stream";',
  ];
  const searches = filter.grep !== undefined;
  const parsing = objectSource({ ...reading, encoding: settings.encoding, raw: searches || undefined }, [
    "file",
    "mtime: fs.statSync(file).mtimeMs",
  ]);
  const ofTemplate = `const miner = new TemplateMiner();
const groups = records.map((record) => miner.add(record.message));
records = records.filter((record, at) => (record.template = miner.idOf(groups[at])) === ${template});
`;
  const body = `const passes = createFilter(${objectSource(filter)});
const logs = [];
for (const file of ${source(names)}) {
  const cleaned = fs.createReadStream(file).pipe(createCleanStream(options));
  const log = [];
  for await (const record of readRecords(cleaned, ${parsing})) {
    if (passes(record)) log.push(${searches ? "{ ...record, raw: undefined }" : "record"});
  }
  logs.push(log);
}
${template ? "let" : "const"} records = [...mergeRecords(logs)];
${template ? ofTemplate : ""}process.stdout.write(formatRecords(records, ${source(format)}));`;
  return moduleOf(all, settings, imports, body);
}

/** `logs` are all that are open, since a sweep learns from each that can be read. */
export function recordsRecipe(logs: readonly LogSummary[], wanted: RecordsWanted, settings: Settings): Recipe {
  const all = logs.flatMap(({ name, report }: LogSummary): string[] => (report ? [name] : []));
  return { command: recordsCommand(all, wanted, settings), code: recordsCode(all, wanted, settings) };
}

/** A pattern as `logrinse.config.json` holds it. */
export function configOf(name: string, pattern: string): string {
  return `{\n  "formats": [{ "name": ${source(name)}, "pattern": ${source(pattern)} }]\n}\n`;
}
