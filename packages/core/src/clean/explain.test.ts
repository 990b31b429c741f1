import fc from "fast-check";
import { expect, test } from "vitest";
import { clean } from "./cleaner.ts";
import { explain } from "./explain.ts";

const verdicts = (text, options) => explain(text, options).map(({ outcome, reasons }) => `${outcome} ${reasons[0]}`);

test.each([
  ['{"password":"Unfiltered#2024"}', "hide sure-name"],
  ['{"password":"[FILTERED]"}', "keep masked"],
  ['{"password":"required"}', "suspect status-word"],
  ["  password: daily", "suspect everyday-word"],
  ["cache hit, key=q7Zr2LmX9aB4cD8eF1gH", "keep map-key"],
  ["redis://:tulip@cache.example.com", "hide position"],
])("%s gives: %s", (text, verdict) => expect(verdicts(text)).toContain(verdict));

test("a line that only speaks of passwords has no candidate", () => {
  expect(explain("sshd[9]: Failed password for invalid user guest from 192.0.2.50 port 40022 ssh2")).toEqual([]);
  expect(explain("pam_unix(sshd:auth): authentication failure; logname= uid=0 euid=0 user=root")).toEqual([]);
});

test("the allow-list and strict show as reasons, and a nameless suspect is listed", () => {
  expect(verdicts("password=Tulip77", { allow: ["Tulip77"] })).toEqual(["keep allow-list"]);
  expect(verdicts('{"password":"required"}', { strict: true })).toEqual(["hide strict"]);
  expect(explain("derived from Zk3v9Qw1Lr8Tb5Xn")).toMatchObject([{ detector: "nameless", outcome: "suspect" }]);
});

test("what is hidden is explained at the place of its finding, and no value is shown", () => {
  const values = fc.stringMatching(/^[A-Z][a-z]{4,8}[#!é]\d{2}[A-Z]{2}$/);
  const lines = fc.constantFrom(
    "é password=@ ok",
    '{"a":"{\\"pwd\\":\\"@\\"}"}',
    "a,password\nb,@",
    "x://a:@@h/",
    "a_@_password=@",
  );
  fc.assert(
    fc.property(values, lines, (value, line) => {
      const text = `ready\n${line.replace(/@(@?)/g, (_, at) => value + at)}`;
      const explained = explain(text);
      expect(JSON.stringify(explained)).not.toContain(value);
      const { findings } = clean(text);
      expect(findings).not.toEqual([]);
      for (const { line, column } of findings)
        expect(explained).toContainEqual(expect.objectContaining({ line, column, outcome: "hide" }));
    }),
    { seed: 12, numRuns: 200 },
  );
});
