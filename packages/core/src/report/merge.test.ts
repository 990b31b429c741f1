import fc from "fast-check";
import { expect, test } from "vitest";
import { auditOf, LOGS } from "../../test/audit-of.ts";
import { mergeReports } from "./merge.ts";
import { readReport } from "./read.ts";
import { renderReport } from "./render/index.ts";
import { createRotation } from "./rotation.ts";

const json = (report) => renderReport(report, "json");
const shard = (index, count, given = {}) =>
  auditOf({ [`${index}.log`]: "password=Kite42blue" }, { shard: { index, count }, ...given });

test("saved shards merge into the very bytes of a single run's report", () => {
  const line = fc
    .tuple(
      fc.constantFrom("00", "00.5", "00.50", "07"),
      fc.constantFrom("password=Kite42blue", "api_key=Kite42blue", "password=Otter77red", "end-of-line1", "ok"),
    )
    .map(([second, text]) => `2025-03-04T10:00:${second}Z [INFO] ${text}\n`);
  const log = fc.option(fc.array(line, { maxLength: 4 }).map((lines) => lines.join("")));
  const property = fc.property(fc.array(fc.tuple(log, fc.nat(2)), { maxLength: 40, size: "max" }), (files) => {
    const logsOf = (index) =>
      Object.fromEntries(
        files.flatMap(([text, share], at) => (index === undefined || share === index ? [[`f${at}`, text]] : [])),
      );
    const shards = [2, 0, 1].map((index) =>
      readReport(json(auditOf(logsOf(index), { shard: { index: index + 1, count: 3 } }))),
    );
    expect(json(mergeReports(shards))).toBe(json(auditOf(logsOf())));
  });
  fc.assert(property, { seed: 6, numRuns: 25 });
});

test("a rotation list that overflows is bounded, and is still the same from shards", () => {
  const listOf = (numbers) => {
    const rotation = createRotation(4);
    for (const number of numbers) rotation.count(number.toString(16).padStart(16, "0"), "password", 1);
    return rotation.list();
  };
  const numbers = fc.array(fc.nat(20), { maxLength: 40, size: "max" });
  const property = fc.property(numbers, numbers, (a, b) => {
    const merged = createRotation(4);
    merged.absorb(listOf(b));
    merged.absorb(listOf(a));
    const distinct = new Set([...a, ...b]).size;
    expect(merged.list()).toEqual(listOf([...a, ...b]));
    expect([merged.list().complete, merged.list().secrets.length]).toEqual([distinct <= 4, Math.min(distinct, 4)]);
  });
  fc.assert(property, { seed: 6, numRuns: 300 });
});

test("a path that every shard missed is skipped once", () => {
  const shards = [1, 2].map((index) => auditOf({ gone: null }, { shard: { index, count: 2 } }));
  expect(mergeReports(shards).totals.skipped).toBe(1);
});

test.each([
  ["a missing shard", () => [shard(1, 3), shard(3, 3)], "shard 2/3 is missing"],
  ["a lone shard", () => [shard(1, 500)], "10/500, 11/500 and 489 more are missing"],
  [
    "a repeated shard",
    () => [shard(1, 2), shard(2, 2), shard(1, 2)],
    "shard 1/2 is repeated, in report 1 and report 3",
  ],
  ["shards of different runs", () => [shard(1, 2), shard(2, 3)], "one is a shard of 2 and the other a shard of 3"],
  ["different keys", () => [shard(1, 2), shard(2, 2, { options: { key: "f".repeat(64) } })], "different keys"],
  ["random keys", () => [1, 2].map((index) => shard(index, 2, { randomKey: true })), "its own random key"],
  [
    "different options",
    () => [shard(1, 2), shard(2, 2, { sweep: true, settings: { year: 2024 } })],
    "differ (sweep, year)",
  ],
  [
    "different allow-lists",
    () => [1, 2].map((index) => shard(index, 2, { options: { allow: [`v${index}`] } })),
    "allow-list",
  ],
  [
    "different commands",
    () => [shard(1, 2), shard(2, 2, { command: "clean" })],
    "one is from check and the other from clean",
  ],
  ["the same file twice", () => [auditOf(LOGS), auditOf(LOGS)], "app.log is in both report 1 and report 2"],
  ["nothing", () => [], "no report"],
])("merging refuses %s", (_, reports, message) => {
  expect(() => mergeReports(reports())).toThrow(message);
});
