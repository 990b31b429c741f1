import fc from "fast-check";
import { test } from "vitest";
import { digitsOf } from "./digits.ts";

test("spells every number as the language does", () => {
  const numbers = fc.oneof(fc.nat(), fc.double(), fc.constantFrom(-0, 999, 1000, 1_000_001, 1e9));
  fc.assert(
    fc.property(numbers, (number) => digitsOf(number) === String(number)),
    { seed: 7, numRuns: 1000 },
  );
});
