import fc from "fast-check";
import { expect, test } from "vitest";
import { encodeText } from "../text/utf8.ts";
import { buildKeywordTable } from "./keyword-table.ts";
import { LineScanner } from "./line-scanner.ts";
import { scanText } from "./scan-text.ts";

const letters = fc.constantFrom("a", "B", "b", "7", "0", "@", "~", "é", "密");
const fold = (text) => text.replace(/[A-Z]/g, (letter) => letter.toLowerCase()).replace(/\d/g, "0");

function hitsIn(table, text) {
  const hits = [];
  scanText(table, text, (at, owner) => hits.push([at, owner]));
  return hits;
}

test("every keyword is found at every place, left to right, as a plain search would", () => {
  const words = fc.array(fc.string({ unit: letters, minLength: 1, maxLength: 7 }), { minLength: 1, maxLength: 8 });
  fc.assert(
    fc.property(words, fc.array(fc.nat(), { maxLength: 30 }), (keywords, picks) => {
      const text = picks.map((pick) => keywords[pick % (keywords.length + 2)] ?? "a").join("");
      const expected = [...text].flatMap((_, at) =>
        keywords.flatMap((word, owner) => (fold(text).startsWith(fold(word), at) ? [[at, owner]] : [])),
      );
      expect(hitsIn(buildKeywordTable(keywords.map((word) => [word])), text)).toEqual(expected);
    }),
    { seed: 3, numRuns: 300 },
  );
});

test("a keyword across the edge of a window is found once", () => {
  const table = buildKeywordTable([["needle"]]);
  for (let at = 32760; at < 32772; at++) expect(hitsIn(table, `${"é".repeat(at)}NEEDLE`)).toEqual([[at, 0]]);
});

test("lines end at LF, CRLF and CR, and only those with a keyword are given", () => {
  const bytes = encodeText("key\r\nnone\rkey key\n\nkey");
  const scanner = new LineScanner(buildKeywordTable([["key"]]), bytes, false);
  const seen = [];
  while (scanner.next()) seen.push(`${scanner.start}-${scanner.end} x${scanner.count}`);
  expect([seen, scanner.lineEnds]).toEqual([["0-3 x1", "10-17 x2", "19-22 x1"], 4]);
});

test("a keyword is found in Windows-1252 too", () => {
  const scanner = new LineScanner(buildKeywordTable([["seña"]]), Uint8Array.of(0x73, 0x65, 0xf1, 0x61), false);
  expect(scanner.next()).toBe(true);
});
