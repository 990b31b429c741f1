import { expect, test } from "vitest";
import { folderWith, logrinse, startLogrinse } from "../../test/run-cli.ts";
import { caveatsOfRun, cleaningFlag } from "./caveats.ts";

const DIRTY = "[INFO] password=Tulip-Harbor-77 sent\n";

test("a found config's weakening and its paths are said even when quiet, and a named one's are not", () => {
  const config = {
    quiet: true,
    allow: ["Tulip-Harbor-77"],
    exclude: "b",
    shard: "1/1",
    commands: { clean: { output: "out" } },
  };
  const cwd = folderWith({ "in/a": DIRTY, "logrinse.config.json": JSON.stringify(config) });
  const { stderr } = logrinse(["clean", "in"], { cwd });
  expect([...stderr.matchAll(/logrinse.config.json sets (\w+)\./g)].map(([, key]) => key).sort()).toEqual([
    "allow",
    "exclude",
    "output",
    "shard",
  ]);
  expect(stderr).toContain("write to out.");
  expect(stderr).not.toContain("Tulip");
  expect(logrinse(["clean", "in", "--config", "logrinse.config.json", "--force"], { cwd }).stderr).toBe("");
});

test("what the command line overrides is not blamed on the config", () => {
  const cwd = folderWith({ "logrinse.config.json": '{"skip":"secrets","dryRun":true}' });
  const { stderr } = logrinse(["clean", "--skip", "split", "-q"], { cwd, input: DIRTY });
  expect(stderr).toBe(
    "logrinse: warning: logrinse.config.json sets dryRun. This was only a preview: nothing was cleaned.\n",
  );
});

test("skipped secrets are said however they were asked for, and are never an all-clear", () => {
  const { stderr } = logrinse(["clean", "--skip", "secrets"], { input: DIRTY });
  expect(stderr).toContain("warning: Secrets were not looked for.");
  expect(stderr).not.toMatch(/nothing to change/i);
  expect(caveatsOfRun("parse", { skip: ["secrets"] })).toEqual([]);
  expect(caveatsOfRun("stats", { skip: ["secrets"] })).toHaveLength(1);
});

test("a closed pipe that costs the report is an error", async () => {
  const cwd = folderWith({ a: DIRTY.repeat(20_000) });
  const { child, done } = startLogrinse(["clean", "a", "--report", "r.json"], { cwd });
  child.stdout.destroy();
  expect(await done).toMatchObject({ status: 2, stderr: expect.stringContaining("r.json was not written") });
});

test.each([
  ["parse", "--sweep"],
  ["stats", "--sweep"],
])("%s takes %s, also from a pipe", (...args) => {
  const { stdout } = logrinse(args, { input: `[WARNING] refused Tulip-Harbor-77 twice\n${DIRTY}` });
  expect(stdout).toContain("refused REDACTED-password twice");
});

test.each([
  [{ known: [".env"] }, "--known"],
  [{ strict: true }, "--strict"],
  [{ hosts: true, fromConfig: ["hosts"] }, "--hosts"],
  [{ sweep: true, fromConfig: ["sweep"] }, undefined],
  [{ keyFile: "k", split: "all" }, undefined],
])("parse with %j cleans because of %s", (options, flag) => {
  expect(cleaningFlag(options)).toBe(flag);
});
