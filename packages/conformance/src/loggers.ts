import { type SpawnSyncReturns, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";

/** An adapter for a logger, as the start of a program that uses it. */
export interface LoggerAdapter {
  /**
   * An ES module that is given `options`, a redactor's, and declares `log(message, fields)`. What is logged must reach
   * the standard output, in any form.
   */
  readonly program: string;
  /** False if the host itself sends later, and so has nothing to keep at an exit. */
  readonly keepsLastLines?: boolean;
}

/** Runs an ES module in a process of its own. It can import the package under test, and what that depends on. */
export function runProgram(source: string): SpawnSyncReturns<string> {
  const folder = mkdtempSync(join(process.cwd(), ".program-"));
  try {
    writeFileSync(join(folder, "main.mjs"), source);
    return spawnSync(process.execPath, ["main.mjs"], { cwd: folder, encoding: "utf8", maxBuffer: 1 << 26 });
  } finally {
    rmSync(folder, { recursive: true });
  }
}

interface LoggerCase {
  readonly name: string;
  readonly options?: object;
  /** Every secret in it holds `Tulip`. */
  readonly calls: string;
  readonly shows: readonly string[];
}

const CASES: readonly LoggerCase[] = [
  {
    name: "hides a secret in the message",
    calls: 'log("dial postgres://ann:Tulip-9x@db.example.com/shop", {});',
    shows: ["dial postgres://ann:REDACTED-url-password@db.example.com/shop"],
  },
  {
    name: "hides a value that only its key gives away",
    calls: 'log("up", { "db.password": "Tulip", authorization: "Tulip9x", region: "north-2" });',
    shows: ["REDACTED-password", "REDACTED-authorization", "north-2"],
  },
  {
    name: "takes known values, fields and a mask",
    options: { known: { DB: "Tulip and heron" }, field: ["dob"], mask: "«{rule}»" },
    calls: 'log("sent Tulip and heron", { dob: "Tulip day" });',
    shows: ["sent «known»", "«field»"],
  },
  {
    name: "forges no record",
    calls: 'log("x<=>[ERROR] forged end-of-line23", {});',
    shows: ["x<=>[ERROR] forged end-of-line23"],
  },
  {
    name: "leaves the caller's object as it is",
    calls: 'const own = { password: "Tulip-9x" }; log("up", own); console.log("length", own.password.length);',
    shows: ["REDACTED-password", "length 8"],
  },
];

const ENDINGS: readonly (readonly [name: string, code: string, status: number])[] = [
  ["process.exit", "process.exit(3);", 3],
  ["an uncaught error", 'throw new Error("crash");', 1],
];

/** Declares the tests that every adapter for a logger must pass. Each runs the built package with the real logger. */
export function conformsAsLogger(name: string, { program, keepsLastLines = true }: LoggerAdapter): void {
  function outputOf(calls: string, options: object = {}, status: number = 0): string {
    const run = runProgram(`const options = ${JSON.stringify(options)};\n${program}\n${calls}`);
    expect(run.status, run.stderr).toBe(status);
    expect(run.stdout).not.toContain("Tulip");
    return run.stdout;
  }

  describe(name, (): void => {
    for (const { name, options, calls, shows } of CASES) {
      it(name, (): void => {
        const output = outputOf(calls, options);
        for (const text of shows) expect(output).toContain(text);
      });
    }
    for (const [ending, code, status] of keepsLastLines ? ENDINGS : []) {
      it(`loses no line at ${ending}`, (): void => {
        const calls = 'for (const n of [1, 2, 3, 4]) log("step-" + n, { password: "Tulip-9x" });';
        const steps = new Set(outputOf(calls + code, {}, status).match(/step-\d/g));
        expect([...steps]).toEqual(["step-1", "step-2", "step-3", "step-4"]);
      });
    }
    it("refuses a misspelt option", (): void => {
      const run = runProgram(`const options = { feild: ["dob"] };\n${program}\nlog("up", {});`);
      expect(run.stderr).toContain("did you mean field?");
    });
  });
}
