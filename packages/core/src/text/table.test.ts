import fc from "fast-check";
import { expect, test } from "vitest";
import { cellText, type Delimiter, readCells, rowTexts, sniffDelimiter } from "./table.ts";

test.each([
  ["a,,c,", ["a", "", "c", ""]],
  ['"a,b","say ""hi""",""', ["a,b", 'say "hi"', ""]],
  ['a, "b,c" ,d', ["a", "b,c", "d"]],
  ['5" disk,x', ['5" disk', "x"]],
  ['"a,b" c,d', ['"a,b" c', "d"]],
  ['a,"never closed,b', ["a", "never closed,b"]],
])("reads the row %s", (row, cells) => {
  expect(rowTexts(row, ",")).toEqual(cells);
});

test("reads back any row, line by line", () => {
  const text = fc.string({ unit: fc.constantFrom("a", " ", '"', ",", ";", "\t", "\n") });
  const delimiters = fc.constantFrom<Delimiter>(",", ";", "\t", " ");
  const property = fc.property(fc.array(text, { minLength: 1 }), delimiters, (cells, delimiter) => {
    const row = cells.map((cell) => (/^a*$/.test(cell) ? cell : `"${cell.replaceAll('"', '""')}"`)).join(delimiter);
    const parts: string[][] = cells.map(() => []);
    let open: number | undefined;
    for (const line of row.split("\n")) {
      const read = readCells(line, delimiter, open);
      for (const cell of read.cells) parts[cell.column]?.push(cellText(line, cell));
      open = read.open;
    }
    expect([parts.map((each) => each.join("\n")), open]).toEqual([cells, undefined]);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test.each([
  [["time,user,password"], ","],
  [["name;cost, net", "tape;3"], ";"],
  [['"a;b;c"\tx', "1,5\t2"], "\t"],
  [["no table here"], undefined],
])("sniffs the delimiter of %j", (lines, delimiter) => {
  expect(sniffDelimiter(lines)).toBe(delimiter);
});
