import { definitionsOf, type Settings, switchesOf } from "../state/settings.ts";
import { cleanedName } from "../wording.ts";
import { type RecordsWanted, savedFilesOf } from "./commands.ts";

export function source(value: unknown): string {
  return Array.isArray(value) ? `[${value.map(source).join(", ")}]` : JSON.stringify(value);
}

function objectSource(options: object, more: readonly string[] = []): string {
  const given = Object.entries(options).filter(([, value]: [string, unknown]): boolean => value !== undefined);
  const entries = [...given.map(([key, value]: [string, unknown]): string => `${key}: ${source(value)}`), ...more];
  return entries.length === 0 ? "{}" : `{ ${entries.join(", ")} }`;
}

/** A module that has the cleaning options in `options`, and then runs `body`. */
function moduleOf(names: readonly string[], settings: Settings, imports: readonly string[], body: string): string {
  const { sweep, ...options } = switchesOf(settings);
  const { config, decisions, keyFile } = savedFilesOf(settings);
  const read = (file: string): string => `fs.readFileSync(${source(file)}, "utf8")`;
  const defined = Object.keys(definitionsOf(settings));
  const fromFiles = [
    ...defined,
    ...(decisions ? [`decisions: JSON.parse(${read(decisions)})`] : []),
    ...(keyFile ? [`key: ${read(keyFile)}`] : []),
  ];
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
    ...(config ? [`const { ${defined.join(", ")} } = JSON.parse(${read(config)});`] : []),
    `const options = ${objectSource(options, fromFiles)};`,
    (sweep ? sweeping : "") + body,
  ].join("\n");
}

export function cleanCode(names: readonly string[], settings: Settings): string {
  const [only] = names.length === 1 ? names : [];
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
  return moduleOf(names, settings, imports, body);
}

export function recordsCode(all: readonly string[], wanted: RecordsWanted, settings: Settings): string {
  const { shown, reading, filter, template, format } = wanted;
  const names = shown.map(({ name }): string => name);
  const formats = definitionsOf(settings).formats ? ["formats"] : [];
  const imports = [
    `import { createFilter, formatRecords, mergeRecords${template ? ", TemplateMiner" : ""} } from "@logrinse/core/query";`,
    'import { createCleanStream, readRecords } from "@logrinse/stream";',
  ];
  const searches = filter.grep !== undefined;
  const parsing = objectSource({ ...reading, encoding: settings.encoding, raw: searches || undefined }, [
    ...formats,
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
