import { describe, expect, test } from "vitest";
import { auditOf, LOGS } from "../../test/audit-of.ts";
import { createByteCleaner } from "../clean/byte-cleaner.ts";
import { credentialIn } from "../redact/credential.ts";
import { encodeText } from "../text/utf8.ts";
import { createAudit } from "./audit/index.ts";
import { failsCheck } from "./baseline.ts";
import { mergeReports } from "./merge.ts";
import { readReport } from "./read.ts";
import { renderReport } from "./render/index.ts";

const TOKEN = ["ghp", "q7Lm2Xv9Rt4Kb8Nw3Zs6Hd1Jf5Cg0PyAe7Ui"].join("_");
const SUSPECT = "[INFO] derived from Zk3v9Qw1Lr8Tb5Xn\n";
const listing = { options: { listSuspects: true } };

describe("under the cap", () => {
  const log = `${"[INFO] \x1b[1m password=Kite42blue\n".repeat(60)}[INFO] ${TOKEN}\n#?!\n[INFO] to nina@example.com\n`;
  const rules = (maxFindings) =>
    auditOf({ log }, { maxFindings, options: { pii: ["email"] } }).files[0].findings.map(({ kind, rule }) =>
      kind === "secret" ? rule : kind,
    );

  test("every rule gets a place, and the gravest get the rest", () => {
    expect(rules(undefined).filter((rule) => rule !== "password")).toEqual([
      "artifact",
      "github-token",
      "garbled",
      "personal",
    ]);
    expect(rules(undefined)).toHaveLength(50);
  });

  test("with fewer places than rules, the gravest have them", () => {
    expect([rules(3), rules(0)]).toEqual([["password", "github-token", "personal"], []]);
  });
});

describe("the rotation list", () => {
  const password = "Kite&42/blue";
  test.each([
    `"${password}"`,
    encodeURIComponent(password),
    encodeURIComponent(encodeURIComponent(password)),
    `Bearer ${password}`,
    btoa(password),
    btoa(`${password}\n`),
    `Basic ${btoa(`nina:${password}`)}`,
    btoa(`\0nina\0${password}`),
    Buffer.from(password).toString("hex"),
  ])("sees one credential in %s", (value) => expect(credentialIn(value, "password")).toBe(password));

  test.each(["Kite42blue", "100%sure", "414243444546474849", "9f2c41e07ab35d68c1f04e92", TOKEN])(
    "takes %s as it is",
    (value) => expect(credentialIn(value, "password")).toBe(value),
  );

  test("has one entry for a private key and a diff that adds it", () => {
    const [begin, end] = ["BEGIN", "END"].map((edge) => `-----${edge} EC PRIVATE ${"KEY"}-----`);
    const lines = [begin, "bWFkZS11cCBrZXk".repeat(4), `+${"bWFkZS11cCBrZXk".repeat(4)}`, "ZW5k", end];
    const [key, diff] = ["", "+"].map((mark) => lines.map((line) => `${mark}${line}\n`).join(""));
    expect(auditOf({ key, diff }).rotation.secrets).toMatchObject([{ count: 2 }]);
  });

  test("has one entry for a password and the header that wraps it, and each finding has its fingerprint", () => {
    const { rotation, files } = auditOf({
      b: `up\nAuthorization: Basic ${btoa("nina:Kite42blue")}\n`,
      c: "password=Kite42blue\n",
    });
    expect(rotation.secrets).toMatchObject([{ rule: "password", count: 2, first: { file: "b", line: 2 } }]);
    expect(files.map(({ findings }) => findings[0].fingerprint)).toEqual(
      Array(2).fill(rotation.secrets[0].fingerprint),
    );
  });

  test("gives the names of a secret, cleaned, and counts each known value", () => {
    const options = { pii: ["email"] };
    const known = ["DB", "UNSEEN", "PORT"].map((name) => ({ name, searched: name !== "PORT" }));
    const audit = createAudit({ options, rotation: true, known, command: "clean" });
    const [block] = createByteCleaner(options).push(encodeText("password=Kite42blue\npassword=Kite42blue\nup\nup\n"));
    const names = [{ name: "nina@example.com_password" }, { name: "DB_PASSWORD", known: ["DB"] }];
    audit.file("a").push({ ...block, edits: block.edits.map((edit, at) => ({ ...edit, ...names[at] })) });
    const report = audit.report();
    expect(report.rotation.secrets[0].names).toEqual(["DB", "DB_PASSWORD", expect.not.stringContaining("nina")]);
    expect(renderReport(report)).toContain(
      "Known values: 3\n  DB: 1 copy removed\n  PORT: not searched, since it is too short or too common\n  UNSEEN: 0 copies removed\n",
    );
    expect(renderReport(report, "html")).toMatch(/1 known value<\/a> could not be searched.*1 copy removed/s);
  });
});

describe("an all-clear", () => {
  test("has the number of unreviewed suspects beside it, and fails nothing", () => {
    const report = auditOf({ a: SUSPECT.repeat(2), b: "" }, listing);
    expect([report.totals.suspects, failsCheck(report)]).toEqual([2, false]);
    expect(renderReport(report)).toContain("Nothing to clean. 2 unreviewed suspects.\n");
    expect(renderReport(report, "html")).toMatch(/What is uncertain.*2 unreviewed suspects/);
    expect(renderReport(report, "sarif")).toContain("2 unreviewed suspects");
    expect(renderReport(auditOf({ b: "" }, listing))).toMatch(/Nothing to clean\. 0 unreviewed suspects\.\n$/);
  });

  test.each(["text", "html", "sarif"])("is not given in %s when secrets were not looked for", (format) => {
    const rendered = renderReport(
      auditOf({ a: SUSPECT }, { options: { listSuspects: true, skip: ["secrets"] } }),
      format,
    );
    expect(rendered).toContain("Secrets were not looked for.");
    expect(rendered).not.toMatch(/nothing to clean|nothing is in doubt|0 unreviewed/i);
  });
});

test("findings are counted by logging statement", () => {
  const log = (user) => `[INFO] connecting as ${user} with password=Kite42blue\n[WARN] é pushing with ${TOKEN}\n`;
  const report = auditOf({ b: log("nina") + log("olaf"), a: `up\n${log("pia").split("\n")[0]}` }, { by: "statement" });
  expect(renderReport(report).split("\n").slice(0, 4)).toEqual([
    "connecting as <*> with password=<?>",
    "  secret (password): 3 times, first at a:2",
    "<*> pushing with <?>",
    "  secret (github-token): 2 times, first at b:2",
  ]);
});

describe("against a baseline", () => {
  const old = "[INFO] \x1b[1m password=Kite42blue for nina@example.com\n";
  const options = { pii: ["email"] };
  const baseline = auditOf({ "old.log": old }, { options });
  const checked = (log) => auditOf({ "new.log": log }, { options, baseline, maxFindings: 2 });

  test.each([
    [old, false],
    [`[INFO] up\n${old}${"[INFO] \x1b[1m token=Kite42blue\n".repeat(3)}`, false],
    [`${old}[INFO] password=Otter77red\n`, true],
    [`${old}[INFO] for olaf@example.com\n`, true],
    [`${old}[INFO] end-of-line1\n`, true],
  ])("%j fails: %s", (log, fails) => expect(failsCheck(checked(log))).toBe(fails));

  test("a new secret is listed, however many old ones stand before it", () => {
    const text = renderReport(checked(`${"[INFO] password=Kite42blue\n".repeat(9)}[INFO] password=Otter77red\n`));
    expect(text.match(/new\.log:\d+:\d+.*/g)).toEqual(["new.log:10:17: secret (password)"]);
    expect(text).toContain("New since the baseline: password 1\n");
  });

  test("another key, or a random one, is refused", () => {
    expect(() => auditOf({}, { baseline, options: { key: "ab".repeat(32) } })).toThrow(/a different key/);
    expect(() => auditOf({}, { baseline, randomKey: true })).toThrow(/this run has a random key/);
    expect(() => auditOf({}, { baseline: auditOf({ old }, { randomKey: true }) })).toThrow(/made with a random key/);
  });
});

test("all of this survives being saved, and merges to what one run gives", () => {
  const logs = { ...LOGS, "more.log": `${SUSPECT}[INFO] DB_PASSWORD=Otter77red\n` };
  const given = {
    ...listing,
    by: "statement",
    known: [{ name: "DB", searched: true }],
    baseline: auditOf({ a: LOGS["app.log"] }),
  };
  const parts = Object.entries(logs).map(([name, log]) =>
    readReport(renderReport(auditOf({ [name]: log }, given), "json")),
  );
  expect(mergeReports(parts.reverse())).toEqual(auditOf(logs, given));
});
