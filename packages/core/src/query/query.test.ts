import fc from "fast-check";
import { describe, expect, it } from "vitest";
import type { LogRecord } from "../records/record.ts";
import { createFilter, type FilterOptions } from "./filter.ts";
import { KeyWatch } from "./key-watch.ts";
import { mergeRecords } from "./merge.ts";

const records: LogRecord[] = [
  {
    time: "2025-03-04T10:00:00Z",
    level: "info",
    message: "served",
    fields: { status: 200, http: { method: "GET" }, id: "007" },
  },
  {
    time: "2025-03-04T10:00:00.5Z",
    level: "error",
    message: "timed out",
    fields: { status: "503", tags: ["db", "slow"] },
  },
  {
    time: "2025-03-05T00:00:00.000Z",
    level: "warning",
    message: "slow",
    fields: { status: "n/a", id: 9007199254740993n },
  },
  { level: "unknown", message: "noise", fields: { "a.b": null } },
].map((each, at) => ({ ...each, format: "json", line: at + 1 }) as LogRecord);

const kept = (options: FilterOptions) => records.filter(createFilter(options)).map(({ line }) => line);

describe("filters", () => {
  it.each<[string, number[]]>([
    ["status>=500", [2]],
    ["status < 1000", [1, 2]],
    ["status==200", [1]],
    ["status!=200", [2, 3]],
    ["http.method=GET", [1]],
    ["fields.http.method~^G", [1]],
    ["message!~^s", [2, 4]],
    ["message='timed out'", [2]],
    ["id=7", []],
    ["id=007", [1]],
    ["id=9007199254740993", [3]],
    ["id=9007199254740992", []],
    ["tags=slow", [2]],
    ["tags!=slow", []],
    ["a.b=null", [4]],
    ["level<=WARN", [1, 3]],
    ["level=unknown", [4]],
    ["status=200 or level=error", [1, 2]],
    ["status>=500 || level=warn && id>7", [2, 3]],
    ["(status=200 OR level=error) and message~^(t|x)", [2]],
    ["((message~(ow)) or (message~[)i]se))", [3, 4]],
    ["message='timed out' or message=\"a or b=c\"", [2]],
    ["message~slow or fast", []],
    ["message~ed( or x=1)? out", [2]],
    ["message!=black or white", [1, 2, 3, 4]],
    ["time>2025-03-04T10:00:00Z", [2, 3]],
  ])("where %s", (test, lines) => {
    expect(kept({ where: [test] })).toEqual(lines);
  });

  it.each<[FilterOptions, number[]]>([
    [{ level: "warn" }, [2, 3]],
    [{ since: "2025-03-04T10:00:00.500Z" }, [2, 3]],
    [{ until: "2025-03-04 10:00" }, [1]],
    [{ until: "2025-03-04 11:00", timezone: "Europe/Oslo" }, [1]],
    [{ since: "2025-03-05" }, [3]],
    [{ since: "1h30m", now: Date.UTC(2025, 2, 5, 1, 30) }, [3]],
    [{ until: "2 days ago", now: Date.UTC(2025, 2, 6, 10) }, [1]],
    [{ grep: "(?i)SLOW" }, [2, 3]],
    [{ level: "info", where: ["status>0", "status<300"] }, [1]],
  ])("keep with %j", (options, lines) => {
    expect(kept(options)).toEqual(lines);
  });

  it.each<[FilterOptions, string]>([
    [{ level: "loud" }, '--level: "loud" is not a level'],
    [{ since: "2 fortnights" }, '--since: "2 fortnights" is not a time'],
    [{ until: "2025-13-45" }, '--until: "2025-13-45" is not a time'],
    [{ where: ["status"] }, "write a key, one of"],
    [{ where: ["status=>500"] }, "=> is not an operator"],
    [{ where: ["(a=1 or b=2"] }, "is never closed"],
    [{ where: ["(a=1) b=2"] }, '"b=2" cannot follow'],
    [{ grep: "(a" }, "--grep"],
  ])("refuse %j", (options, message) => {
    expect(() => createFilter(options)).toThrow(message);
  });
});

describe("queries", () => {
  const record = (message: string, fields = {}) => ({ ...records[0], message, fields }) as LogRecord;

  it("still find words that look like a further test", () => {
    expect(createFilter({ where: ["message~failed and code=5"] })(record("it failed and code=5"))).toBe(true);
    expect(createFilter({ where: ["cs(Cookie)=a (b)"] })(record("", { "cs(Cookie)": "a (b)" }))).toBe(true);
  });

  it("find a nested status under its common name", () => {
    expect(createFilter({ where: ["status>=500"] })(record("done", { res: { statusCode: 502 } }))).toBe(true);
  });

  it("give a reason that suits a form", () => {
    const reason = expect.not.stringMatching(/--|shell/);
    expect(() => createFilter({ where: ["status"] })).toThrow(expect.objectContaining({ option: "where", reason }));
  });

  it.each([
    ["stauts>=500", ['no record has the key "stauts"; did you mean "status"?']],
    ["verb=GET or http.mehtod=GET", ['no record has the key "verb"', expect.stringContaining('"http.method"?')]],
    ["status=404 or 500", [expect.stringContaining('the whole of "404 or 500"')]],
    ["tags=none and id=1", []],
  ])("warn of %s, over several blocks", (test, warnings) => {
    const whole = new KeyWatch({ where: [test] });
    for (const each of records) {
      const part = new KeyWatch({ where: [test] });
      part.see(each);
      whole.add(part.sighting());
    }
    expect(whole.warnings()).toEqual(warnings);
  });
});

describe("merging", () => {
  const at = (time: string | undefined, message: string) => ({ ...records[0], time, message }) as LogRecord;

  it("equals a stable sort of sorted logs, whatever the fractions' lengths", () => {
    const log = fc.array(fc.nat(40)).map((tenths) => tenths.sort((a, b) => a - b));
    fc.assert(
      fc.property(fc.array(log, { maxLength: 9 }), (logs) => {
        const time = (tenths: number, index: number) =>
          new Date(tenths * 100).toISOString().replace(/\.?0+Z/, (zeros) => (index % 2 ? "Z" : zeros));
        const made = logs.map((each, index) => each.map((tenths, line) => at(time(tenths, index), `${index}:${line}`)));
        expect([...mergeRecords(made)]).toEqual(
          made.flat().sort((a, b) => Date.parse(a.time ?? "") - Date.parse(b.time ?? "")),
        );
      }),
      { seed: 2 },
    );
  });

  it("keeps a record with no time behind the one above it", () => {
    const first = [at("2025-01-01T00:00:01Z", "a"), at(undefined, "b"), at("2025-01-01T00:00:03Z", "d")];
    const merged = [...mergeRecords([[at("2025-01-01T00:00:02Z", "c")], first])];
    expect(merged.map(({ message }) => message).join("")).toBe("abcd");
  });
});
