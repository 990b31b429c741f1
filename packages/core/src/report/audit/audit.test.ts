import { createHash, createHmac } from "node:crypto";
import { expect, test } from "vitest";
import { auditOf, LOGS } from "../../../test/audit-of.ts";
import { SAMPLE_KEY } from "../../detect/detectors/personal/index.ts";
import { needsCleaning } from "../counts.ts";
import { renderReport } from "../render/index.ts";
import { findQuotedPasswords } from "./lines.ts";

const keyed = (message) => createHmac("sha256", Buffer.from(SAMPLE_KEY, "hex")).update(message).digest("hex");
const places = (file) => file.findings.map(({ kind, line, column }) => `${kind} ${line}:${column}`);
const options = { pii: ["ip"] };

test("the totals count every kind, in the order that the JSON promises", () => {
  expect(renderReport(auditOf(LOGS, { options }), "json")).toContain(
    '{"version":1,"totals":{"files":2,"lines":7,"garbled":1,"invalid":0,"runTogether":1,"artifacts":1,"secrets":4,"personal":1,"quotedPasswords":1,"skipped":1},',
  );
});

test("places are the input's, also after a split", () => {
  expect(places(auditOf(LOGS, { options }).files[0])).toEqual([
    "split 1:31",
    "secret 1:73",
    "garbled 2:1",
    "quotedPassword 3:1",
    "artifact 3:52",
    "personal 4:43",
    "secret 5:22",
  ]);
});

test("a redaction's own name is no quoted password", () => {
  const log = '[INFO] pwd="REDACTED-password"\n[INFO] "password" was "REDACTED-password"\n';
  expect(places(auditOf({ "a.log": log }).files[0])).toEqual(["quotedPassword 2:1"]);
});

test("places hold deep inside a large block", () => {
  const log = `${"[INFO] all is well\r\n".repeat(9000)}[INFO] asked "which password"\r\n#?!\r\n`;
  const [file] = auditOf({ "big.log": log }, { step: 1 << 18 }).files;
  expect(places(file)).toEqual(["quotedPassword 9001:1", "garbled 9002:1"]);
});

test("neither the size of the blocks nor the order of the files matters", () => {
  const given = { options, standard: ["long"] };
  const reversed = Object.fromEntries(Object.entries(LOGS).reverse());
  for (const step of [1, 7, 50]) expect(auditOf(reversed, { ...given, step })).toEqual(auditOf(LOGS, given));
});

test("the rotation list has each distinct secret, with the times of the records that hold it", () => {
  const fingerprint = keyed("secret:Kite42blue").slice(0, 16);
  const { complete, secrets } = auditOf(LOGS).rotation;
  expect({ complete, distinct: secrets.length }).toEqual({ complete: true, distinct: 2 });
  expect(secrets[0]).toMatchObject({
    ...{ fingerprint, rule: "password", count: 3, fileCount: 2, files: ["app.log", "db/old.log"] },
    ...{ firstSeen: "2025-03-01T08:00:00Z", lastSeen: "2025-03-04T10:00:03.5Z" },
  });
});

test("a secret has one fingerprint, whether its line is whole, cut up or dumped", () => {
  const cri = (tag, text) => `2025-03-04T10:00:00Z stdout ${tag} ${text}\n`;
  const logs = {
    "whole.log": "password=Kite42blue\n",
    "cut.log": cri("P", "password=Kite") + cri("F", "42blue"),
    "dump.log":
      "00000000: 7061 7373 776f 7264 3d4b 6974 6534 3262  password=Kite42b\n" +
      "00000010: 6c75 65                                  lue\n",
  };
  expect(auditOf(logs).rotation.secrets).toMatchObject([{ count: 3, fileCount: 3 }]);
});

test("a private key counts once, is the same on one line or many, and differs from one with the same start", () => {
  const label = "PRIVATE KEY-----";
  const key = (last, gap) =>
    [`-----BEGIN ${label}`, "MIIE".padEnd(64, "aB3"), last.padEnd(64, "xY7"), `-----END ${label}`].join(gap);
  const report = auditOf({ a: `${key("Q", "\n")}\n{"pem":"${key("Q", "\\n")}"}\n${key("R", "\n")}\n` });
  expect(report.rotation.secrets.map(({ count }) => count)).toEqual([2, 1]);
});

test("the standard looks past a user tag, and judges each record of a run-together line", () => {
  const log = "[INFO] a<~>[WRN] b\n[USER] nina [ERROR] User nina\nnoise\n[info] c";
  const invalid = (standard) =>
    places(auditOf({ log }, { standard }).files[0]).filter((place) => place.startsWith("invalid"));
  expect(invalid(["long"])).toEqual(["invalid 1:1", "invalid 3:1", "invalid 4:1"]);
  expect(invalid(["long", "short", "info"])).toEqual(["invalid 3:1"]);
});

test("past the cap every finding is counted, and the gravest are listed", () => {
  const [file] = auditOf(
    { log: `${"[INFO] a end-of-line1\n".repeat(9)}[INFO] password=Kite42blue\n` },
    { maxFindings: 2 },
  ).files;
  expect([file.artifacts, ...places(file)]).toEqual([9, "artifact 1:10", "secret 10:17"]);
});

test("a cleaned file has its plain SHA-256, and an original only a keyed digest", () => {
  const sha256 = (text) => createHash("sha256").update(text).digest("hex");
  expect(auditOf({ a: "password=Kite42blue" }).digests).toEqual([
    {
      file: "a",
      cleanedSha256: sha256("password=REDACTED-password"),
      originalHmac: keyed(`file:${sha256("password=Kite42blue")}`),
    },
  ]);
});

test("a tag alone needs cleaning, and a garbled line does not", () => {
  expect(needsCleaning(auditOf({ a: "[INFO] User nina" }, { options: { tagUsers: true } }))).toBe(true);
  expect(needsCleaning(auditOf({ a: "[INFO] a\n[INFO] b\n#$%\n" }))).toBe(false);
});

test.each(["text", "json", "html", "sarif"])(
  "%s holds no hidden value, nor one that the options spell out",
  (format) => {
    const own = {
      allow: ["Allowed9x"],
      rules: [{ name: "own", pattern: "Ruled9x" }],
      swept: [{ rule: "password", kind: "secret", value: "Swept9xx" }],
    };
    const rendered = renderReport(auditOf(LOGS, { options: { ...options, ...own } }), format);
    expect(rendered).toContain("db/old.log");
    expect(rendered).not.toMatch(new RegExp(`Kite|Otter|192\\.0|Allowed9|Ruled9|Swept9|${SAMPLE_KEY}`));
  },
);

test("a placeholder in quotes is no quoted password", () => {
  const found = [];
  findQuotedPasswords('a="REDACTED-password"\n"my password" "REDACTED-password"\n', undefined, (line) =>
    found.push(line),
  );
  expect(found).toEqual([1]);
});
