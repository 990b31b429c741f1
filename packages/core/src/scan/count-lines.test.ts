import fc from "fast-check";
import { expect, test } from "vitest";
import { encodeText } from "../text/utf8.ts";
import { countManyLineEnds } from "./count-lines.ts";
import { WINDOW } from "./hits.ts";

test("counts LF, CR and CRLF once each, also across a window's edge", () => {
  const stretch = fc.string({ unit: fc.constantFrom("\r", "\n", "a"), maxLength: 40 });
  const property = fc.property(fc.constantFrom(0, WINDOW - 8, WINDOW - 1), stretch, (before, text) => {
    expect(countManyLineEnds(encodeText("x".repeat(before) + text))).toBe(text.split(/\r\n?|\n/).length - 1);
  });
  fc.assert(property, { seed: 6, numRuns: 300 });
});
