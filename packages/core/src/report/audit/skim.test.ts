import fc from "fast-check";
import { expect, test } from "vitest";
import { auditOf } from "../../../test/audit-of.ts";
import { createLineClassifier } from "../../parse/classifier.ts";
import { detectLayout, SAMPLE_LINES } from "../../parse/detect/detect.ts";
import { parse } from "../../parse/parser.ts";
import { createSkimmer } from "./skim.ts";

const head = (number) => `2025-03-04T10:00:0${number}Z INFO step\n`;

test("only the heads that another head follows are skipped, and never a line with a secret", () => {
  const layout = detectLayout([head(1), head(2)], {});
  const skimmer = createSkimmer({ layout, formats: undefined, times: true }, new Set([6]));
  skimmer.push(`${[1, 2, 3, 4].map(head).join("")}\tat x\n${[5, 6, 7, 8].map(head).join("")}`);
  expect(skimmer.skimmed).toEqual([head(1), 2, `${head(4)}\tat x\n`, 1, head(6), 1, head(8)]);
});

const OTHERS = [
  "#?! noise",
  "",
  "\tat a.b(C.java:1)",
  "Traceback (most recent call last):",
  "ValueError: no",
  "more of it",
];
const HEADS = {
  iso: (day) => `2025-03-${10 + (day % 18)}T10:00:00Z INFO step`,
  json: (day) => `{"level":"info","time":"2025-03-${10 + (day % 18)}T10:00:00Z","msg":"step"}`,
  plain: (day) => `step ${day}`,
};

test.each(Object.keys(HEADS))("skimming %s lines finds the garbled lines that reading them all finds", (name) => {
  const line = fc.oneof({ weight: 3, arbitrary: fc.nat(99).map(HEADS[name]) }, fc.constantFrom(...OTHERS));
  const ended = fc.tuple(line, fc.constantFrom("\n", "\n", "\r\n", "\r")).map((parts) => parts.join(""));
  const log = `${HEADS[name](0)}\n`.repeat(SAMPLE_LINES) + fc.sample(ended, { seed: 5, numRuns: 3000 }).join("");
  const classifier = createLineClassifier();
  const garbled = [...classifier.push(log), ...classifier.end()].filter(({ kind }) => kind === "garbled");
  expect(garbled.length > 50).toBe(name !== "plain");
  for (const step of [700, 1 << 16]) {
    const [{ findings }] = auditOf({ log }, { step, maxFindings: 9999 }).files;
    expect(findings.map((finding) => finding.line)).toEqual(garbled.map((each) => each.line));
  }
});

test("a secret below years of skipped lines has the year of its own record", () => {
  const line = (month, text) => `${month}  4 10:00:00 web app[1]: ${text}\n`;
  const year = (count) => ["Jan", "Apr", "Jul", "Oct", "Dec"].map((month) => line(month, "up").repeat(count)).join("");
  const log = `${year(300)}${year(9)}${year(9)}${line("Dec", "password=Kite42blue")}${line("Dec", "up")}`;
  const times = parse(log, { year: 2020 }).map(({ time }) => time);
  expect(Number.parseInt(times.at(-2), 10) - Number.parseInt(times[0], 10)).toBe(2);
  expect(auditOf({ log }, { step: 1 << 12, parsing: { year: 2020 } }).rotation.secrets[0].firstSeen).toBe(times.at(-2));
});
