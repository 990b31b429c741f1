import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { publint } from "publint";
import { formatMessage } from "publint/utils";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { libraries, manifestOf, publishedPackages, ROOT } from "./workspace.ts";

const scratch = mkdtempSync(join(tmpdir(), "logrinse-pack-"));
afterAll(() => rmSync(scratch, { recursive: true }));

describe.each(publishedPackages())("the tarball of %s", (name) => {
  const tarball = join(scratch, `${name}.tgz`);
  const shell = process.platform === "win32";
  beforeAll(() => void execFileSync("pnpm", ["pack", "--out", tarball], { cwd: join(ROOT, "packages", name), shell }));

  test("passes publint", async () => {
    const { messages, pkg } = await publint({ pack: { tarball: new Uint8Array(readFileSync(tarball)).buffer } });
    const faults = messages.filter(({ type }) => type !== "suggestion");
    expect(faults.map((message) => formatMessage(message, pkg))).toEqual([]);
  });

  test("holds a README and the licence", () => {
    const files = execFileSync("tar", ["-tzf", `${name}.tgz`], { cwd: scratch, encoding: "utf8" }).split(/\r?\n/);
    expect(files).toEqual(expect.arrayContaining(["package/README.md", "package/LICENSE"]));
  });

  if (!libraries().includes(name)) return;
  test("passes arethetypeswrong", () => {
    const attw = join(import.meta.dirname, "../node_modules/@arethetypeswrong/cli/dist/index.js");
    const { status, stdout } = spawnSync(process.execPath, [attw, tarball, "--no-definitely-typed"], {
      encoding: "utf8",
    });
    expect(stdout).toContain("No problems found");
    expect(status).toBe(0);
  });
});

test("the CLI needs no other package, and gives the licences of those that it bundles", () => {
  expect(manifestOf("packages/cli").dependencies).toBeUndefined();
  const notices = readFileSync(join(ROOT, "packages/cli/dist/THIRD-PARTY-NOTICES.txt"), "utf8");
  for (const name of ["commander", "re2js", "@hpcc-js/wasm-zstd", "xz-decompress"]) {
    expect(notices).toContain(`===== ${name} `);
  }
  expect(notices).toMatch(/===== pako [^=]*=====[^=]*MIT[^=]*Jean-loup Gailly and Mark Adler/);
});

test("an install from git has the CLI's version", () => {
  expect(manifestOf(".").version).toBe(manifestOf("packages/cli").version);
});
