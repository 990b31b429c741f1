import fc from "fast-check";
import { describe, expect, it } from "vitest";
import type { LogRecord } from "../records/record.ts";
import { formatRecords } from "./document.ts";
import { formatRecord } from "./formatter.ts";

const charge: LogRecord = {
  time: "2025-03-04T10:00:00.120Z",
  level: "error",
  message: "charge failed\n\tat Ledger.post",
  fields: { pid: 12, http: { method: "GET" } },
  format: "log4j",
  file: "app.log",
  line: 7,
};
const record = (more: Partial<LogRecord>): LogRecord => ({
  level: "info",
  message: "up",
  fields: {},
  format: "json",
  line: 1,
  ...more,
});

describe("one record", () => {
  it.each([
    ["jsonl", JSON.stringify(charge)],
    ["short", "6:charge failed\n\tat Ledger.post"],
    ["reformat", "charge failed\n\tat Ledger.post (error)"],
    [
      "logfmt",
      'time=2025-03-04T10:00:00.120Z level=error message="charge failed\\n\\tat Ledger.post" pid=12 http.method=GET format=log4j file=app.log line=7',
    ],
    [
      "text",
      `2025-03-04 10:00:00.120 ERROR   ${"charge failed".padEnd(40)} pid=12 http.method=GET\n    \tat Ledger.post`,
    ],
  ] as const)("is written as %s", (format, text) => {
    expect(formatRecord(charge, format)).toBe(text);
  });

  it("has the same JSON as JSON.stringify gives", () => {
    const text = fc.string({
      unit: fc.integer({ min: 0, max: 0xffff }).map((code) => String.fromCharCode(code % 3 ? code % 128 : code)),
    });
    fc.assert(
      fc.property(text, fc.dictionary(text, fc.jsonValue({ maxDepth: 3 })), text, (message, fields, file) => {
        const each = { level: "info", message, fields, format: "json", file, line: 1 } as LogRecord;
        expect(formatRecord(each)).toBe(JSON.stringify(each));
      }),
      { seed: 1, numRuns: 300 },
    );
  });

  it("keeps every digit of a big integer", () => {
    const big = record({ fields: { ids: [18446744073709551615n] } });
    expect(formatRecord(big, "jsonl", { keys: ["ids"] })).toBe('{"ids":[18446744073709551615]}');
    expect(formatRecord(big, "otlp")).toContain('{"stringValue":"18446744073709551615"}');
  });

  it("has only the chosen keys that it holds, in their order", () => {
    expect(formatRecord(charge, "jsonl", { keys: ["http.method", "missing", "constructor", "level", "level"] })).toBe(
      '{"http.method":"GET","level":"error"}',
    );
  });

  it("tells a field from the part of the record that has its name", () => {
    const each = record({ fields: { line: 99 } });
    expect(formatRecord(each, "logfmt", { keys: ["line", "fields"] })).toBe("line=1 fields.line=99");
  });

  it("cannot steer a terminal", () => {
    const hostile = record({ message: "a\x1b]0;x\x07\r\u202e\nb\x9b", fields: { "k\x9b": "\x7f" }, raw: "\x1b[2J" });
    const controls = /[\x00-\x08\x0b-\x1f\x7f-\x9f\u202e]/;
    expect(formatRecord(hostile, "text")).not.toMatch(controls);
    for (const format of ["jsonl", "csv", "tsv", "logfmt", "short", "reformat", "raw", "otlp"] as const) {
      expect(formatRecord(hostile, format, { terminal: true })).not.toMatch(controls);
    }
    expect(JSON.parse(formatRecord(hostile, "jsonl", { terminal: true }))).toEqual(hostile);
  });

  it("is refused for an unknown format", () => {
    expect(() => formatRecord(charge, "toString" as "text")).toThrow(
      'unknown output format "toString"; use one of text,',
    );
  });
});

describe("a document", () => {
  it.each([0, 1, 2])("is valid JSON with %i records", (count) => {
    const records = Array(count).fill(charge);
    expect(JSON.parse(formatRecords(records, "json"))).toEqual(records);
    expect(JSON.parse(formatRecords(records, "otlp")).resourceLogs[0].scopeLogs[0].logRecords).toHaveLength(count);
  });

  it("follows OpenTelemetry's encoding", () => {
    const each = record({
      time: "2025-03-04T10:00:00.000000007Z",
      level: "warning",
      fields: { ms: 1.5, span_id: "00f067aa0ba902b7" },
    });
    expect(JSON.parse(formatRecord(each, "otlp", { keys: ["ms", "line"] }))).toEqual({
      timeUnixNano: "1741082400000000007",
      severityNumber: 13,
      severityText: "warning",
      body: { stringValue: "up" },
      attributes: [
        { key: "ms", value: { doubleValue: 1.5 } },
        { key: "logrinse.line", value: { intValue: "1" } },
      ],
      spanId: "00f067aa0ba902b7",
    });
  });

  it("has a column for a field that first appears late", () => {
    expect(formatRecords([record({}), record({ fields: { late: 'a,"b"' }, line: 2 })], "csv")).toBe(
      'time,level,message,late,format,line\n,info,up,,json,1\n,info,up,"a,""b""",json,2\n',
    );
  });

  it("loses no field when the names never end", () => {
    const fields = Object.fromEntries(Array.from({ length: 1002 }, (_, at) => [`k${at}`, at]));
    const [header, row] = formatRecords([record({ fields })], "tsv").split("\n");
    expect(header).toMatch(/\tk999\tformat\tline\tfields$/);
    expect(row).toMatch(/\t999\tjson\t1\t\{"k1000":"1000","k1001":"1001"\}$/);
  });

  it.each([
    ["=1+1", "'=1+1"],
    [" @SUM(A1)", "' @SUM(A1)"],
    ["-2+3", "'-2+3"],
    ["-2.5", "-2.5"],
    ["-", "-"],
  ])("writes the cell %s as %s", (message, cell) => {
    expect(formatRecords([record({ message })], "csv", { keys: ["message"] })).toBe(`message\n${cell}\n`);
  });

  it("keeps a TSV row on one line", () => {
    expect(formatRecord(charge, "tsv", { keys: ["message", "pid"] })).toBe("charge failed\\n\\tat Ledger.post\t12");
  });
});
