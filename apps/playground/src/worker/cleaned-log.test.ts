import { type CleanOptions, clean } from "@logrinse/core";
import { createByteCleaner, encodeText } from "@logrinse/core/engine";
import { expect, test } from "vitest";
import { CleanedLog } from "./cleaned-log.ts";
import type { Row } from "./protocol.ts";

const OPTIONS: CleanOptions = { pii: "all", tagUsers: true, key: "k".repeat(32) };
const KEY_LINES = ["BEGIN", "END"].map((word) => `-----${word} ${"PRIVATE"} KEY-----`);
const TEXT = [
  "[INFO] User zoë came from 192.0.2.17\r\n",
  "\n",
  "[INFO] one<=>[WARNING] two password=Fig-Lamp-12\r",
  `[INFO] ${"é€ word ".repeat(900)}token=Fig-Lamp-13 ${"x ".repeat(1500)}\n`,
  `${KEY_LINES.join(`\n${"MIIEvQIBADANBgkqhkiG9w0B".repeat(2)}\n${"AQEFAASCBKcwggSjAgEAAoIB".repeat(2)}\n`)}\n`,
  "[INFO] last end-of-line7",
].join("");

function logOf(text: string, step: number) {
  const log = new CleanedLog();
  const cleaner = createByteCleaner(OPTIONS);
  const bytes = encodeText(text);
  for (let at = 0; at < bytes.length; at += step)
    for (const block of cleaner.push(bytes.slice(at, at + step))) log.add(block);
  for (const block of cleaner.end()) log.add(block);
  return log;
}

function linesOf(rows: Row[], number: "line" | "cleanedLine", side: "before" | "after") {
  const lines: string[] = [];
  for (const row of rows) {
    if (row[number] !== undefined) expect(lines.push("")).toBe(row[number]);
    lines[lines.length - 1] += row.pieces.map((piece) => (typeof piece === "string" ? piece : piece[side])).join("");
  }
  return lines.map((line) => line.replace(/\r?\n$/, ""));
}

test.for([7, 100_000])("rows add up to the original and to the result, read %i bytes at a time", (step) => {
  const log = logOf(TEXT, step);
  const rows = log.rows(0, log.end.row);
  expect(linesOf(rows, "line", "before")).toEqual(TEXT.split(/\r\n?|\n/));
  expect(linesOf(rows, "cleanedLine", "after")).toEqual(clean(TEXT, OPTIONS).text.split(/\r\n?|\n/));
  expect(rows.filter((row) => row.cleanedLine === undefined).length).toBeGreaterThan(3);
  expect(log.rows(3, 6)).toEqual(rows.slice(3, 6));
});

test("steps through each finding once, either way, and goes round", () => {
  const log = logOf(TEXT, 7);
  const rules = clean(TEXT, OPTIONS).findings.flatMap(({ rule, continued }) => (continued ? [] : [rule]));
  expect(rules.map((_, at) => log.step(at - 1, 1)?.rule)).toEqual(rules);
  expect(rules.map((_, at) => log.step(at + 1, -1)?.rule)).toEqual(rules);
  expect(log.step(rules.length - 1, 1)).toMatchObject({ finding: 0, row: 0 });
  expect(log.step(-1, -1)).toMatchObject({ rule: "end-of-line", row: log.end.row - 1 });
  expect(log.step(rules.length - 1, 1, "password")).toMatchObject({ rule: "password", row: 3 });
  expect(logOf("[INFO] calm\n", 7).step(-1, 1)).toBeUndefined();
});
