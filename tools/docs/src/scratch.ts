import { type SpawnSyncReturns, spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { documentedPackages, ROOT } from "./pages.ts";

/** A folder with the example logs as `logs/`, where `logrinse` runs and our packages can be imported. */
export interface Scratch {
  write(name: string, text: string): void;
  run(program: string, args: string[]): SpawnSyncReturns<string>;
  remove(): void;
}

/** What the package in `folder` depends on can be imported too. */
export function createScratch(folder?: string): Scratch {
  const home = mkdtempSync(join(tmpdir(), "logrinse-docs-"));
  const [cwd, bin] = [join(home, "package/workspace/work"), join(home, "bin")];
  cpSync(join(ROOT, "examples/logs"), join(cwd, "logs"), { recursive: true });
  symlinkSync(join(ROOT, "tools/docs/node_modules"), join(home, "node_modules"), "junction");
  if (folder !== undefined) symlinkSync(join(folder, "node_modules"), join(home, "package/node_modules"), "junction");
  const scope = join(home, "package/workspace/node_modules/@logrinse");
  mkdirSync(scope, { recursive: true });
  for (const name of documentedPackages()) symlinkSync(join(ROOT, "packages", name), join(scope, name), "junction");
  mkdirSync(bin);
  const launcher = `#!/bin/sh\nexec "${process.execPath}" "${join(ROOT, "packages/cli/dist/cli.js")}" "$@"\n`;
  writeFileSync(join(bin, "logrinse"), launcher, { mode: 0o755 });
  const env = { PATH: bin + delimiter + process.env.PATH, HOME: home, LC_ALL: "C" };
  return {
    write: (name, text): void => writeFileSync(join(cwd, name), text),
    run: (program, args): SpawnSyncReturns<string> =>
      spawnSync(program, args, { cwd, env, encoding: "utf8", stdio: ["ignore", "pipe", "pipe"], timeout: 100_000 }),
    remove: (): void => rmSync(home, { recursive: true, force: true }),
  };
}
