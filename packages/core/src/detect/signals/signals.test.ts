import { describe, expect, test } from "vitest";
import { Names } from "../names/names.ts";
import * as appearance from "./appearance.ts";
import * as commandArguments from "./arguments.ts";
import * as context from "./context.ts";
import * as nonValues from "./non-values.ts";
import * as placeholders from "./placeholders.ts";
import * as sourceCode from "./source-code.ts";

const names = new Names();
const signals = [appearance, commandArguments, context, nonValues, placeholders, sourceCode]
  .flatMap((module) => Object.values(module).flat())
  .filter((exported) => "holds" in exported);

/** The value between the guillemets, under the nearest secret's name. */
function candidateIn(sample) {
  const start = Math.max(0, sample.indexOf("«"));
  const end = sample.includes("»") ? sample.indexOf("»") - 1 : sample.length;
  const text = sample.replace(/[«»]/g, "");
  const name = [...text.matchAll(/[\w-]+/g)]
    .filter(({ index }) => index < start || index >= end)
    .map(({ 0: word, index }) => names.around(text, { start: index, end: index + word.length }))
    .filter(Boolean)
    .sort((a, b) => Math.abs(a.end - start) - Math.abs(b.end - start))[0];
  const quote = /["']/.test(text.charAt(start - 1)) ? text[start - 1] : "";
  return { text, start, end, value: text.slice(start, end), quote, binding: "loose", name };
}

test("no two signals share a name", () => {
  expect(new Set(signals.map(({ name }) => name)).size).toBe(signals.length);
});

describe.each(signals)("the signal $name", ({ holds, samples, nearMisses }) => {
  test("holds for its samples and not for its near misses", () => {
    expect(Math.min(samples.length, nearMisses.length)).toBeGreaterThan(0);
    expect([...samples, ...nearMisses].filter((sample) => holds(candidateIn(sample)))).toEqual(samples);
  });
});
