import { readFileSync } from "node:fs";
import fc from "fast-check";
import { afterEach, expect, test } from "vitest";
import { createByteCleaner } from "../../src/clean/byte-cleaner.ts";
import { compileOptions } from "../../src/clean/compile.ts";
import { caching } from "../../src/text/bounded-cache.ts";
import { encodeText } from "../../src/text/utf8.ts";
import { planter } from "./plant.ts";

const OPTIONS = { pii: "all", key: "a key for the tests of the caches", listSuspects: true } as const;
const NUMBER = /(?<![A-Za-z\d])\d+(?![A-Za-z\d])/g;

afterEach(() => {
  caching.enabled = true;
});

/** The test records, with their values as planted and as numbers, and every detector's own samples. */
function texts(): string[] {
  const records = ["secrets", "personal", "harmless"].flatMap((name) =>
    readFileSync(new URL(`${name}.txt`, import.meta.url), "utf8")
      .trimEnd()
      .split("\n"),
  );
  const withNumbers = records
    .filter((record) => record.includes("«"))
    .map((record) => record.replace(/«\w+»/g, "48151623"));
  const samples = compileOptions(OPTIONS).detectors.flatMap((detector) => {
    const { examples = [], nearMisses = [] } = detector.samples?.() ?? {};
    return [...examples.map(({ text }) => text), ...nearMisses];
  });
  return [...[...records, ...withNumbers].map(planter(1)).map(({ text }) => text), ...samples];
}

function findingsIn(chunks: readonly string[]) {
  const cleaner = createByteCleaner({ ...OPTIONS });
  const blocks = [...chunks.flatMap((chunk) => cleaner.push(encodeText(chunk))), ...cleaner.end()];
  return blocks.map(({ edits, suspects }) => JSON.stringify([edits, suspects]));
}

test("no cache changes what is found, in lines that differ only in their digits", () => {
  const draws = fc.sample(fc.noBias(fc.nat(9)), { seed: 14, numRuns: 9973 });
  let drawn = 0;
  const withDigits = (text, digit) => text.replace(NUMBER, (number) => number.replace(/\d/g, digit));
  const draw = () => String(draws[drawn++ % draws.length]);
  // A detector is remembered as quiet on the first round's lines, and would then wrongly pass over a later round's.
  const originals = texts();
  const rounds = [() => "0", () => "9", draw, (digit) => digit].map(
    (digit) => `${originals.map((text) => withDigits(text, digit)).join("\n\n")}\n\n`,
  );
  const cached = findingsIn(rounds);
  caching.enabled = false;
  expect(cached).toEqual(findingsIn(rounds));
});
