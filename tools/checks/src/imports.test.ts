import { expect, test } from "vitest";
import { circlesIn, deprecatedUsesIn, faultsIn, sourcesOf } from "./imports.ts";
import { USES } from "./layers.ts";

test.each(Object.keys(USES))("%s imports one way", (folder) => {
  expect(sourcesOf(folder).flatMap(([file, text]) => faultsIn(folder, file, text))).toEqual([]);
});

test.each(Object.keys(USES))("%s has no import circle", (folder) => {
  expect(circlesIn(sourcesOf(folder))).toEqual([]);
});

test.each(Object.keys(USES))("%s uses no deprecated export", (folder) => {
  const planted = ["planted.ts", 'import { createDiff, counted } from "@logrinse/core/engine";'];
  expect(deprecatedUsesIn([...sourcesOf(folder), planted])).toEqual([
    "planted.ts imports counted from @logrinse/core/engine",
  ]);
});

test("a circle is found through types and imports on demand", () => {
  const sources = Object.entries({
    "a/one.ts": 'import type { Two } from "../b/two.ts";',
    "b/two.ts": 'import "./leaf.ts"; await import("../a/one.ts");',
    "b/leaf.ts": "",
  });
  expect(circlesIn(sources)).toEqual(["a/one.ts -> b/two.ts -> a/one.ts"]);
});

test.each([
  ["text/a.ts", 'import { clean } from "../clean/cleaner.ts";', /higher layer/],
  ["text/a.ts", 'await import("../index.ts");', /higher layer/],
  ["text/a.ts", 'import type { Chunk } from "@logrinse/stream/web";', /imports @logrinse\/stream/],
  ["text/a.ts", 'export * from "../../../cli/src/cli.ts";', /another package/],
  ["text/a.ts", 'import "node:fs";', /node:fs/],
  ["utils/a.ts", "", /does not list/],
])("core's %s may not say: %s", (file, text, fault) => {
  expect(faultsIn("packages/core", file, text)).toEqual([expect.stringMatching(fault)]);
});
