import { readFileSync } from "node:fs";
import { Script } from "node:vm";

/** The bundle, and the script that it was compiled as. */
export interface Loaded {
  readonly bundle: typeof import("./bundle.ts");
  readonly script: Script;
}

/** The build saves V8's bytecode for a small run of each of these. Compiling takes longer than such a run does. */
export const PREPARED_COMMANDS: readonly string[] = ["clean", "check", "parse", "stats"];

/** The bytecode that suits this run's command. */
export function bytecodePath(): string {
  const command = PREPARED_COMMANDS.find((name: string): boolean => name === process.argv[2]) ?? "clean";
  return `${__dirname}/${command}.${process.platform}-${process.arch}.bytecode`;
}

/** Makes the CommonJS bundle a script, whose value is a function that runs it. */
export function asScript(bundle: string): string {
  return `(function (module, exports, require, __filename, __dirname) {${bundle}\n})`;
}

/** Runs the bundle. Another version of Node turns the bytecode down, and compiles the source. */
export function load(): Loaded {
  const filename = `${__dirname}/bundle.js`;
  const script = new Script(readFileSync(filename, "latin1"), { filename, cachedData: savedBytecode() });
  const loaded = { exports: {} };
  script.runInThisContext()(loaded, loaded.exports, require, filename, __dirname);
  return { bundle: loaded.exports as Loaded["bundle"], script };
}

function savedBytecode(): Buffer | undefined {
  try {
    return readFileSync(bytecodePath());
  } catch {
    return undefined;
  }
}
