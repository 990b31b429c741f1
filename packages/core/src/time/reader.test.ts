import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { createParser, parse } from "../parse/index.ts";
import { readTime, TimeReader } from "./reader.ts";

const T = "2025-03-04T10:00:00";

describe("readTime", () => {
  it.each([
    [`${T}Z`, ""],
    ["2025-03-04T11:00:00.123456789+01:00", ".123456789"],
    ["2025-03-04 04:30:00,5 -0530", ".5"],
    ["2025/3/4 10:00", ""],
    ["2025-03-04\u00a010:00:00", ""],
    ["Mar 4, 2025, 10:00:00\u202fAM", ""],
    ["2025.03.04-10.00.00.120", ".120"],
    ["20250304T100000Z", ""],
    ["20250304-10:0:0:7", ".007"],
    ["20250304100000", ""],
    ["250304 100000", ""],
    ["04/Mar/2025:11:00:00 +0100", ""],
    ["04/Mar/25:10:00:00", ""],
    ["04 Mar 10:00:00", ""],
    ["Tue, 04 Mar 2025 10:00:00 GMT", ""],
    ["Tue Mar  4 05:00:00 EST 2025", ""],
    ["March 4th, 2025 at 10:00:00 AM", ""],
    ["Tue Mar 04 2025 11:00:00 GMT+0100 (Central European Standard Time)", ""],
    ["2025-03-04 11:00:00.12 +0100 CET m=+0.5", ".12"],
    ["2025-03-04T11:00:00+01:00[Europe/Paris]", ""],
    ["3/4/2025 10:00:00 am", ""],
    ["2025年3月4日 10:00:00", ""],
    ["1741082400", ""],
    ["1741082400.5", ".500"],
    ["1741082400120", ".120"],
    ["1741082400000120", ".000120"],
    ["1741082400000000120", ".000000120"],
  ])("reads %s", (text, fraction) => expect(readTime(text, { year: 2025 })).toBe(`${T}${fraction}Z`));

  it.each([
    ["2025-03-04 12:05:00 AM", "2025-03-04T00:05:00Z"],
    ["2025-03-04 12:05:00 PM", "2025-03-04T12:05:00Z"],
    ["2025-01-01T00:30:00+01:00", "2024-12-31T23:30:00Z"],
    ["2016-12-31T23:59:60Z", "2016-12-31T23:59:59Z"],
    ["2025-03-04", "2025-03-04T00:00:00Z"],
    ["14/03/2025", "2025-03-14T00:00:00Z"],
  ])("reads %s as %s", (text, time) => expect(readTime(text)).toBe(time));

  it.each(["2025-02-30 10:00:00", "2025-13-01T10:00:00Z", "10:00:00", "12345", "soon", ""])("refuses %j", (text) =>
    expect(readTime(text)).toBeUndefined(),
  );

  it.each([
    ["2025-07-01 12:00:00", "Europe/Berlin", "2025-07-01T10:00:00Z"],
    ["2025-03-30 02:30:00", "Europe/Berlin", "2025-03-30T01:30:00Z"],
    ["2025-10-26 02:30:00", "Europe/Berlin", "2025-10-26T00:30:00Z"],
    ["2025-03-09 02:30:00", "America/New_York", "2025-03-09T07:30:00Z"],
    ["2025-03-04 15:45:00", "Asia/Kathmandu", `${T}Z`],
    ["2025-03-04 07:00:00", "-03:00", `${T}Z`],
    ["2025-03-04 18:00:00 CST", "Asia/Shanghai", `${T}Z`],
    [`${T}Z`, "Asia/Tokyo", `${T}Z`],
  ])("reads %s in %s", (text, timezone, time) => expect(readTime(text, { timezone })).toBe(time));

  it("gives the same for a time in a run as for that time alone", () => {
    const second = fc.constantFrom("00", "07", "59", "60", "61", "7x");
    const text = fc
      .tuple(
        fc.constantFrom("2025-03-04T10:00:", "2025-03-04T10:01:", "04 Mar 2025 10:10:"),
        second,
        fc.constantFrom("", ".120", ",120", ":120", ".1x0"),
        fc.constantFrom("", "Z", "+01:00", " PM"),
      )
      .map((parts) => parts.join(""));
    const property = fc.property(fc.array(text, { minLength: 50, maxLength: 80 }), (texts) => {
      const reader = new TimeReader({});
      const sorted = texts.sort();
      expect(sorted.map((each) => reader.read(each))).toEqual(sorted.map((each) => readTime(each)));
    });
    fc.assert(property, { seed: 7, numRuns: 50 });
  });
});

const days = (dates, options, tail = " 10:00:00 web1 cron: tick") =>
  parse(dates.map((date) => date + tail).join("\n"), options).map(({ time }) => time?.slice(0, 10));

describe("a missing year", () => {
  const mtime = Date.UTC(2025, 0, 2);

  it("rolls over, and lets a late write stay in the old year", () => {
    const dates = ["Dec 31", "Jan  1", "Dec 31", "Jan  1"];
    expect(days(dates, { mtime })).toEqual(["2024-12-31", "2025-01-01", "2024-12-31", "2025-01-01"]);
  });

  it("is the first record's when it is given", () => {
    expect(days(["Nov  1", "Mar  1", "Sep  1", "Jan  1"], { year: 2010 })).toEqual([
      "2010-11-01",
      "2011-03-01",
      "2011-09-01",
      "2012-01-01",
    ]);
  });

  it("keeps a log in one piece when its mtime falls among its dates", () => {
    expect(days(["Jun  1", "Aug  1"], { mtime: Date.UTC(2025, 6, 1) })).toEqual(["2024-06-01", "2024-08-01"]);
  });

  it("is a leap year for 29 February", () => {
    expect(days(["Feb 29", "Mar  1"], { mtime: Date.UTC(2026, 6, 1) })).toEqual(["2024-02-29", "2024-03-01"]);
  });
});

describe("the order of day and month", () => {
  const tail = " 10:00:00 INFO tick";
  const notes = (text, options) => {
    const parser = createParser(options);
    parser.push(text);
    parser.end();
    return parser.notes();
  };

  it("is one decision, which a late date can make", () => {
    const dates = [...Array(3000).fill("11/03/2025"), "13/03/2025"];
    expect(new Set(days(dates, {}, tail))).toEqual(new Set(["2025-03-11", "2025-03-13"]));
  });

  it("prefers the order in which the log moves by days", () => {
    expect(days(["01/03/2025", "02/03/2025"], {}, tail)).toEqual(["2025-03-01", "2025-03-02"]);
  });

  it("says what was assumed, unless it was told or could tell", () => {
    expect(notes(`03/04/2025${tail}`)).toEqual([expect.stringMatching(/month\/day\/year.*--date-order/)]);
    expect(notes(`03/04/2025${tail}`, { dateOrder: "dmy" })).toEqual([]);
    expect(notes(`13/04/2025${tail}`)).toEqual([]);
    expect(days(["03/04/2025"], { dateOrder: "dmy" }, tail)).toEqual(["2025-04-03"]);
  });

  it("keeps a date that the calendar lacks as a field", () => {
    expect(parse(`2025-02-30${tail}`)).toEqual([
      { level: "info", message: "tick", fields: { time: "2025-02-30 10:00:00" }, format: "generic", line: 1 },
    ]);
  });
});
