import { describe, expect, it } from "vitest";
import { knownFormat, listFormats } from "../formats/catalog.ts";
import { continuesRecord, startsRecord } from "./heads.ts";

// These start with nothing that tells them from code or prose.
const UNTELLING = [/^\{$/, /^\{"item"/, /^at=router/, /^-{9} /, /^#/, /^42:/, /^(?:web-7c|shop db-0)/];

describe("startsRecord", () => {
  it("knows the head of every format's samples, tagged or not", () => {
    const heads = listFormats()
      .filter(({ name }) => !knownFormat(name)?.document)
      .flatMap(({ samples }) => samples.map(({ text }) => text.split("\n")[0].slice(0, 256)))
      .filter((line) => !UNTELLING.some((start) => start.test(line)));
    expect(heads.filter((line) => !startsRecord(line))).toEqual([]);
    expect(heads.filter((line) => !line.startsWith("[USER]") && !startsRecord(`[USER] ines ${line}`))).toEqual([]);
  });

  it.each([
    "2025-03-04 10:00:00",
    "- 1741082400 2025.03.04 R02-M1 2025-03-04-10.00.00.120000 RAS INFO up",
    "api.log.1 2025-03-04 10:00:00.120 41 INFO up",
    `192.0.2.7 - - [04/Mar/2025:10:00:00 +0000] "GET /a-request-that-is-cut-sho`,
    '{"request":7,"level":"info","msg":"cut sho',
    "42:Something happened",
  ])("knows %s", (text) => expect(startsRecord(text)).toBe(true));

  it.each([
    ...[
      "",
      " b",
      "b",
      "()",
      "(capacity);",
      " 0 AND x = 1",
      "0 AND x=1",
      "b.id AND a=1 b=2",
      "$b",
      "'2025-03-04 10:00:00'",
    ],
    ...[
      " 2025-03-04 10:00:00",
      "[Note] AND 1",
      "[config]",
      "[name]",
      "[ID] OR x",
      "[1, 2]",
      '{"a":1}',
      "1741082400",
      "5:30",
    ],
    ...[
      "NULL",
      "ERROR",
      "error: x",
      "x at 2025-03-04 10:00:00 or so",
      "10.0.0.1:80",
      "a=1 b=2",
      "<div>",
      "1:n",
      "text</>",
    ],
  ])("leaves %j alone", (text) => expect(startsRecord(text)).toBe(false));

  it("knows a user's format", () => {
    const formats = [{ name: "till", pattern: "TILL#%{INT:till} " }];
    expect([startsRecord("TILL#3 opened"), startsRecord("TILL#3 opened", formats)]).toEqual([false, true]);
  });

  it("does not split at every word for a user's format that accepts any", () => {
    const formats = [{ name: "any", pattern: "%{WORD:level} %{GREEDYDATA:message}" }];
    expect([startsRecord("c AND d", formats), startsRecord("warn low", formats)]).toEqual([false, true]);
  });
});

describe("continuesRecord", () => {
  it.each(["\tat a.B.c(B.java:3)", "Caused by: x", "KeyError: 'a'", "goroutine 1 [running]:"])("knows %j", (line) =>
    expect(continuesRecord(line)).toBe(true),
  );
  it("leaves a sentence alone", () => expect(continuesRecord("The error was found")).toBe(false));
});
