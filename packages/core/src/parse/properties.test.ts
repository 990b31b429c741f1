import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { createBlockSplitter, parseBlock } from "../engine.ts";
import { knownFormat, listFormats } from "../formats/catalog.ts";
import { LEVELS } from "../levels/levels.ts";
import { encodeText } from "../text/utf8.ts";
import { createLineClassifier } from "./classifier.ts";
import { createParser, parse } from "./index.ts";

const settings = { seed: 20250304, numRuns: 100 };
const options = { raw: true, mtime: Date.UTC(2025, 5, 1) };
const samples = listFormats()
  .filter(({ name }) => !knownFormat(name)?.document)
  .flatMap((format) => format.samples.map(({ text }) => text));
const oddLines = [
  ...["", "  ", "\tat a.B.c(B.java:3)", "Traceback (most recent call last):", "KeyError: 'é'", "#?! 😀 garbled", "}"],
  ...[
    '{"level":"info","msg":"cut',
    "[USER] ines ",
    "-----BEGIN CERTIFICATE-----",
    "\x1b[0m",
    "a\u2028b",
    "plain words",
  ],
];
const lineEnd = fc.constantFrom("\n", "\n", "\r\n", "\r");

/** A log in a few formats, with odd lines and mixed line ends. */
const logs = fc.uniqueArray(fc.constantFrom(...samples), { minLength: 1, maxLength: 3 }).chain((chosen) => {
  const piece = fc.oneof({ weight: 3, arbitrary: fc.constantFrom(...chosen) }, fc.constantFrom(...oddLines));
  return fc
    .tuple(fc.array(fc.tuple(piece, lineEnd), { maxLength: 25 }), fc.option(piece, { nil: "" }))
    .map(([pieces, last]) => pieces.flat().join("") + last);
});
const sizes = fc.array(fc.integer({ min: 1, max: 90 }), { minLength: 1, maxLength: 5 });

function chunked(whole, lengths) {
  const chunks = [];
  for (let at = 0; at < whole.length; at += chunks.at(-1).length) {
    chunks.push(whole.slice(at, at + lengths[chunks.length % lengths.length]));
  }
  return chunks;
}

const through = (reader, chunks) => [...chunks.flatMap((chunk) => reader.push(chunk)), ...reader.end()];

describe("any log", () => {
  it("gives the same records under any chunking", () => {
    const property = fc.property(logs, sizes, (text, lengths) => {
      expect(through(createParser(options), chunked(text, lengths))).toEqual(parse(text, options));
    });
    fc.assert(property, settings);
  });

  it.each(["at rest", "live"])("has each line in exactly one record, unless it is blank or a header, %s", (mode) => {
    const property = fc.property(logs, sizes, (text, lengths) => {
      const run = (reader) => {
        const live = { push: (chunk) => [...reader.push(chunk), ...reader.flush()], end: reader.end };
        return through(mode === "live" ? live : reader, chunked(text, lengths));
      };
      const lines = text === "" ? [] : text.replace(/(?:\r\n?|\n)$/, "").split(/\r\n?|\n/);
      const kinds = run(createLineClassifier(options));
      expect(kinds.map(({ line }) => line)).toEqual(lines.map((_, at) => at + 1));

      const records = run(createParser(options));
      const filled = (list) => list.filter((line) => line.replaceAll("\x1b[0m", "").trim() !== "").sort();
      const kept = lines.filter((_, at) => kinds[at].kind !== "header");
      expect(filled(records.flatMap(({ raw }) => raw.split("\n")))).toEqual(filled(kept));
      for (const { line, raw } of records) expect(raw.split("\n")[0]).toBe(lines[line - 1]);
      expect(records.map(({ line }) => line)).toEqual(records.map(({ line }) => line).sort((a, b) => a - b));
    });
    fc.assert(property, settings);
  });

  it("loses no record at or above the level that the caller asks for", () => {
    const value = fc.constantFrom(
      '"info"',
      '"error"',
      "30",
      "50",
      '"odd"',
      '{"level":"debug"}',
      '"\\"level\\":\\"info\\""',
    );
    const pair = fc
      .tuple(fc.constantFrom("level", "severity", "msg", "s", "log"), value)
      .map(([key, v]) => `"${key}":${v}`);
    const line = fc.oneof(
      { weight: 5, arbitrary: fc.array(pair, { maxLength: 4 }).map((pairs) => `{${pairs}}`) },
      fc.constantFrom(...oddLines, "2025-03-04 10:00:00 ERROR text"),
    );
    const severe = (records) => records.filter(({ level }) => LEVELS[level].severity >= LEVELS.error.severity);
    const property = fc.property(fc.array(line, { maxLength: 20 }), (lines) => {
      const text = '{"level":"info","msg":"up"}\n'.repeat(20) + lines.join("\n");
      const hinted = parse(text, { ...options, minLevel: "error" });
      expect(severe(hinted)).toEqual(severe(parse(text, options)));
      expect(hinted.length).toBeLessThan(parse(text, options).length);
    });
    fc.assert(property, settings);
  });
});

it("gives a long log the same heads whether or not its fields are read", () => {
  const text = "<11>Mar  4 10:00:00 web1 sshd[41]: closed\n".repeat(6000);
  const last = (fields) => ({ ...parse(text, { ...options, fields }).at(-1), fields: {} });
  expect(last(false)).toEqual(last(true));
});

const MONTHS = ["Nov", "Dec", "Dec", "Jan", "Dec", "Jan", "May", "Sep", "Feb"];
const TRACE = "ERROR failed\njava.io.IOException: gone\nand more of its message\n\n\tat a.B.c(B.java:3)";
const iso = (at) => new Date(Date.UTC(2025, 2, 4) + at * 700).toISOString();
const cri = (at, rest) => `${iso(at)} ${rest}`;

/** Long logs in which something always crosses an edge. Each makes its lines from their number and a die. */
const LONG_LOGS = {
  "traces and CRLF": (at, die) => `${iso(at)} ${die < 2 ? TRACE : "INFO café 😀"}\r`,
  "years rolling over": (at) => `${MONTHS[Math.floor(at / 130) % 9]} 28 10:00:00 web1 cron[${at}]: tick`,
  "changing W3C columns": (at, die) =>
    at === 0 || die === 0 ? `#Fields: date time c${at}\n2025-03-04 10:00:00 x` : `2025-03-04 10:00:00 ${at}`,
  "partial lines": (at) =>
    at % 400 < 9
      ? cri(at, at % 2 ? "stderr F [WARN] between" : "stdout P [INFO] part")
      : cri(at, "stdout F [INFO] whole"),
  "interleaved services": (at, die) =>
    `app-${die % 3}  | ${die < 2 && at % 300 < 50 ? "\tat a.B.c(B.java:3)" : "[INFO] up"}`,
  "heads of several lines": (at, die) =>
    `${die < 5 ? `# Time: ${iso(at)}\n` : ""}# User@Host: a[a] @ h []\nSET timestamp=1741082400;\nSELECT ${at};`,
  "JSON, big integers and junk": (at, die) =>
    die === 0 ? "junk" : `{"level":"info","msg":"m","id":${at}9007199254740993}`,
  "a table whose cells take several lines": (at, die) =>
    at === 0
      ? "time;level;message"
      : `${iso(at)};INFO;${["stray;cell", '"a\n\n""b"";c"', '"never closed'][die] ?? "up"}`,
  "an indented array": (at, die) =>
    at === 0
      ? "["
      : `  {\n    "time": "${iso(at)}",\n    "list": [\n      {\n      }\n    ]${die === 0 ? "" : "\n  },"}`,
  "OTLP lines": (at) => `{"resourceLogs":[{"scopeLogs":[{"logRecords":[{"body":{"stringValue":"${at}"}},{}]}]}]}`,
  "journal entries": (at, die) => `__CURSOR=${at}\nMESSAGE${die < 2 ? "\n\x04\0\0\0\0\0\0\0a\n\nb" : "=up"}\n`,
  "no format": (_, die) => (die < 2 ? "" : "  some words"),
  "one endless record": (at) => (at % 1500 === 0 ? `${iso(at)} INFO dump` : `  line ${at}`),
};

describe.each(Object.entries(LONG_LOGS))("blocks of a log with %s", (_, lineAt) => {
  it("give the records of the whole, in any order of work", () => {
    const dice = fc.array(fc.nat(9), { minLength: 37, maxLength: 37 });
    let cut = 0;
    const property = fc.property(
      dice,
      fc.integer({ min: 17_000, max: 30_000 }),
      fc.nat(40),
      (rolls, blockBytes, slow) => {
        const text = Array.from({ length: 4500 }, (_, at) => lineAt(at, rolls[at % 37])).join("\n");
        const splitter = createBlockSplitter(options, blockBytes);
        const pushed = chunked(encodeText(text), [4099]).flatMap((chunk, at) => [
          ...splitter.push(chunk),
          ...(at === slow ? splitter.release() : []),
        ]);
        const blocks = [...pushed, ...splitter.end()];
        cut += blocks.filter((block) => block.start).length;
        const results = blocks.toReversed().map((block) => {
          const records = [];
          parseBlock(structuredClone(block), options, (record) => records.push(JSON.stringify(record)));
          return records;
        });
        const whole = parse(text, options).map((record) => JSON.stringify(record));
        expect(results.toReversed().flat().join("\n") === whole.join("\n")).toBe(true);
      },
    );
    fc.assert(property, { ...settings, numRuns: 2, endOnFailure: true });
    if (lineAt !== LONG_LOGS["one endless record"]) expect(cut).toBeGreaterThan(0);
  });
});
