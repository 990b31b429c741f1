import { describe, expect, it } from "vitest";
import { MAX_RECORD_BYTES } from "../text/limits.ts";
import { createLineClassifier, createTimeFinder } from "./classifier.ts";
import { createParser, parse } from "./index.ts";

const T = "2025-03-04T10:00:00Z";
const messages = (text, options) => parse(text, options).map(({ message }) => message);

function kinds(text) {
  const classifier = createLineClassifier();
  return [...classifier.push(text), ...classifier.end()].map(({ kind }) => kind);
}

describe("a trace stays with its record", () => {
  it.each(
    Object.entries({
      Java: "java.lang.IllegalStateException: two\nlines\n\tat a.B.c(B.java:3)\n\nCaused by: a.Gone: x\n\t... 1 more",
      Python:
        'Traceback (most recent call last):\n  File "a.py", line 1\nshop.Gone: 7\n\nDuring handling of the above exception, another exception occurred:',
      Go: "panic: nil map\n\ngoroutine 1 [running]:\nmain.(*Shop).open(0x1, {0x2, 0x3})\n\t/src/main.go:9 +0x1d\ncreated by main.main\nexit status 2",
      ".NET":
        "System.IO.IOException: gone\n ---> System.Exception: x\n   at Shop.Open()\n--- End of stack trace from previous location ---",
      Node: "/srv/a.js:3\nthrow error;\n^\n\nTypeError: no\n    at open (/srv/a.js:3:9) {\n  code: 7\n}\n\nNode.js v20.1.0",
    }),
  )("in %s", (_, trace) => {
    for (const head of [`${T} ERROR failed`, "[ERROR] failed", '{"level":"error","msg":"failed"}']) {
      expect(messages(`${head}\n${trace}\n\n${head}\n`)).toEqual([`failed\n${trace}`, "failed"]);
      expect(kinds(`${head}\n${trace}`)).not.toContain("garbled");
    }
  });
});

describe("a garbled line", () => {
  it("stays with the record above in a timestamped text format", () => {
    const text = `${T} INFO a\n#?!\n${T} INFO b`;
    expect([messages(text), kinds(text)]).toEqual([
      ["a\n#?!", "b"],
      ["head", "garbled", "head"],
    ]);
  });

  it.each(["[INFO] a", `{"time":"${T}","msg":"a"}`, `time=${T} msg=a`])("is a record of its own below %s", (head) => {
    expect(parse(`${head}\n#?!\n${head}`)[1]).toEqual({
      level: "unknown",
      message: "#?!",
      fields: {},
      format: "unparsed",
      line: 2,
    });
  });

  it("does not exist in a text with no format, even one that holds a head", () => {
    const text = `${"Some words.\n  More words.\n".repeat(15)}[NOTE] one head\nThe end.`;
    expect(new Set(kinds(text))).toEqual(new Set(["head"]));
    expect(parse(text)).toHaveLength(32);
  });
});

describe("detection", () => {
  it("reads each line of a file that mixes formats, also past the sample", () => {
    const mixed = [
      '{"level":"warn","msg":"m"}',
      "Mar  4 10:00:00 web1 cron: m",
      "[ERROR] m",
      "04.03.2025 10:00:00 DEBUG m",
    ];
    for (const count of [3, 1500]) {
      const records = parse(`${T} INFO m\n`.repeat(count) + mixed.join("\n")).slice(count);
      expect(records.map(({ level, message }) => `${level} ${message}`)).toEqual([
        "warning m",
        "unknown m",
        "error m",
        "debug m",
      ]);
    }
  });

  it("is not defeated by a long banner, blank lines or NUL padding", () => {
    const text = `${"* Welcome to the shop *\n".repeat(200)}${"\n".repeat(5000)}${"\0".repeat(99_999)}${`${T} INFO a\n\tb\n`.repeat(3)}`;
    expect(parse(text).slice(200)).toMatchObject(Array(3).fill({ time: T, level: "info", message: "a\n\tb" }));
  });

  it.each([
    `${T} Connection ERROR seen`,
    `${T} error count reset`,
    "Mar  4 10:00:00 web1 shop: ERROR no stock",
    `${T} I think so`,
  ])("takes no level from the message of %s", (line) => expect(parse(line)).toMatchObject([{ level: "unknown" }]));

  it("keeps a sentence whole when its time is inside it", () => {
    const line = "Backup of home finished at 2025-03-04 10:00:00 with no faults";
    expect(parse(`${line}\n${line}`)[0]).toMatchObject({ time: T, message: line });
  });

  it("takes no column of ids for epochs", () => {
    expect(parse("1000000007 lamp\n1999999991 desk\n1500000003 rug").map(({ time }) => time)).toEqual(
      Array(3).fill(undefined),
    );
  });

  it("keeps a name with spaces in its column", () => {
    const lines = ["a.exe", "b.exe *64", "a.exe", "c.exe", "Photo Agent"].map((name) => `${T} ${name} - opened a link`);
    expect(messages(lines.join("\n"))).toEqual(Array(5).fill("opened a link"));
  });

  it("refuses bad options at once", () => {
    expect(() => createParser({ inputFormat: "jsno" })).toThrow(/no format is named "jsno": use one of .*json/);
    expect(() => createParser({ timezone: "Mars/Olympus" })).toThrow(/unknown time zone "Mars\/Olympus"/);
  });
});

describe("JSON", () => {
  it("keeps every digit of a big integer, and can still be stringified", () => {
    const [record] = parse(
      '{"msg":"9007199254740993","id":9007199254740993,"a":[{"b":-18446744073709551615}],"f":1e21,"time":1741082400000000001}',
    );
    expect(record.fields).toEqual({ id: 9007199254740993n, a: [{ b: -18446744073709551615n }], f: 1e21 });
    expect(record.time).toBe("2025-03-04T10:00:00.000000001Z");
    expect(JSON.parse(JSON.stringify(record)).fields.id).toBe("9007199254740993");
  });

  it.each(['{"msg":"a","__proto__":{"x":1}}', "msg=a __proto__=1"])("takes __proto__ as data in %s", (line) => {
    const [{ fields }] = parse(line);
    expect([Object.keys(fields), Object.getPrototypeOf(fields)]).toEqual([["__proto__"], Object.prototype]);
  });

  it("is read when every line is indented, but not from under a text record", () => {
    const line = '  {"level":"info","msg":"a"}';
    expect(messages(`${line}\n${line}`)).toEqual(["a", "a"]);
    expect(messages(`${T} INFO got\n${line}`)).toEqual([`got\n${line}`]);
  });

  it("falls back to plain text past the limit on nesting", () => {
    const deep = `{"msg":"a","x":${"[".repeat(100_000)}${"]".repeat(100_000)}}`;
    expect(parse(`{"level":"info","msg":"a"}\n${deep}`)[1]).toMatchObject({ format: "unparsed", message: deep });
  });
});

describe("envelopes", () => {
  const cri = (...lines) => lines.map((line) => `${T} ${line}\n`).join("");

  it("rejoin each stream's partial lines, in the order of their starts", () => {
    expect(messages(cri("stdout P up", "stderr F low", "stdout P lo", "stdout F ad", "stdout P cut"))).toEqual([
      "upload",
      "low",
      "cut",
    ]);
  });

  it("keep a trace with its own service's record", () => {
    const text = "a-1  | [ERROR] failed\nb-1  | [INFO] up\na-1  | \tat a.B.c(B.java:3)\nb-1  | words";
    expect(messages(text)).toEqual(["failed\n\tat a.B.c(B.java:3)", "up", "words"]);
  });

  it("are not seen in a shipper's copy of Docker's keys, whose lines have lost their ends", () => {
    expect(messages(`{"log":"up","stream":"stdout","time":"${T}"}\n`.repeat(3))).toEqual(["up", "up", "up"]);
  });

  it("give their time to a line whose own has no year", () => {
    expect(parse(cri("stderr F I0304 11:00:00.000001 1 a.go:1] up"))).toMatchObject([{ time: T, format: "klog" }]);
  });
});

describe("a live log", () => {
  it("gives its first record when flushed, and each later one as the next starts", () => {
    const parser = createParser();
    expect(parser.push(`${T} INFO a\n${T} IN`)).toEqual([]);
    expect(parser.flush()).toMatchObject([{ message: "a" }]);
    expect(parser.push(`FO b\n\tmore\n${T} INFO c\n`)).toMatchObject([{ message: "b\n\tmore", line: 2 }]);
  });

  it("is not taken for plain text for good because of its banner", () => {
    const parser = createParser();
    parser.push("Starting\n");
    parser.flush();
    expect([...parser.push("[INFO] a\n  more\n"), ...parser.flush()]).toMatchObject([
      { level: "info", message: "a\n  more" },
    ]);
  });
});

describe("limits", () => {
  it("gather a head and very many continuation lines", () => {
    const [record, ...others] = parse(`${T} ERROR x\n${"\tat a\n".repeat(300_000)}`);
    expect([record.message.length, others]).toEqual([1 + 6 * 300_000, []]);
  });

  it.each(["one line", "many lines"])("go on in a further record past the largest size, in %s", (shape) => {
    const piece = shape === "one line" ? "x".repeat(2 ** 20) : `\n ${"x".repeat(2 ** 20)}`;
    const parser = createParser();
    const records = [`${T} ERROR y`, ...Array(65).fill(piece), `\n${T} INFO z`]
      .flatMap((text) => parser.push(text))
      .concat(parser.end());
    expect(records.map(({ format, level }) => `${format} ${level}`)).toEqual([
      "generic error",
      "unparsed unknown",
      "generic info",
    ]);
    expect(records[0].message.length).toBeLessThanOrEqual(MAX_RECORD_BYTES);
    expect(records[0].message.length + records[1].message.length).toBeGreaterThan(65 * 2 ** 20);
  });
});

it("finds the time of a line alone", () => {
  const lines = [`${T} INFO a`, `{"log":"a\\n","stream":"stdout","time":"${T}"}`, `${T} stdout F a`, "\tat a"];
  expect(lines.map(createTimeFinder())).toEqual([T, T, T, undefined]);
});
