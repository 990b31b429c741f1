import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { filesIn, folderWith, logrinse } from "../../test/run-cli.ts";

const env = { LOGRINSE_KEY: "an-example-key-that-is-not-secret-at-all" };

test("a shared report names what was not read without the folders above it", () => {
  const cwd = folderWith({ "case-4711/in/app.log": "hello\n" });
  const folder = join(cwd, "case-4711/in");
  symlinkSync("app.log", join(folder, "latest"));
  logrinse(["share", folder, join(cwd, "case-4711/gone.log"), "-o", "out", "--report", "r.json"], { cwd, env });
  const { skipped } = JSON.parse(filesIn(cwd)["r.json"]);
  expect(skipped.map(({ file }) => file).sort()).toEqual(["gone.log", "in/latest"]);
});

test("reveal says so when it lacks an address of a network that it knows", () => {
  const cwd = folderWith({ "app.log": "from 192.0.2.7\n" });
  logrinse(["share", "app.log", "-o", "out.log", "--memory", "m"], { cwd, env });
  const network = filesIn(cwd)["out.log"].replace(".7\n", ".0").slice("from ".length);
  const run = logrinse(["reveal", "--memory", "m"], { cwd, env, input: `${network}/24 and 255.255.255.0\n` });
  expect(run.stderr).toContain(`lacks 1 pseudonym, left as written: ${network}`);
});
