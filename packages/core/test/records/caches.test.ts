import { readFileSync } from "node:fs";
import fc from "fast-check";
import { afterEach, expect, test } from "vitest";
import { createByteCleaner } from "../../src/clean/byte-cleaner.ts";
import { compileOptions } from "../../src/clean/compile.ts";
import { MOST_OWNERS } from "../../src/scan/shapes.ts";
import { caching } from "../../src/text/bounded-cache.ts";
import { encodeText } from "../../src/text/utf8.ts";
import { planter } from "./plant.ts";

const OPTIONS = { pii: "all", key: "a key for the tests of the caches" } as const;
const NUMBER = /(?<![A-Za-z\d])\d+(?![A-Za-z\d])/g;

let runs = 0;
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
  // A new name makes the options compile anew, with empty caches.
  const cleaner = createByteCleaner({ ...OPTIONS, secretKeys: [`unused_name_${runs++}`] });
  const blocks = [...chunks.flatMap((chunk) => cleaner.push(encodeText(chunk))), ...cleaner.end()];
  return blocks.flatMap(({ edits }) => edits.map((edit) => JSON.stringify(edit)));
}

test("no cache changes what is found, in lines that differ only in their digits", () => {
  const draws = fc.sample(fc.noBias(fc.nat(9)), { seed: 14, numRuns: 9973 });
  let drawn = 0;
  const withDigits = (text, digit) => text.replace(NUMBER, (number) => number.replace(/\d/g, digit));
  const draw = () => String(draws[drawn++ % draws.length]);
  // A detector is remembered as quiet on the first round's lines, and would then wrongly pass over a later round's.
  const originals = texts();
  const same = (digit) => digit;
  const rounds = [() => "0", () => "9", same, draw, () => "1", same].map(
    (digit) => `${originals.map((text) => withDigits(text, digit)).join("\n\n")}\n\n`,
  );
  // In the second order, the edits that a shape repeats are those of the original lines.
  const orders = [rounds, [2, 2, 3, 4, 0, 1].map((round) => rounds[round])];
  const cached = orders.map(findingsIn);
  caching.enabled = false;
  for (const [at, plain] of orders.map(findingsIn).entries()) {
    const first = plain.findIndex((edit, index) => edit !== cached[at][index]);
    expect([cached[at][first], cached[at].length]).toEqual([plain[first], plain.length]);
  }
});

test("no cache changes the suspects", () => {
  const text = encodeText(`${texts().join("\n\n")}\n\n`);
  const suspectsIn = () => {
    const cleaner = createByteCleaner({ listSuspects: true });
    return [text, text, text].flatMap((bytes) => cleaner.push(bytes)).flatMap(({ suspects }) => suspects);
  };
  const cached = suspectsIn();
  caching.enabled = false;
  expect(cached.length).toBeGreaterThan(0);
  expect(cached).toEqual(suspectsIn());
});

test("every detector that ignores digits has a place in the table of shapes", () => {
  const { detectors } = compileOptions({ ...OPTIONS, hosts: true });
  expect(detectors.filter(({ ignores }) => ignores).length).toBeLessThanOrEqual(MOST_OWNERS);
});
