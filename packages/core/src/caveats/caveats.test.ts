import { expect, test } from "vitest";
import { allClear, caveatsOf } from "./caveats.ts";

test("a run at full strength has no caveat", () => {
  expect(caveatsOf({ skip: [], allow: 0, exclude: [], dryRun: false })).toEqual([]);
  expect(allClear({ skip: ["artifacts"] })).toBe("nothing to change");
});

test("skipped secrets come first, and allowed values are counted, never quoted", () => {
  expect(caveatsOf({ skip: ["split", "secrets"], allow: ["Tulip-77"] })).toEqual([
    "Secrets were not looked for.",
    "Values that match the allow-list (1 item) were left as they are.",
    "Run-together records were not split.",
  ]);
  expect(allClear({ skip: ["secrets"] })).not.toMatch(/nothing to/i);
});
