import fc from "fast-check";
import { expect, test } from "vitest";
import { Dictionary } from "./dictionary.ts";

function found(words, text, ignoresCase = false) {
  const matches = [];
  const entries = words.map((word) => [word, word]);
  new Dictionary(entries, ignoresCase).search(text, (start, _, word) => matches.push([start, word]) > 0);
  return matches;
}

test("it finds what a plain search finds", () => {
  const letters = (minLength, maxLength) => fc.string({ unit: fc.constantFrom(..."abB"), minLength, maxLength });
  const word = fc.oneof(
    letters(1, 8),
    letters(0, 8).map((end) => "a".repeat(60) + end),
  );
  const property = fc.property(fc.array(word), fc.array(word, { minLength: 5 }), (words, parts) => {
    const text = [...parts, ...words].join("");
    const expected = [];
    for (let at = 0; at < text.length; ) {
      const [longest] = words.filter((each) => text.startsWith(each, at)).sort((a, b) => b.length - a.length);
      if (longest) expected.push([at, longest]);
      at += longest?.length ?? 1;
    }
    expect(found(words, text)).toEqual(expected);
  });
  fc.assert(property, { seed: 4, numRuns: 200 });
});

test("it can ignore case, beyond ASCII too", () => {
  expect(found(["Ørsted", "İzmir", "北京"], "øRSTED İZMIR 北京", true).map(([at]) => at)).toEqual([0, 7, 13]);
  expect(found(["Ørsted"], "øRSTED")).toEqual([]);
});

test("a match that is refused gives way to a shorter one", () => {
  const dictionary = new Dictionary(["db1", "db1.example"].map((word) => [word, word]));
  expect(dictionary.matchAt("on db1.example", 3, (_, end) => end < 10)).toBe(6);
});
