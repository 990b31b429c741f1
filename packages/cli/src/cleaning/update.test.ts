import { appendFileSync, rmSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { filesIn, folderWith, interfering, logrinse } from "../../test/run-cli.ts";

const KEY = { LOGRINSE_KEY: "5a".repeat(32) };
const DIRTY = "[INFO] password=Tulip-Harbor-77 sent\n";
const CLEANED = "[INFO] password=REDACTED-password sent\n";

function nightly(files, env = {}) {
  const cwd = folderWith(files);
  const own = { XDG_CACHE_HOME: join(cwd, "cache"), ...env };
  const update = (...more) => logrinse(["clean", "in", "-o", "out", "--update", ...more], { cwd, env: own });
  const copies = () => ({ ...filesIn(join(cwd, "out")), ".logrinse-copies": undefined });
  return { cwd, update, copies, at: (name) => join(cwd, name) };
}

test("a rerun reads only what is new, and its report says so", () => {
  const { cwd, update, copies, at } = nightly({ "in/a": DIRTY, "in/b": DIRTY });
  update();
  appendFileSync(at("in/b"), DIRTY);
  writeFileSync(at("in/c"), DIRTY);
  expect(update("--report", "r.json").stderr).toMatch(/Cleaned 2 files.*Skipped 1 file with a current copy/s);
  expect(copies()).toEqual({ a: CLEANED, b: CLEANED + CLEANED, c: CLEANED });
  const { totals, skipped } = JSON.parse(filesIn(cwd)["r.json"]);
  expect([totals.files, skipped]).toMatchObject([
    2,
    [{ file: join("in", "a"), reason: "not read, since its copy is current" }],
  ]);
  expect(logrinse(["report", "r.json"], { cwd }).stdout).toContain("Files with a current copy were not read");
  expect(logrinse(["check", "out"], { cwd }).stdout).toContain("3 files");
});

test("an input that changed under the same size and time, and a copy that was tampered with, are done again", () => {
  const { update, copies, at } = nightly({ "in/a": "[INFO] one\n", "in/b": DIRTY });
  utimesSync(at("in/a"), 1e9, 1e9);
  update();
  writeFileSync(at("in/a"), "[INFO] two\n");
  utimesSync(at("in/a"), 1e9, 1e9);
  writeFileSync(at("out/b"), DIRTY);
  update();
  expect(copies()).toEqual({ a: "[INFO] two\n", b: CLEANED });
});

test("changed options make every copy again, and one that comes out the same is left in place", () => {
  const { update, copies, at } = nightly({ "in/a": DIRTY, "in/b": "[INFO] fine\n" });
  update("--skip", "secrets");
  const { ino } = statSync(at("out/b"));
  expect(update().stderr).toContain("2 files to clean again: the options");
  expect([copies().a, statSync(at("out/b")).ino]).toEqual([CLEANED, ino]);
});

test.each([
  [["--memory", "m"], KEY],
  [["--sweep"], {}],
])("a newly learned secret goes from old copies, and one that has no input is named: %j", (flags, env) => {
  const bare = "[INFO] refused Tulip-Harbor-77\n";
  const { update, copies, at } = nightly({ "in/a": bare, "in/gone": bare }, env);
  update(...flags);
  expect(update(...flags).stderr).toMatch(/^Skipped 2 files/);
  rmSync(at("in/gone"));
  writeFileSync(at("in/b"), DIRTY);
  expect(update(...flags, "--quiet").stderr).toMatch(/^logrinse: warning: out.gone: stale/);
  expect(copies().a).toBe("[INFO] refused REDACTED-password\n");
});

test("an old copy of an input that can no longer be read is named", () => {
  const { update, at } = nightly({ "in/a": DIRTY });
  update();
  writeFileSync(at("in/a"), Buffer.alloc(999, "\x01\x02\0"));
  expect(update("--skip-binary", "--quiet").stderr).toMatch(/out.a: stale, since a new copy could not be made/);
});

test("a killed run resumes", () => {
  const { cwd, update, copies } = nightly({ "in/a": DIRTY, "in/b": DIRTY, "in/c": DIRTY });
  const env = interfering("SIGKILL", 3, { INTERFERE_CALLS: "renameSync" });
  expect(logrinse(["clean", "in", "-o", "out", "--update", "--quarantine", "q"], { cwd, env }).status).not.toBe(0);
  expect(update("--quarantine", "q").stderr).toMatch(/Cleaned 1 file.*Skipped 2 files/s);
  expect(copies()).toEqual({ a: CLEANED, b: CLEANED, c: CLEANED });
});

test("copies from a run without --update are taken over, and someone's own newer file is not", () => {
  const { cwd, update, copies, at } = nightly({ "in/a": DIRTY, "in/b": DIRTY });
  utimesSync(at("in/b"), 1e9, 1e9);
  logrinse(["clean", "in", "-o", "out", "--skip", "secrets"], { cwd });
  writeFileSync(at("out/b"), "mine");
  expect(update()).toMatchObject({ status: 2, stderr: expect.stringMatching(/out.b: already exists; --force/) });
  expect(copies()).toEqual({ a: CLEANED, b: "mine" });
});

test("a found config cannot use it to overwrite a file", () => {
  const config = JSON.stringify({ update: true, commands: { clean: { output: "notes" } } });
  const cwd = folderWith({ notes: "mine", a: DIRTY, "logrinse.config.json": config });
  expect([logrinse(["clean", "a"], { cwd }).status, filesIn(cwd).notes]).toEqual([2, "mine"]);
});
