import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { filesIn, folderWith, logrinse } from "../../test/run-cli.ts";

const saved = readFileSync(new URL("../../../core/test/report-version-1.json", import.meta.url), "utf8");
const env = { LOGRINSE_KEY: "ab".repeat(32) };

test("a folder of shards' reports merges into a single run's, and not while one is missing", () => {
  const cwd = folderWith({ "logs/a.log": "password=Kite42blue\n", "logs/b.log": "again password=Kite42blue\n" });
  const check = (...flags) => logrinse(["check", "logs", ...flags], { cwd, env });
  check("--report", "whole.json");
  check("--shard", "1/2", "--report", "shards/1.json");
  expect(logrinse(["report", "shards"], { cwd })).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining("shard 2/2 is missing"),
  });
  check("--shard", "2/2", "--report", "shards/2.json");
  expect(logrinse(["report", "shards", "--format", "json"], { cwd })).toMatchObject({
    status: 0,
    stdout: filesIn(cwd)["whole.json"],
  });
});

test("standard input is rendered as text, also from UTF-16", () => {
  const { status, stdout } = logrinse(["report"], { input: Buffer.from(`\ufeff${saved}`, "utf16le") });
  expect([status, stdout]).toEqual([0, expect.stringContaining("Secrets to rotate: 2")]);
});

test("the output's name picks the format, and an earlier report is replaced", () => {
  const cwd = folderWith({ "r.json": saved });
  for (const name of ["r.html", "r.html", "r.sarif", "r.sarif"])
    expect(logrinse(["report", "r.json", "-o", name], { cwd }).status).toBe(0);
  expect(filesIn(cwd)["r.html"]).toMatch(/^<!doctype html>/);
  expect(JSON.parse(filesIn(cwd)["r.sarif"]).version).toBe("2.1.0");
});

test.each([
  [["report", "r.json", "-o", "notes.html"], "notes.html: already exists"],
  [["report", "r.json", "-o", "./r.json", "--force"], "is one of the reports being read"],
  [["report", "r.json", "notes.html", "-o", "new.html"], "notes.html: not JSON"],
  [["report", "gone.json"], "gone.json: no such file"],
  [["check", "notes.html", "--report", "r.pdf"], "end it in .json, .html or .sarif"],
])("%j fails and changes nothing", (args, message) => {
  const files = { "r.json": saved, "notes.html": "mine" };
  const cwd = folderWith(files);
  expect(logrinse(args, { cwd })).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
  expect(filesIn(cwd)).toEqual(files);
});
