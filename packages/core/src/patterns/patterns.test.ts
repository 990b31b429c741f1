import { describe, expect, it } from "vitest";
import { diagnose, tryPattern } from "../engine.ts";
import { defineFormat, parse } from "../parse/index.ts";
import { grokPatterns } from "./grok-names.ts";

const T = "2025-03-04T10:00:00Z";

describe("a user's pattern", () => {
  it("fills the record from a regex's groups, and keeps traces", () => {
    const pattern = String.raw`(?<time>\S+) (#)(?P<till>\d+) (?<level>\w+) (?<message>.*)`;
    expect(parse(`${T} #3 warn low\n  detail`, { pattern })).toEqual([
      { time: T, level: "warning", message: "low\n  detail", fields: { till: 3 }, format: "pattern", line: 1 },
    ]);
  });

  it("takes grok, with types, nested names and the usual names for a record's parts", () => {
    const pattern =
      "%{TIMESTAMP_ISO8601:timestamp} %{LOGLEVEL:severity} %{IP:[client][ip]} %{INT:zip:string} %{INT:n:int} ";
    const [record] = parse(`${T} ERROR 2001:db8::7 10115 007 no route`, { pattern });
    expect(record).toMatchObject({ time: T, level: "error", message: "no route" });
    expect(record.fields).toEqual({ "client.ip": "2001:db8::7", zip: "10115", n: 7 });
  });

  it("leaves the line as the message when it takes all of it", () => {
    expect(parse("7 lamps", { pattern: "%{INT:n} %{WORD:item}" })[0].message).toBe("7 lamps");
  });

  it.each([
    [
      "%{COMBINEDAPACHELOG}",
      `192.0.2.7 - ines [04/Mar/2025:10:00:00 +0000] "GET / HTTP/1.1" 200 5 "-" "curl"`,
      { status: 200 },
    ],
    ["%{SYSLOGLINE}", "Mar  4 10:00:00 web1 cron[7]: tick", { host: "web1", program: "cron", pid: 7 }],
  ])("reads a line with %s", (pattern, line, fields) => {
    expect(parse(line, { pattern, year: 2025 })).toMatchObject([{ time: T, fields }]);
  });

  it("can name every grok pattern", () => {
    for (const name of Object.keys(grokPatterns())) expect(tryPattern(`%{${name}:x}`, ["\0"])).toHaveLength(1);
  });

  it("finishes on a line that would hang a backtracking engine", () => {
    expect(parse(`${"a".repeat(5000)}!`, { pattern: "(?<x>(a+)+)$" })[0].format).toBe("unparsed");
  });

  it.each([
    ["%{INT:n} %{IPADDR:a}", /column 10: no grok pattern is named IPADDR; try /],
    ["%{INT:n} %{WORD:w", /column 10: a grok reference is written/],
    ["%{INT:n:big}", /column 1: the type must be/],
    ["%{INT:n} (?<a>x", /column 10/],
    ["(?<a>x)(?=y)", /column 8 is a lookaround/],
  ])("points at the fault in %s", (pattern, message) => expect(() => parse("", { pattern })).toThrow(message));
});

describe("tryPattern", () => {
  it("looks past a user tag, and gives places in the whole line", () => {
    expect(tryPattern("%{INT:n} x", ["[USER] 😀 12 x", "[USER] 😀 12 y"])).toEqual([
      { matched: true, groups: [{ name: "n", text: "12", start: 10, end: 12 }] },
      { matched: false, column: 13, expected: '"x"' },
    ]);
  });

  it("gives each line's groups, or where it stops matching", () => {
    expect(tryPattern("%{INT:n} x(?<rest>.*)", ["12 x😀y", "12 y", "y"])).toEqual([
      {
        matched: true,
        groups: [
          { name: "n", text: "12", start: 0, end: 2 },
          { name: "rest", text: "😀y", start: 4, end: 7 },
        ],
      },
      { matched: false, column: 4, expected: '"x"' },
      { matched: false, column: 1, expected: "%{INT:n}" },
    ]);
  });
});

describe("defineFormat", () => {
  const till = { name: "till", pattern: "(?<level>[!.]) till %{INT:till} ", levels: { "!": "error", ".": "info" } };

  it("gives a format that is detected before the built-in ones, and can be named", () => {
    const formats = [
      defineFormat({ ...till, samples: [{ text: "! till 3 jam", records: [{ fields: { till: 3 } }] }] }),
    ];
    const wanted = [{ level: "error", message: "jam", format: "till" }];
    expect(parse("! till 3 jam", { formats })).toMatchObject(wanted);
    expect(parse("! till 3 jam", { formats, inputFormat: "till" })).toMatchObject(wanted);
    expect(parse(`${"[INFO] up\n".repeat(1200)}! till 3 jam`, { formats }).slice(-1)).toMatchObject(wanted);
  });

  it.each([
    [
      { samples: [{ text: "! tull 3 jam", records: [{}] }] },
      'sample 1 stops matching at line 1, column 4, where the pattern expects "i"',
    ],
    [
      { samples: [{ text: "! till 3 jam", records: [{ level: "info" }] }] },
      'sample 1 gives "error" as the level of record 1, not "info"',
    ],
    [{ nearMisses: ["x", ". till 4 ok"] }, "near miss 2 matches"],
    [{ levels: { "!": "loud" } }, '"loud" is no level'],
    [{ pattern: [] }, "its pattern must be"],
    [{ pattern: "(" }, "the pattern is not a valid regex"],
  ])("refuses %j", (change, cause) =>
    expect(() => defineFormat({ ...till, ...change })).toThrow(`format "till": ${cause}`),
  );
});

describe("diagnose", () => {
  it("gives the share matched, and where the first garbled line stops matching, with none of its text", () => {
    const diagnosis = diagnose("[INFO] up\n\n[INFO] on\n  more\n[WARN hunter2\n");
    expect(diagnosis).toMatchObject({ format: "bracket", lines: 4, matched: 3, share: 0.75 });
    expect(diagnosis.unmatched).toEqual({ line: 5, column: 7, format: "bracket", expected: '"]"' });
    expect(JSON.stringify(diagnosis)).not.toContain("hunter2");
  });

  it("shows an inferred layout", () => {
    expect(diagnose(`${T} | INFO | shop.db | up`).formats).toEqual([
      { name: "generic", lines: 1, pattern: "<time> | <level> | <logger> | <message>" },
    ]);
  });

  it("points into broken JSON", () => {
    expect(diagnose('{"level":"info","msg":"a"}\n{"msg":"b" "c"}').unmatched).toMatchObject({ line: 2, column: 12 });
  });
});

describe("what Logstash's users expect of grok", () => {
  const access = '192.0.2.7 - - [04/Mar/2025:10:00:00 +0000] "GET /a HTTP/1.1" 200 5 "-" "curl/8"';
  const time = "2025-03-04T10:00:00Z";

  it.each([
    ["%{COMBINEDAPACHELOG}", access, { fields: { clientip: "192.0.2.7", verb: "GET", response: 200, status: 200 } }],
    ["%{SYSLOGLINE}", `${time} web1 cron[4]: tick`, { time, message: "tick", fields: { program: "cron" } }],
    [
      "%{SYSLOG5424LINE}",
      `<131>1 ${time} gw vpn - - [a b="]"] up`,
      { level: "error", fields: { syslog5424_msg: "up" } },
    ],
    ["%{HTTPD_ERRORLOG}", "[Tue Mar 04 10:00:00 2025] [core:warn] [pid 4] AH01: x", { time, level: "warning" }],
    ["%{TOMCATLOG}", "2025-03-04 11:00:00 +0100 | ERROR | a.B - gone", { time, fields: { class: "a.B" } }],
    ["%{NUMBER:n:int} (?<[a][b]>\\w)", "-1.9 x", { fields: { n: -1, "a.b": "x" } }],
  ])("%s", (pattern, line, record) => {
    expect(parse(line, { pattern })).toMatchObject([record]);
  });
});
