import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { parse } from "@logrinse/core";
import { formatRecords, mergeRecords } from "@logrinse/core/query";
import fc from "fast-check";
import { describe, expect, it, vi } from "vitest";
import { filesIn, folderWith, logrinse, startLogrinse } from "../../test/run-cli.ts";

const APP = `2025-03-04T10:00:00Z INFO User ada came in
2025-03-04T10:00:02Z ERROR login failed password=hunter2
\tat Login.check(Login.java:7)
`;
const WEB = `{"time":"2025-03-04T10:00:01Z","level":"info","msg":"served","status":200}
{"time":"2025-03-04T10:00:03Z","level":"warn","msg":"=slow","status":503,"late":true}
`;
const run = (args: string[], more = {}) =>
  logrinse(["parse", ...args], { cwd: folderWith({ "app.log": APP, "web.log": WEB, ...more }) });
const rows = (text: string) =>
  text
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));

describe("queries", () => {
  const log = [...Array(12).keys()].map((at) => `[${[1, 3, 11].includes(at) ? "ERROR" : "INFO"}] n${at}\n`).join("");
  const shown = (...args: string[]) =>
    run([...args, "--level", "error", "--keys", "message", "--format", "text"], { "n.log": log })
      .stdout.trim()
      .replaceAll("\n", " ");

  it("show the records around each hit once, and mark the gaps", () => {
    expect(shown("n.log", "-C", "1")).toBe("n0 n1 n2 n3 n4 -- n10 n11");
    expect(shown("n.log", "-B", "3", "--templates")).toBe("n0 n1 n2 n3 -- n8 n9 n10 n11");
  });

  it("take no context from another log", () => {
    expect(shown("n.log", "web.log", "-A", "1")).toBe("n1 n2 n3 n4 -- n11");
  });

  it("warn of a key only if no log has it", () => {
    const { stdout, stderr } = run(["app.log", "web.log", "--where", "stauts>=500 or late=true", "--quiet"]);
    expect(rows(stdout)).toMatchObject([{ message: "=slow" }]);
    expect(stderr).toBe('logrinse: warning: no record has the key "stauts"; did you mean "status"?\n');
  });

  it("shorten a huge field in text, unless it is asked for", () => {
    const files = { "big.log": `${JSON.stringify({ msg: "got", body: "x".repeat(5000) })}\n` };
    expect(run(["big.log", "--format", "text"], files).stdout).toMatch(/body=x{200}… \(4,800 more characters\)\n$/);
    expect(run(["big.log", "--format", "text", "--keys", "body"], files).stdout).toHaveLength(5006);
  });
});

describe("output", () => {
  it.each(["jsonl", "json", "csv", "logfmt", "short", "raw", "otlp"] as const)("as %s is the library's", (format) => {
    const options = { raw: format === "raw" };
    const records = [...parse(APP, { ...options, file: "app.log" }), ...parse(WEB, { ...options, file: "web.log" })];
    expect(run(["app.log", "web.log", "--format", format])).toMatchObject({
      status: 0,
      stdout: formatRecords(records, format),
    });
  });

  it("is an empty array when no record passes", () => {
    expect(run(["app.log", "--level", "fatal", "--format", "json"]).stdout).toBe("[]\n");
  });

  it("names the files in text, in one column", () => {
    expect(run(["app.log", "web.log", "--format", "text", "--merge", "--until", "2025-03-04T10:00:01Z"]).stdout).toBe(
      `2025-03-04 10:00:00.000 INFO    app.log User ada came in\n2025-03-04 10:00:01.000 INFO    web.log ${"served".padEnd(40)} status=200\n`,
    );
  });

  it("filters on fields and lines that it does not write", () => {
    expect(run(["web.log", "--where", "status>=500", "--grep", '"late"', "-k", "level"]).stdout).toBe(
      '{"level":"warning"}\n',
    );
    expect(rows(run(["web.log", "--grep", "late"]).stdout)[0]).not.toHaveProperty("raw");
  });

  it("hides secrets with --clean, even in the original lines", () => {
    expect(run(["app.log", "--clean", "--format", "raw"]).stdout).toBe(APP.replace("hunter2", "REDACTED-password"));
  });

  it("goes to a file, but never over an input or, unasked, over another file", () => {
    const cwd = folderWith({ "app.log": APP, old: "kept" });
    const to = (...args: string[]) => logrinse(["parse", "app.log", "-k", "line", "-o", ...args], { cwd });
    expect(to("app.log", "--force").stderr).toContain("its own input");
    expect(to("old").stderr).toContain("--force");
    expect(to("new").status).toBe(0);
    expect(filesIn(cwd)).toEqual({ "app.log": APP, old: "kept", new: '{"line":1}\n{"line":2}\n' });
  });

  it("gives alike messages one template id, wherever the format puts it", () => {
    const log = {
      "a.log": "[INFO] mail to ada é 1\n[INFO] disk full\n[INFO] mail to oke é 2\n[INFO] mail to lin é 3\n",
    };
    expect(rows(run(["a.log", "--templates"], log).stdout).map(({ template }) => template)).toEqual([1, 2, 1, 1]);
    expect(run(["a.log", "--where", "template=1", "-k", "message,template,line", "--format", "csv"], log).stdout).toBe(
      "message,template,line\nmail to ada é 1,1,1\nmail to oke é 2,1,3\nmail to lin é 3,1,4\n",
    );
  });
});

describe("trouble", () => {
  it("reads the other inputs, and what there is of a damaged one", () => {
    const { status, stdout, stderr } = run(["gone.log", "cut.gz", "web.log", "--format", "json"], {
      "cut.gz": gzipSync(APP).subarray(0, -8),
    });
    expect(JSON.parse(stdout)).toHaveLength(4);
    expect(stderr).toMatch(/gone\.log: .*\n.*cut\.gz: /);
    expect(status).toBe(2);
  });

  it("says which date order it assumed, unless it was told", () => {
    const log = { "a.log": "03/04/2025 08:00:00 INFO up\n" };
    expect(run(["a.log"], log).stderr).toMatch(/^a\.log: .*--date-order.*\n$/);
    expect(run(["a.log", "--date-order", "dmy", "-k", "time"], log)).toMatchObject({
      stdout: '{"time":"2025-04-03T08:00:00Z"}\n',
      stderr: "",
    });
  });

  it.each([
    [["--since", "soon"], "is not a time"],
    [["--format", "raw", "-k", "time"], "has no keys"],
    [["--follow", "--format", "csv"], "name them with --keys"],
  ])("refuses %j", (args, message) => {
    expect(run(["app.log", ...args])).toMatchObject({
      status: 2,
      stdout: "",
      stderr: expect.stringContaining(message),
    });
  });
});

it("merges more files than it opens at once, as the library does", () => {
  const line = (second: number, file: number) => `${new Date(second * 1000).toISOString()} INFO from ${file}\n`;
  const logs = Array.from({ length: 110 }, (_, file) => [
    `f${100 + file}x.log`,
    [3, 40, 77].map((base) => line(base + ((file * 7) % 37), file)).join(""),
  ]);
  const { stdout } = logrinse(["parse", "--merge", ...logs.map(([name]) => name)], {
    cwd: folderWith(Object.fromEntries(logs)),
  });
  expect(stdout).toBe(formatRecords([...mergeRecords(logs.map(([file, text]) => parse(text, { file })))], "jsonl"));
});

it("passes on a pipe's records before the pipe ends", async () => {
  const { child, done } = startLogrinse(["parse", "-k", "line", "--templates"]);
  let seen = "";
  child.stdout.on("data", (more) => {
    seen += more;
  });
  child.stdin.write(APP);
  await vi.waitFor(() => expect(seen).toBe('{"line":1}\n{"line":2}\n'), 60_000);
  child.stdin.end();
  expect((await done).status).toBe(0);
});

describe("threads change no byte", () => {
  const pad = "x".repeat(150);
  const months = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");
  const stamp = (at: number) => new Date(1_741_082_400_000 + at).toISOString();
  const kinds = {
    traces: (at: number, size: number) =>
      `${stamp(at)} ERROR job ${at} é\r\n${`\tat a.B${pad}(C.java:1)\r\n`.repeat(size)}`,
    "partial lines": (at: number, size: number) =>
      `${`${stamp(at)} stdout P ${pad}\n`.repeat(at % 200 < 100 ? size : 0)}${stamp(at)} std${size > 2 ? "out" : "err"} F done ${pad}\n`,
    "year rollovers": (at: number, size: number) =>
      `${months[Math.floor(at / 150) % 12]}  2 10:00:00 web1 job[${at}]: ran ${pad.repeat(size)}\n`,
  };

  it.each(Object.entries(kinds))("with %s at the blocks' edges", (_, record) => {
    const sizes = fc.array(fc.integer({ min: 1, max: 6 }), { minLength: 5, maxLength: 11 });
    fc.assert(
      fc.property(sizes, fc.boolean(), (pattern, piped) => {
        let text = "";
        for (let at = 0; text.length < 3_000_000; at++) text += record(at, pattern[at % pattern.length]);
        const cwd = folderWith({ "a.log": text });
        const args = [
          "parse",
          piped ? "-" : "a.log",
          "--year",
          "1990",
          "-k",
          "time,level,message,line",
          "-o",
          "out",
          "-j",
          "3",
        ];
        logrinse(args, { cwd, input: piped ? text : "" });
        const wanted = formatRecords(parse(text, { year: 1990 }), "jsonl", {
          keys: ["time", "level", "message", "line"],
        });
        return readFileSync(`${cwd}/out`, "utf8") === wanted;
      }),
      { seed: 6, numRuns: 2, endOnFailure: true },
    );
  });

  it("when merging, mining templates and spooling a table", () => {
    const log = (offset: number) => Array.from({ length: 7000 }, (_, at) => kinds.traces(at * 2 + offset, 4)).join("");
    const cwd = folderWith({ "a.log": log(0), "b.log": log(1) });
    const [one, three] = ["1", "3"].map(
      (jobs) => logrinse(["parse", ".", "--merge", "--templates", "--format", "tsv", "-j", jobs], { cwd }).stdout,
    );
    expect(one === three).toBe(true);
    const jobs = one
      .split("\n")
      .slice(1, -1)
      .map((row) => Number(/job (\d+)/.exec(row)?.[1]));
    expect(jobs).toEqual(Array.from({ length: 14_000 }, (_, at) => at));
  });
});
