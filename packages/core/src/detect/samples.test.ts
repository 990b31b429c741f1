import { describe, expect, test } from "vitest";
import { clean } from "../clean/cleaner.ts";
import { parseKey } from "../keys/index.ts";
import { parseJson } from "../repair/json-span.ts";
import { secretDetectors } from "./built-in.ts";
import { PII_KINDS, personalDetectors, SAMPLE_KEY } from "./detectors/personal/index.ts";

const suites = [
  { rules: secretDetectors(), options: {} },
  ...PII_KINDS.map((kind) => ({
    rules: personalDetectors([kind], parseKey(SAMPLE_KEY)),
    options: { pii: [kind], key: SAMPLE_KEY },
  })),
];

for (const { rules, options } of suites) {
  describe.each(rules)("the rule $name", (rule) => {
    const { examples, nearMisses } = rule.samples?.() ?? { examples: [], nearMisses: [] };

    test("has keywords, examples and near misses", () => {
      expect(Math.min(rule.keywords.length, examples.length, nearMisses.length)).toBeGreaterThan(0);
    });

    test("gives each example's exact result, once, with valid JSON still valid", () => {
      for (const { text, cleaned } of examples) {
        expect(cleaned).not.toBe(text);
        expect(clean(text, options).text).toBe(cleaned);
        expect(clean(cleaned, options).text).toBe(cleaned);
        if (parseJson(text) !== undefined) expect(() => JSON.parse(cleaned)).not.toThrow();
      }
    });

    test("leaves its near misses alone", () => {
      for (const text of nearMisses) expect(clean(text, options).text).toBe(text);
    });
  });
}
