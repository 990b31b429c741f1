import fc from "fast-check";
import { expect, test } from "vitest";
import { createByteCleaner } from "../clean/byte-cleaner.ts";
import { decodeText, encodeText } from "../text/utf8.ts";
import { createSorter } from "./sorter.ts";

function sort(text, size = text.length) {
  const [cleaner, sorter, bytes] = [createByteCleaner(), createSorter(), encodeText(text)];
  const blocks = [];
  for (let at = 0; at < bytes.length; at += size) blocks.push(...cleaner.push(bytes.subarray(at, at + size)));
  const sorted = [...[...blocks, ...cleaner.end()].flatMap((block) => sorter.push(block)), ...sorter.end()];
  return {
    kept: sorted.map(({ output }) => decodeText(output)).join(""),
    moved: sorted.flatMap(({ moved }) => moved.map(({ line, bytes }) => `${line}:${decodeText(bytes)}`)),
  };
}

test("each line stays or moves, under any line end and any cutting", () => {
  const line = fc.constantFrom("[INFO] é", "[INFO] a<>[INFO] b", "#@! garbled", "");
  fc.assert(
    fc.property(
      fc.array(line),
      fc.constantFrom("\n", "\r\n", "\r"),
      fc.integer({ min: 1, max: 99 }),
      (some, end, size) => {
        const lines = [...Array(30).fill("[INFO] start"), ...some];
        const staying = lines.filter((each) => !each.startsWith("#")).flatMap((each) => each.split("<>"));
        expect(sort(lines.join(end) + end, size)).toEqual({
          kept: staying.join(end) + end,
          moved: lines.flatMap((each, at) => (each.startsWith("#") ? [`${at + 1}:${each}`] : [])),
        });
      },
    ),
    { seed: 11, numRuns: 60 },
  );
});

test("a stack trace stays with its record, and text with no format loses nothing", () => {
  for (const text of ["[ERROR] failed\n\tat a.B(B.java:1)\n[INFO] ok\n", "just\nsome #@! words"]) {
    expect(sort(text)).toEqual({ kept: text, moved: [] });
  }
});
