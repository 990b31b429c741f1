import { expect, test } from "vitest";
import { clean } from "../../../clean/cleaner.ts";
import { defineRule } from "../../../clean/define-rule.ts";

const ticket = { name: "ticket", pattern: "TKT-(?<secret>\\S+)", keywords: ["TKT-"] };

test("a rule hides its group, or else its whole match, and not its own output", () => {
  const options = { rules: [defineRule(ticket), defineRule({ name: "code", pattern: "[A-Z]{8}" })] };
  const { text } = clean("TKT-1 and TKT-22\nABCDEFGH", options);
  expect(text).toBe("TKT-REDACTED-ticket and TKT-REDACTED-ticket\nREDACTED-code");
  expect(clean(text, options).findings).toEqual([]);
});

test.each([
  [ticket, '{"a":"TKT-1"} ', '{"a":"TKT-REDACTED-ticket"} '],
  [{ name: "id", pattern: "[0-9]{4}" }, '{"a":123456,"b":"\\u0041"}', '{"a":"REDACTED-id","b":"REDACTED-id"}'],
])("a rule that knows nothing of JSON leaves it valid", (rule, text, cleaned) => {
  const options = { rules: [rule] };
  expect(clean(text, options).text).toBe(cleaned);
  expect(clean(cleaned, options).findings).toEqual([]);
});

test("the allow-list spares exact values and whole matches", () => {
  const allow = ["hunter2", { pattern: "demo-[0-9]+" }];
  expect(clean("password=hunter2 pwd=demo-12 password=demo-12x", { allow }).text).toBe(
    "password=hunter2 pwd=demo-12 password=REDACTED-password",
  );
});

test.each([
  [{ ...ticket, name: 'a"b' }, /rule name/],
  [{ ...ticket, pattern: "a(b" }, /rule "ticket" is not a valid regex: missing closing/],
  [{ ...ticket, keywords: [""] }, /each keyword/],
  [{ ...ticket, keywords: ["other"], examples: [{ text: "TKT-1", cleaned: "x" }] }, /example 1 .* is not matched/],
  [{ ...ticket, nearMisses: ["TKT", "TKT-2"] }, /near miss 2/],
])("a wrong rule is refused", (rule, message) => expect(() => defineRule(rule)).toThrow(message));

test.each([
  ["a JSON string", JSON.stringify({ message: 'saw ticket="T/123456" today' })],
  ["a URL", `GET /a?q=${encodeURIComponent('ticket="T/123456"')}&page=2`],
  ["XML", "<note>ticket=&quot;T/123456&quot;</note>"],
])("a rule sees through the escapes of %s, with keywords or without", (_, text) => {
  for (const keywords of [[], ['ticket="']]) {
    const rules = [{ name: "ticket", pattern: 'ticket="T/(?<secret>[0-9]+)"', keywords }];
    expect(clean(text, { rules }).text).toBe(text.replace("123456", "REDACTED-ticket"));
  }
});

test("a rule that was written for the escaped text still matches it", () => {
  const rules = [{ name: "ticket", pattern: String.raw`id\\":\\"(?<secret>[0-9]+)`, keywords: ["id\\"] }];
  expect(clean(String.raw`{"a":"{\"id\":\"123\"}"}`, { rules }).text).toContain(String.raw`\"REDACTED-ticket\"`);
});

test("a pattern may be a RegExp, with its flags and lookarounds", () => {
  const rules = [defineRule({ name: "ticket", pattern: /(?<=tkt-)\d+|key (?<secret>\d+)/i })];
  expect(clean("TKT-1 KEY 22", { rules: [{ name: "ticket", pattern: /(?<=tkt-)\d+/gi }] }).text).toBe(
    "TKT-REDACTED-ticket KEY 22",
  );
  expect(clean("KEY 22 KEY 33", { rules }).text).toBe("KEY REDACTED-ticket KEY REDACTED-ticket");
});
