import { createScratch, type Scratch } from "./scratch.ts";

const BLOCK: RegExp = /^```(\w+)(?: (\S+))?\n(.*?)^```$/gms;
/** A command, with its continued lines, and then its output. */
const STEP: RegExp = /^\$ ((?:.*\\\n)*.*)\n((?:(?!\$ ).*\n)*)/gm;
const NOT_FOUND: number = 127;

const DUCKDB: string = `
  const { DuckDBInstance } = require("@duckdb/node-api");
  DuckDBInstance.create().then(async (database) => {
    const result = await (await database.connect()).runAndReadAll(process.argv[1]);
    for (const row of result.getRows()) console.log("-- " + row.join(", "));
  });`;

function withOutputs(block: string, scratch: Scratch): string {
  if (process.platform === "win32") return block;
  return block.replace(STEP, (step: string, command: string): string => {
    const { status, stdout, stderr } = scratch.run("bash", ["-o", "pipefail", "-c", command]);
    if (status === NOT_FOUND && !process.env.CI) {
      console.warn(`Skipped an example: ${stderr}`);
      return step;
    }
    const failsOnPurpose = command.includes("2>&1") || (status === 1 && command.includes("logrinse check"));
    if (status !== 0 && !failsOnPurpose) throw new Error(`${command}: status ${status}\n${stderr}`);
    return `$ ${command}\n${stdout.replace(/[^\n]$/, "$&\n")}`;
  });
}

function runNode(args: string[], source: string, scratch: Scratch): string {
  const { status, stdout, stderr } = scratch.run(process.execPath, args);
  if (status !== 0) throw new Error(`${source}\n${stderr}`);
  return stdout;
}

function checkModule(source: string, scratch: Scratch): string {
  const printed = runNode(["--input-type=module", "-e", source], source, scratch).split("\n");
  let from = 0;
  for (const [, result = ""] of source.matchAll(/\); \/\/ (.*)/g)) {
    from = printed.indexOf(result, from) + 1;
    if (from === 0) throw new Error(`${source}\ndoes not print ${result}, but:\n${printed.join("\n")}`);
  }
  return source;
}

function withRows(block: string, scratch: Scratch): string {
  const query = block.replace(/^-- .*\n/gm, "");
  return query + runNode(["-e", DUCKDB, query], query, scratch);
}

const RUNNERS: Readonly<Record<string, (block: string, scratch: Scratch) => string>> = {
  console: withOutputs,
  js: checkModule,
  sql: withRows,
};

/** Runs a page's examples in order, in one folder, and gives the page with their real output. See CONTRIBUTING.md. */
export function withExamplesRun(page: string, packageFolder?: string): string {
  const scratch = createScratch(packageFolder);
  try {
    return page.replace(BLOCK, (whole: string, language: string, file: string | undefined, block: string): string => {
      if (file) scratch.write(file, block);
      const run = file ? undefined : RUNNERS[language];
      return run ? `\`\`\`${language}\n${run(block, scratch)}\`\`\`` : whole;
    });
  } finally {
    scratch.remove();
  }
}
