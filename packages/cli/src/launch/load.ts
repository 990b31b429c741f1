import { readFileSync } from "node:fs";
import { Script } from "node:vm";

/** The bundle, and the script that it was compiled as. */
export interface Loaded {
  readonly bundle: typeof import("./bundle.ts");
  readonly script: Script;
}

/** V8's bytecode for the bundle, which the build saves. Compiling takes longer than cleaning a small file does. */
export const BYTECODE: string = `${__dirname}/${process.platform}-${process.arch}.bytecode`;

/** Runs the bundle as CommonJS. Another version of Node turns the bytecode down, and compiles the source. */
export function load(): Loaded {
  const filename = `${__dirname}/bundle.js`;
  const source = `(function (module, exports, require, __filename, __dirname) {${readFileSync(filename, "utf8")}\n})`;
  const script = new Script(source, { filename, cachedData: savedBytecode() });
  const loaded = { exports: {} };
  script.runInThisContext()(loaded, loaded.exports, require, filename, __dirname);
  return { bundle: loaded.exports as Loaded["bundle"], script };
}

function savedBytecode(): Buffer | undefined {
  try {
    return readFileSync(BYTECODE);
  } catch {
    return undefined;
  }
}
