import { join } from "node:path";
import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { filesIn, folderWith, logrinse } from "../../test/run-cli.ts";
import { parseShard } from "./shard.ts";
import { shareByName, shareBySize } from "./share.ts";

const env = { LOGRINSE_KEY: "ab".repeat(32) };
const shardsOf = (count) => Array.from({ length: count }, (_, at) => ({ index: at + 1, count }));
const slurm = (ID, MIN, MAX, COUNT, STEP = 1) =>
  Object.fromEntries(
    Object.entries({ ID, MIN, MAX, COUNT, STEP }).map(([key, n]) => [`SLURM_ARRAY_TASK_${key}`, `${n}`]),
  );

describe("--shard", () => {
  test.each([
    ["2/3", {}, 2, 3],
    ["auto", slurm(0, 0, 3, 4), 1, 4],
    ["auto", slurm(4, 1, 4, 4), 4, 4],
    ["auto", slurm(20, 10, 30, 3, 10), 2, 3],
    ["auto/5", { JOB_COMPLETION_INDEX: "4" }, 5, 5],
    ["auto", { JOB_COMPLETION_INDEX: "0", JOB_COMPLETIONS: "2" }, 1, 2],
    ["auto", { AWS_BATCH_JOB_ARRAY_INDEX: "1", AWS_BATCH_JOB_ARRAY_SIZE: "8" }, 2, 8],
  ])("reads %s with %j", (text, variables, index, count) => {
    expect(parseShard(text, variables)).toEqual({ index, count });
  });

  test.each([
    ["0/3", {}, /K from 1 to N/],
    ["4/3", {}, /K from 1 to N/],
    ["2", {}, /K from 1 to N/],
    ["auto", {}, /needs an array job/],
    ["auto", { JOB_COMPLETION_INDEX: "1" }, /auto\/N/],
    ["auto", slurm(2, 2, 2, 1), /only part of a range/],
    ["auto", slurm(3, 1, 7, 3), /only part of a range/],
  ])("refuses %s with %j", (text, variables, message) => {
    expect(() => parseShard(text, variables)).toThrow(message);
  });

  test.each(["--pii ip", "--report r.json"])("insists on a shared key with %s", (flags) => {
    const run = logrinse(["clean", "a", "--shard", "1/2", ...flags.split(" ")], { cwd: folderWith({ a: "x\n" }) });
    expect([run.status, run.stdout, run.stderr]).toEqual([2, "", expect.stringMatching(/needs a key/)]);
  });
});

test("each file is in one share, and no two shares differ by more than the largest file", () => {
  fc.assert(
    fc.property(fc.array(fc.nat(1e7), { maxLength: 60 }), fc.integer({ min: 1, max: 9 }), (sizes, count) => {
      const files = sizes.map((size, at) => ({ name: `${at}.log`, size }));
      for (const share of [shareBySize, shareByName]) {
        const dealt = shardsOf(count).flatMap((shard) => share(files, shard));
        expect(dealt.map((file) => file.name).sort()).toEqual(files.map((file) => file.name).sort());
      }
      const loads = shardsOf(count).map((shard) =>
        shareBySize(files, shard).reduce((sum, { size }) => sum + size + 4096, 0),
      );
      expect(Math.max(...loads) - Math.min(...loads)).toBeLessThanOrEqual(Math.max(0, ...sizes) + 4096);
    }),
    { seed: 3 },
  );
});

test("shards change no byte of the logs or of the merged report", () => {
  const line = fc.constantFrom(
    "password=Tulip-Harbor-77",
    "tried Tulip-Harbor-77",
    "from 192.0.2.9",
    "a<>[INFO] b",
    "ok",
  );
  const log = fc.tuple(fc.array(line, { maxLength: 9 }), fc.boolean());
  fc.assert(
    fc.property(fc.array(log, { minLength: 3, maxLength: 9 }), fc.integer({ min: 2, max: 4 }), (logs, count) => {
      const entries = logs.map(([lines, packed], at) => {
        const text = lines.map((each) => `[INFO] ${each}\n`).join("");
        return [`in/${at % 2}/${at}.log`, packed ? gzipSync(text) : text];
      });
      const cwd = folderWith(Object.fromEntries(entries));
      const clean = (...more) => logrinse(["clean", "in", "--sweep", "--pii", "ip", ...more], { cwd, env }).status;
      expect(clean("-o", "whole", "--report", "whole.json")).toBe(0);
      const reports = shardsOf(count).map(({ index }) => {
        expect(clean("-o", "parts", "--shard", `${index}/${count}`, "--report", `${index}.json`)).toBe(0);
        return `${index}.json`;
      });
      expect(filesIn(join(cwd, "parts"))).toEqual(filesIn(join(cwd, "whole")));
      const merged = logrinse(["report", ...reports, "--format", "json"], { cwd }).bytes.toString("latin1");
      expect(merged).toBe(filesIn(cwd)["whole.json"]);
    }),
    { seed: 5, numRuns: 3 },
  );
});

test("a shard can run again, and still overwrites nothing that differs", () => {
  const cwd = folderWith({ "in/a": "one\n", "other/a": "two\n" });
  const run = (input) => logrinse(["clean", input, "-o", "out", "--shard", "1/2"], { cwd }).status;
  expect([run("in"), run("in"), run("other"), filesIn(join(cwd, "out"))]).toEqual([0, 0, 2, { a: "one\n" }]);
});

test("shards in place miss no file, though each changes the sizes that the next one sees", () => {
  const files = Array.from({ length: 12 }, (_, at) => [`in/${at}`, `ok end-of-line${"7".repeat(at * 50 + 1)}\n`]);
  const cwd = folderWith(Object.fromEntries(files));
  for (const shard of ["1/3", "2/3", "3/3"]) logrinse(["clean", "in", "--in-place", "--shard", shard], { cwd });
  expect(Object.values(filesIn(cwd))).toEqual(Array(12).fill("ok \n"));
});
