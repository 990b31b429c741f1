import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { secretDetectors } from "../detect/built-in.ts";
import { concatBytes, encodeText } from "../text/utf8.ts";
import { createByteCleaner } from "./byte-cleaner.ts";
import { clean, createCleaner } from "./cleaner.ts";

const key = "ab".repeat(32);
const examples = secretDetectors().flatMap((rule) => rule.samples?.().examples.map(({ text }) => text) ?? []);
const records = fc.oneof(
  fc.constantFrom(...examples),
  fc.constantFrom(
    "[INFO] User zoë came from 192.0.2.7 😀",
    "2025-03-04T10:00:00Z ERROR mail to ada@example.com\x1b[0m failed",
    "[WARNING] a <> b end-of-line12\0",
    '{"level":"info","msg":"User bo said <>[INFO] hi"}',
    "2025-03-04T10:00:00.1Z stdout P pass",
    "2025-03-04T10:00:00.1Z stdout F word=hunter2",
    "\tat a.B(C.java:1)",
    "",
  ),
);
const logs = fc
  .array(fc.tuple(records, fc.constantFrom("\n", "\n", "\r\n", "\r", "<=>[INFO] next\n")), { maxLength: 8 })
  .chain((parts) => records.map((last) => parts.flat().join("") + last));
const options = fc.constantFrom(
  {},
  { pii: "all", key, tagUsers: true },
  { skip: ["artifacts", "split"] },
  { split: "all", skip: ["secrets"] },
);

function inChunks(cleaner, input, size) {
  const results = [];
  for (let at = 0; at < input.length; at += size) results.push(cleaner.push(input.slice(at, at + size)));
  return [...results, cleaner.end()].flat();
}

function cleanInChunks(text, size, given?) {
  const results = inChunks(createCleaner(given), text, size);
  return { text: results.map((each) => each.text).join(""), findings: results.flatMap((each) => each.findings) };
}

describe("for any log", () => {
  test("cleaning twice equals cleaning once", () => {
    fc.assert(
      fc.property(logs, options, (log, given) => {
        const { text } = clean(log, given);
        expect(clean(text, given)).toEqual({ text, findings: [] });
      }),
      { seed: 11, numRuns: 600 },
    );
  });

  test("any chunking gives the same text and findings", () => {
    fc.assert(
      fc.property(logs, options, fc.integer({ min: 1, max: 90 }), (log, given, size) => {
        expect(cleanInChunks(log, size, given)).toEqual(clean(log, given));
      }),
      { seed: 12, numRuns: 400 },
    );
  });

  test("the findings, applied to the input, give the output", () => {
    fc.assert(
      fc.property(logs, options, (log, given) => {
        const { text, findings } = clean(log, given);
        const lines = log.split(/(?<=\n|\r(?!\n))/).map((line) => [...line]);
        for (const { line, column, length, replacement } of findings.toReversed()) {
          lines[line - 1].splice(column - 1, length, replacement);
        }
        expect(lines.flat().join("")).toBe(text);
      }),
      { seed: 13, numRuns: 300 },
    );
  });

  test("the blocks hold every byte and count every line", () => {
    const junk = fc.uint8Array({ maxLength: 20 });
    fc.assert(
      fc.property(junk, logs, junk, fc.integer({ min: 1, max: 200 }), (before, log, after, size) => {
        const input = concatBytes([before, encodeText(log), after]);
        const blocks = inChunks(createByteCleaner(), input, size);
        expect(blocks.flatMap((block) => [...block.input])).toEqual([...input]);
        const lines = String.fromCharCode(...input).match(/[^\r\n]*(?:\r\n|\r|\n)|[^\r\n]+$/g) ?? [];
        expect(blocks.reduce((sum, block) => sum + block.lines, 0)).toBe(lines.length);
      }),
      { seed: 14, numRuns: 200 },
    );
  });
});

test("bytes that are not UTF-8 stay as they are, around an edit too", () => {
  const latin1 = (text) => Uint8Array.from(text, (character) => character.charCodeAt(0));
  const blocks = inChunks(createByteCleaner(), latin1("\xff\xc3 \xc3\xa9 password=h\xe9llo1 \xe9\r\n\x80"), 99);
  const expected = latin1("\xff\xc3 \xc3\xa9 password=REDACTED-password \xe9\r\n\x80");
  expect(concatBytes(blocks.map((block) => block.output))).toEqual(expected);
});

test("a finding has its place in code points, and no hidden text", () => {
  expect(clean("a\r\n😀é password=hunter2").findings).toEqual([
    { kind: "secret", rule: "password", line: 2, column: 13, length: 7, replacement: "REDACTED-password" },
  ]);
});

test("a whole line is passed on at once", () => {
  expect(createCleaner().push("[INFO] password=hunter2\n[INFO] unfin").text).toBe(
    "[INFO] password=REDACTED-password\n",
  );
});

describe("a very long line", () => {
  test("is given out piece by piece, as if it had line ends", () => {
    const parts = ["[INFO] é password=hunter2", '{"level":"info","msg":"a<>[INFO] b"}', "[INFO] a <> b\x1b[0m"];
    const all = Array.from({ length: 30_000 }, (_, index) => parts[index % 3]);
    const line = all.join("<~>");
    expect(createCleaner().push(line).text.length).toBeGreaterThan(line.length / 2);
    const whole = clean(line);
    expect(whole.text === clean(all.join("\n")).text).toBe(true);
    expect(JSON.stringify(cleanInChunks(line, 70_001)) === JSON.stringify(whole)).toBe(true);
  });

  test("has its last secret found", () => {
    expect(clean(`${"x ".repeat(300_000)}password=hunter2`).text.slice(-26)).toBe("password=REDACTED-password");
  });

  test("is refused past 64 MiB", () => {
    const cleaner = createByteCleaner();
    const mebibyte = new Uint8Array(1 << 20).fill(120);
    for (let count = 0; count < 64; count++) cleaner.push(mebibyte);
    expect(() => cleaner.push(mebibyte)).toThrow(/longer than 64 MiB/);
  });

  test("may start with any amount of NUL padding, which is one artifact", () => {
    const cleaner = createByteCleaner();
    const zeros = new Uint8Array(1 << 20);
    let artifacts = 0;
    let length = 0;
    for (const input of [...Array(70).fill(zeros), encodeText("up\n")]) {
      for (const { counts, output } of cleaner.push(input)) {
        artifacts += counts.artifact;
        length += output.length;
      }
    }
    expect([artifacts, length]).toEqual([1, 3]);
  });
});

test.each([
  [{ skip: ["secret"] }, /"skip" has "secret"/],
  [{ pii: "email" }, /"pii" must be a list/],
  [{ split: "some" }, /"split" has "some"/],
  [{ key: "short" }, /too short/],
])("the wrong option %j is refused", (given, message) => expect(() => clean("", given)).toThrow(message));
