import { describe, expect, test } from "vitest";
import * as lines from "./index.ts";

const { LogLevel } = lines;

describe("isValidLine", () => {
  test("wants an allowed label, in its exact case, at the very start", () => {
    const given = ["[INFO] up", "[ERROR]: down", "[info] up", " [INFO] up", "[INFOS] up", "[INF] up", ""];
    expect(given.filter(lines.isValidLine)).toEqual(["[INFO] up", "[ERROR]: down"]);
  });

  test("takes other labels as plain text", () => {
    expect(lines.isValidLine("[FTL] gone", { labels: lines.SHORT_LABELS })).toBe(true);
    expect(lines.isValidLine("[AB] x", { labels: ["A."] })).toBe(false);
    expect(lines.isValidLine("[A.] x", { labels: ["A."] })).toBe(true);
  });
});

test("splitLine divides at separators only", () => {
  expect(["a<>b<~*=->c", "a< >b<!>c", "<=>"].map(lines.splitLine)).toEqual([["a", "b", "c"], ["a< >b<!>c"], ["", ""]]);
});

test("removeArtifacts needs digits, ignores case and keeps spaces", () => {
  expect(["a END-of-line12 b", "end-of-line 3"].map(lines.removeArtifacts)).toEqual(["a  b", "end-of-line 3"]);
});

test("tagWithUserName needs the whole word User", () => {
  const given = ["x User \t zoë! left", "Users may go", "SuperUser ada", "user ada", "User"];
  expect(given.map(lines.tagWithUserName)).toEqual(["[USER] zoë! x User \t zoë! left", ...given.slice(1)]);
  expect(lines.tagWithUserName("User ada", { tag: "WHO" })).toBe("[WHO] ada User ada");
});

test("countQuotedPasswords counts only what a pair of quotes holds", () => {
  expect(lines.countQuotedPasswords(['"a PassWord b"', '"a" "password" "password"'])).toBe(2);
  expect(lines.countQuotedPasswords(['"a" password "b"', '"password', "password"])).toBe(0);
});

test.each([
  ["[WARNING]:  Tape low ", "Tape low", "warning", LogLevel.Warning],
  ["[wrn] Tape: low", "Tape: low", "warning", LogLevel.Warning],
  ["[CRITICAL] Gone", "Gone", "fatal", LogLevel.Fatal],
  ["[ODD]: Hm", "Hm", "unknown", LogLevel.Unknown],
  ["[constructor] Hm", "Hm", "unknown", LogLevel.Unknown],
  [" an error ", "an error", "unknown", LogLevel.Unknown],
])("%s is read by its label", (line, text, name, level) => {
  expect([lines.message(line), lines.logLevel(line), lines.parseLogLevel(line)]).toEqual([text, name, level]);
  expect(lines.reformat(line)).toBe(`${text} (${name})`);
});

test("each level has its short code, and aliases are not members", () => {
  const short = lines.getMembers().map(([name, level]) => lines.convertToShortLog(level, name));
  expect(short).toEqual(["0:Trace", "1:Debug", "4:Info", "5:Warning", "6:Error", "7:Fatal", "42:Unknown"]);
  expect(lines.getWarnAlias()).toBe(LogLevel.Warning);
});

test("getMembers leaves out a numeric enum's reverse entries", () => {
  expect(lines.getMembers({ Low: 1, Least: 1, High: 2, 1: "Least", 2: "High" })).toEqual([
    ["Low", 1],
    ["High", 2],
  ]);
});
