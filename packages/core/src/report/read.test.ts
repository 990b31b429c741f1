import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { mergeReports } from "./merge.ts";
import { readReport } from "./read.ts";
import { renderReport } from "./render/index.ts";

// Saved by release 0.1.0. Never make it again: it stands for the reports that users hold.
const saved = readFileSync(new URL("../../test/report-version-1.json", import.meta.url), "utf8");

function changed(change) {
  const report = JSON.parse(saved);
  change(report);
  return JSON.stringify(report);
}

test("a version 1 report opens whole, merges and renders", () => {
  const report = mergeReports([readReport(saved)]);
  expect(report).toEqual(JSON.parse(saved));
  for (const format of ["text", "html", "sarif"])
    expect(renderReport(report, format)).toContain(report.rotation.secrets[0].fingerprint);
});

test("a byte order mark and fields from a later release do no harm", () => {
  expect(readReport(`\ufeff${changed((report) => Object.assign(report.files[0], { later: 1 }))}`)).toEqual(
    JSON.parse(saved),
  );
});

test.each([
  ["", "the report is empty"],
  ["password=Kite42blue", /^not JSON; only a report saved/],
  [saved.slice(0, 200), "cut short"],
  ["[]", "not a logrinse report"],
  ['{"version":"2.1.0","runs":[]}', "this is SARIF"],
  ['{"version":2}', "version 2, and this logrinse reads version 1"],
  ['{"version":1}', 'needs "totals"'],
  [changed((report) => Object.assign(report.files[1], { lines: "<b>" })), "files[1].lines: must be a whole number"],
  [
    changed((report) => Object.assign(report.files[0].findings[0], { kind: "constructor" })),
    "findings[0].kind: must be one of",
  ],
  [changed((report) => report.files.pop()), "totals.files is not the sum"],
  [changed((report) => Object.assign(report, { shard: { index: 3, count: 2 } })), "shard.index is above"],
])("bad report %# is refused with its cause", (text, message) => {
  expect(() => readReport(text)).toThrow(message);
});
