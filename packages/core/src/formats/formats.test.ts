import { describe, expect, it } from "vitest";
import { createLineClassifier } from "../parse/classifier.ts";
import { SAMPLE_YEAR } from "../parse/define-format.ts";
import { diagnose } from "../parse/diagnose.ts";
import { parse } from "../parse/index.ts";
import { createUnwrapper } from "../parse/syntax/envelopes.ts";
import { GLANCE } from "../parse/syntax/head.ts";
import { firstHead, guessHead, readersOf } from "../parse/syntax/readers.ts";
import { knownFormats, looseFormat } from "./catalog.ts";

const formats = [...knownFormats(), looseFormat()];
const options = { year: SAMPLE_YEAR };
const essentials = (records) => records.map(({ time, level, message, fields }) => ({ time, level, message, fields }));

function accepts(format, line) {
  if (format.document) return diagnose(line).format === format.name;
  if (format.envelope) return createUnwrapper([format.name])(line) !== undefined;
  return firstHead(readersOf(format).main, line, GLANCE) !== undefined;
}

describe.each(formats)("the $name format", (format) => {
  it.each(format.samples)("is detected in, and reads, $text", ({ text, records }) => {
    expect(essentials(parse(text, options))).toEqual(records);
    expect(diagnose(text, options)).toMatchObject({ format: format.name, share: 1 });
  });

  it("reads its samples when it is named", () => {
    for (const { text, records } of format.samples) {
      expect(essentials(parse(text, { ...options, inputFormat: format.name }))).toEqual(records);
    }
  });

  it.skipIf(format.document)("reads its samples with CRLF, below a banner, in colour and many times over", () => {
    for (const { text, records } of format.samples) {
      const dressed = `\x1b[1m${text.replaceAll("\n", "\r\n")}\x1b[0m\r\n`.repeat(30);
      const got = parse(`\ufeff\n*** Welcome ***\n\n${dressed}`, options).slice(1);
      const levelsAndTimes = (list) => list.map(({ time, level }) => ({ time, level }));
      expect(levelsAndTimes(got)).toEqual(levelsAndTimes(Array(30).fill(records).flat()));
    }
  });

  it("calls no line of its samples garbled", () => {
    for (const { text } of format.samples) {
      const classifier = createLineClassifier(options);
      const kinds = [...classifier.push(text), ...classifier.end()].map((line) => line.kind);
      expect(kinds).toHaveLength(text.split("\n").length);
      expect(kinds).not.toContain("garbled");
    }
  });

  it("refuses its near misses", () => {
    expect(format.nearMisses.length).toBeGreaterThan(0);
    expect(format.nearMisses.filter((line) => accepts(format, line))).toEqual([]);
  });

  it("matches no line of a later format's samples, so the specific wins over the general", () => {
    const later = formats.slice(formats.indexOf(format) + 1);
    const lines = later.flatMap((other) => other.samples.flatMap(({ text }) => text.split("\n")));
    expect(lines.filter((line) => accepts(format, line))).toEqual([]);
  });
});

it("has a clue in the head of every sample that has clues", () => {
  for (const format of formats.filter(({ clues }) => clues)) {
    const heads = format.samples.flatMap(({ text }) => text.split("\n")).filter((line) => accepts(format, line));
    expect(heads.filter((line) => guessHead(readersOf(format), line, GLANCE) === undefined)).toEqual([]);
  }
});
