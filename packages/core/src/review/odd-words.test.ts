import fc from "fast-check";
import { expect, test } from "vitest";
import { WINDOW } from "../scan/hits.ts";
import { encodeText } from "../text/utf8.ts";
import { findOddWords, findOddWordsSlowly } from "./odd-words.ts";

const letters = fc.constantFrom(
  "ab",
  "abcdefghijklmnopqrstuvwxyz",
  "aB",
  "aB7",
  "a7",
  "A7",
  "a7-",
  "aB.",
  "a-_.",
  "a!$é",
  "7.",
);
const word = letters.chain((all) => fc.string({ unit: fc.constantFrom(...all), maxLength: 60, size: "max" }));
const gap = fc.constantFrom(" ", '"', "'", "=", ": ", " user ", "\n", '":');

test("the quick search finds the same words as the slow one, also at the edge of a window", () => {
  const parts = fc.array(fc.tuple(gap, word, fc.nat(20)), { maxLength: 80, size: "max" });
  const property = fc.property(fc.constantFrom(0, 0, 0, WINDOW - 300), parts, (before, words) => {
    const text = words.map(([lead, letters, cut]) => lead + (cut < 3 ? letters : letters.slice(0, cut))).join("");
    const bytes = encodeText("\n".repeat(before) + text);
    expect(findOddWords(bytes)).toEqual(findOddWordsSlowly(bytes));
  });
  fc.assert(property, { seed: 13, numRuns: 300 });
  expect(findOddWords(encodeText("sent Tulip77 to org.example.Shop"))).toEqual([5]);
});
