import { expect, test } from "vitest";
import { generateKey } from "../keys/index.ts";
import { checkOptions } from "./options.ts";

test("right options pass, with those that are undefined", () => {
  const rules = [{ name: "order", pattern: "ORD-\\d+" }];
  expect(() => checkOptions({ pii: "all", key: generateKey(), rules, skip: undefined })).not.toThrow();
  expect(() => checkOptions({ pii: ["ip"], key: new Uint8Array(32), allow: ["a", { pattern: "b" }] })).not.toThrow();
});

test.each([
  [{ PII: "all" }, "PII: unknown key (did you mean pii?)"],
  [{ pii: "email" }, "pii: must be one of all, or a list"],
  [{ key: 7 }, "key: must be a string, or a Uint8Array"],
  [{ allow: [""] }, "allow[0]: must not be empty"],
  [{ allow: [{ patern: "Tulip-77" }] }, 'allow[0]: needs "pattern"'],
  [{ rules: [[]] }, "rules[0]: must be an object"],
  [{ secretKeys: "Tulip-77" }, "secretKeys: must be a list"],
  [null, "must be an object"],
])("a wrong option gets its place and cause, and its value is not quoted: %j", (options, fault) => {
  expect(() => checkOptions(options)).toThrow(expect.objectContaining({ message: `wrong options: ${fault}` }));
});
