import { availableParallelism, cpus } from "node:os";
import { parseArgs } from "node:util";
import { measureAccuracy } from "./accuracy/index.ts";
import { compareLoggers } from "./loggers.ts";
import { compareSizes, compareStartUp } from "./scaling.ts";
import { compareSpeed } from "./speed.ts";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    size: { type: "string", default: "250" },
    runs: { type: "string", default: "3" },
    only: { type: "string", default: "" },
    logs: { type: "string" },
    seed: { type: "string", default: "1" },
    misses: { type: "boolean", default: false },
  },
});
const megabytes: number = Number(values.size);

const PARTS: Readonly<Record<string, () => void | Promise<void>>> = {
  speed: (): Promise<void> => compareSpeed({ megabytes, runs: Number(values.runs), only: values.only }),
  loggers: compareLoggers,
  "start-up": compareStartUp,
  memory: (): Promise<void> => compareSizes(megabytes * 0.4),
  accuracy: (): Promise<void> => measureAccuracy(values),
};

console.log(`Node ${process.version}, ${availableParallelism()} cores, ${cpus()[0]?.model}`);
try {
  for (const name of positionals.length > 0 ? positionals : Object.keys(PARTS)) {
    const part = PARTS[name];
    if (part === undefined) throw new Error(`"${name}" is no part; use ${Object.keys(PARTS).join(", ")}`);
    console.log();
    await part();
  }
} catch (error) {
  console.error(`bench: ${(error as Error).message}`);
  process.exit(1);
}
