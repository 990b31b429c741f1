import { join } from "shlex";
import { chosenOptions, type Settings } from "../state/settings.ts";
import { cleanedName } from "../wording.ts";
import type { RecordQuery } from "../worker/protocol.ts";

/** How to get a view's result outside the page. */
export interface Recipe {
  readonly command: string;
  /** An ES module for Node. */
  readonly code: string;
}

type Flags = Readonly<Record<string, string | boolean | readonly string[] | undefined>>;

/** The flags have the options' names, with hyphens. */
function wordsOf(options: object): string[] {
  return Object.entries(options as Flags).flatMap(([key, value]: [string, Flags[string]]): string[] => {
    const flag = `--${key.replace(/[A-Z]/g, "-$&").toLowerCase()}`;
    if (!value) return [];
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
    command: join(["logrinse", "clean", ...names.map(operand), "-o", output, ...cleanFlags(settings)]),
    code: moduleOf(names, settings, imports, body),
  };
}

export function recordsRecipe(names: readonly string[], name: string, settings: Settings, query: RecordQuery): Recipe {
  const { reading, filter } = query;
  const parse = ["logrinse", "parse", operand(name), ...wordsOf(reading), ...wordsOf(filter), "--format", "jsonl"];
  // Only `clean` sweeps, so its copies are parsed.
  const swept = `${join(["logrinse", "clean", ...names.map(operand), "-o", "clean/", ...cleanFlags(settings)])} &&
(cd clean && ${join([...parse, ...wordsOf({ encoding: settings.encoding })])})`;
  const imports = [
    'import { formatRecord } from "@logrinse/core";',
    'import { createFilter } from "@logrinse/core/query";',
    'import { createCleanStream, readRecords } from "@logrinse/stream";',
  ];
  const searches = filter.grep !== undefined;
  const parsing = objectSource({ ...reading, encoding: settings.encoding, raw: searches || undefined }, [
    "file",
    "mtime: fs.statSync(file).mtimeMs",
  ]);
  const body = `const file = ${source(name)};
const passes = createFilter(${objectSource(filter)});
const cleaned = fs.createReadStream(file).pipe(createCleanStream(options));
for await (const record of readRecords(cleaned, ${parsing})) {
  if (passes(record)) console.log(formatRecord(${searches ? "{ ...record, raw: undefined }" : "record"}, "jsonl"));
}`;
  return {
    command: settings.sweep ? swept : join([...parse, "--clean", ...cleanFlags(settings)]),
    code: moduleOf(names, settings, imports, body),
  };
}

/** A pattern as `logrinse.config.json` holds it. */
export function configOf(name: string, pattern: string): string {
  return `{\n  "formats": [{ "name": ${source(name)}, "pattern": ${source(pattern)} }]\n}\n`;
}
