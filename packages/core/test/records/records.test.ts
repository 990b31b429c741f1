import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { SAMPLE_KEY } from "../../src/detect/detectors/personal/index.ts";
import { clean, PII_KINDS } from "../../src/index.ts";
import { literal } from "../../src/patterns/groups.ts";
import { planter } from "./plant.ts";

/** Each line is a record in the manner of a real program. `⏎` is a line end and `⇥` a tab. */
const records = (name) =>
  readFileSync(new URL(`${name}.txt`, import.meta.url), "utf8")
    .trimEnd()
    .split("\n");

const STAND_IN = String.raw`(?:"?REDACTED-[a-z-]+"?|[a-z]+-[\da-f]{12}(?:@redacted\.invalid)?|2[45]\d(?:\.\d+){3}|100::[\da-f:]+)`;

test.each([
  ["secrets", {}],
  ["personal", { pii: PII_KINDS, key: SAMPLE_KEY }],
])("in each record of %s.txt, the planted values go and nothing else changes", (name, options) => {
  const faults = [1, 2, 3].flatMap((seed) =>
    records(name)
      .map(planter(seed))
      .flatMap(({ text, rest }, index) => {
        const cleaned = clean(text, options).text;
        const isExact = new RegExp(`^${rest.map(literal).join(STAND_IN)}$`).test(cleaned);
        return isExact && clean(cleaned, options).text === cleaned ? [] : [`${name}:${index + 1}: ${cleaned}`];
      }),
  );
  expect(faults).toEqual([]);
});

test("no record of harmless.txt changes", () => {
  const options = { pii: PII_KINDS.filter((kind) => kind !== "user"), key: SAMPLE_KEY };
  const texts = records("harmless")
    .map(planter(1))
    .map(({ text }) => text);
  expect(texts.map((text) => clean(text, options).text)).toEqual(texts);
});
