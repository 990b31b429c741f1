import { createRequire } from "node:module";
import Ajv from "ajv";
import { expect, test } from "vitest";
import { auditOf, LOGS } from "../../../test/audit-of.ts";
import { renderReport, streamReport } from "./index.ts";
import { sarifOf } from "./sarif.ts";

const HOSTILE = {
  '<script>"a b"#?%\x1b[2J\n\u202e\ud800.log': "password=Kite42blue",
  "C:\\logs\\[a].log": null,
  "/var/log/é.log": "end-of-line1",
};

test("text lists each file's counts and places, the totals and the fix", () => {
  const report = auditOf(
    { "db/old.log": LOGS["db/old.log"], "ok.log": "", "core.bin": null },
    { rotation: false, maxFindings: 1 },
  );
  expect(renderReport(report, "text", { fix: "logrinse clean db/" }).split("\n")).toEqual([
    "db/old.log: 2 lines, 2 secrets",
    "  db/old.log:1:38: secret (password)",
    "  and 1 more",
    "ok.log: 0 lines",
    "",
    "core.bin: skipped: binary",
    "",
    "Total: 2 files, 2 lines, 0 garbled lines, 0 run-together records, 0 artifacts, 2 secrets, 0 quoted passwords; 1 file skipped",
    "By rule: password 2",
    "To fix: logrinse clean db/",
    "",
  ]);
});

test("text suggests no fix where there is nothing to clean", () => {
  expect(renderReport(auditOf({ a: "ok" }), "text", { fix: "logrinse clean a" })).toMatch(/\nNothing to clean\.\n$/);
});

test("a file's name cannot steer a terminal", () => {
  for (const format of ["text", "json", "sarif"])
    expect(renderReport(auditOf(HOSTILE), format)).not.toMatch(/[\x1b\u202e]/);
});

test("the page keeps a file's name as text, and loads and runs nothing", () => {
  const page = renderReport(auditOf({ ...LOGS, ...HOSTILE }), "html");
  expect(page).toContain("&#60;script&#62;&#34;a b");
  expect(page).not.toMatch(/<script|<link|src=|url\(|@import|href="[^#]/);
});

test("the page draws bars to scale, and every link has its section", () => {
  const page = renderReport(
    auditOf({ a: "password=Kite42blue\n".repeat(4), b: "password=Otter77red\n", c: null }),
    "html",
  );
  expect(page).toMatch(/<span>a<\/span>.*width:100\.00%.*\n<span>b<\/span>.*width:25\.00%/);
  const links = [...page.matchAll(/href="#(\w+)"/g)].map(([, id]) => id);
  expect(new Set(links)).toEqual(new Set([...page.matchAll(/<section id="(\w+)"/g)].map(([, id]) => id)));
});

test("SARIF passes the 2.1.0 schema, whatever the files are called", () => {
  const schema = createRequire(import.meta.url)("@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json");
  const validate = new Ajv({ schemaId: "auto", format: "full", validateSchema: false, meta: false }).compile(schema);
  const given = { options: { pii: "all" }, standard: ["long"], maxFindings: 9, toolVersion: "1.0.0" };
  for (const report of [auditOf({ ...LOGS, ...HOSTILE }, given), auditOf({})]) {
    const sarif = JSON.parse(renderReport(report, "sarif"));
    validate(sarif);
    expect(validate.errors).toBeNull();
    expect(validate({ ...sarif, runs: [{ ...sarif.runs[0], columnKind: "bytes" }] })).toBe(false);
  }
});

test("a SARIF result has its rule, level and exact place", () => {
  const [run] = JSON.parse(renderReport(auditOf({ "my logs/a.log": "é password=Kite42blue" }), "sarif")).runs;
  const region = { startLine: 1, startColumn: 12, endColumn: 22 };
  const locations = [{ physicalLocation: { artifactLocation: { uri: "my%20logs/a.log" }, region } }];
  expect(run.results).toMatchObject([{ ruleId: "secret/password", ruleIndex: 0, level: "error", locations }]);
  expect(run.tool.driver.rules).toMatchObject([{ id: "secret/password" }]);
});

test("a large SARIF report lists the gravest findings of every log, and counts the rest", () => {
  const report = auditOf({ "a.log": `${"\x1b[31m[INFO] up\n".repeat(49)}[INFO] password=Kite42blue\n` });
  const files = Array.from({ length: 625 }, (_, index) => ({ ...report.files[0], file: `${index}.log` }));
  const [run] = JSON.parse(renderReport({ ...report, files }, "sarif")).runs;
  expect(run.results.length).toBe(25_000);
  expect(run.results.filter(({ level }) => level === "error").length).toBe(625);
  expect(run.invocations[0].toolExecutionNotifications[0].message.text).toBe("Not listed: 10 more findings.");
});

test("SARIF never has more than 25,000 results, and no rule or grave finding gives way to a lesser one", () => {
  const report = auditOf({ a: "[INFO] \x1b[31m up\n", b: "password=Kite42blue\n" });
  const files = Array.from({ length: 25_010 }, (_, index) => ({
    ...report.files[Number(index >= 20)],
    file: `${index}`,
  }));
  const { results } = sarifOf({ ...report, files }).runs[0];
  const levels = Array.from(results, ({ level }) => level);
  expect([levels.length, levels.filter((level) => level === "error").length]).toEqual([25_000, 24_990]);
});

test("SARIF has what GitHub requires, and a result keeps its fingerprint when its line moves", () => {
  const runOf = (logs) => JSON.parse(renderReport(auditOf(logs), "sarif")).runs[0];
  const twice = "password=Kite42blue\n".repeat(2);
  const run = runOf({ a: twice });
  const hashes = ({ results }) => results.map((result) => result.partialFingerprints.primaryLocationLineHash);
  expect(new Set(hashes(run)).size).toBe(2);
  expect(hashes(runOf({ a: `up\n${twice}` }))).toEqual(hashes(run));
  expect(run.results[1].locations[0].physicalLocation.region.endLine).toBe(2);
  expect(run.tool.driver.rules).toMatchObject([
    { fullDescription: { text: expect.any(String) }, properties: { "security-severity": "8.0" } },
  ]);
  expect([run, runOf({ a: null })].map(({ invocations }) => invocations[0].executionSuccessful)).toEqual([true, false]);
});

test("a long report comes in short pieces, which join to the JSON of the whole", () => {
  const report = auditOf(LOGS);
  const long = {
    ...report,
    files: Array.from({ length: 900 }, (_, index) => ({ ...report.files[0], file: `${index}` })),
  };
  for (const format of ["text", "json", "html", "sarif"]) {
    const lengths = Array.from(streamReport(long, format), ({ length }) => length);
    expect(lengths.length > 3 && Math.max(...lengths) < 50_000, format).toBe(true);
  }
  expect(renderReport(long, "json")).toBe(`${JSON.stringify(long)}\n`);
  const sarif = renderReport(report, "sarif");
  expect(sarif).toBe(`${JSON.stringify(JSON.parse(sarif), undefined, 2)}\n`);
});

test.each([
  [["/var/log/app/a.log", "/var/log/app/db/b.log"], "/var/log/app/", "db/b.log"],
  [["logs/app1/a.log", "logs/app2/a.log"], "logs/", "app2/a.log"],
  [["/a/x.log", "/b/x.log"], undefined, "/b/x.log"],
])("the page gives the folder of %j once", (names, folder, last) => {
  const page = renderReport(auditOf(Object.fromEntries(names.map((name) => [name, "password=Kite42blue"]))), "html");
  expect(/named from <code>(.*?)</.exec(page)?.[1]).toBe(folder);
  expect(page).toContain(`<span class="path">${last}</span>`);
  if (folder) expect(page.split(folder)).toHaveLength(2);
});
