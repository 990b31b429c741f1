import { afterEach, expect, test, vi } from "vitest";
import { clean, createCleaner, createRedactor } from "../index.ts";
import { compileOptions } from "./compile.ts";

afterEach(() => vi.restoreAllMocks());

test("equal options are compiled once, and different ones are not confused", () => {
  const withRule = (pattern) => ({ rules: [{ name: "id", pattern }] });
  expect(compileOptions(withRule(/a\d/))).toBe(compileOptions(withRule(/a\d/)));
  expect([/a\d/, /a\d/i, /b\d/].map((pattern) => clean("a1 A1 b1", withRule(pattern)).findings.length)).toEqual([
    1, 2, 1,
  ]);
});

test("a caller who changes a list afterwards changes nothing for the next", () => {
  const pii = ["email"];
  clean("", { pii });
  pii.pop();
  expect(clean("ann@example.com", { pii: ["email"] }).text).toMatch(/^email-/);
});

test("a random key still belongs to one options object", () => {
  const options = { pii: "all" };
  const pseudonym = (given) => clean("ann@example.com", given).text;
  expect(pseudonym(options)).toBe(pseudonym(options));
  expect(pseudonym({ ...options })).not.toBe(pseudonym(options));
});

test("an unknown option gets one warning", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  for (const _ of [1, 2]) expect(clean("ann@example.com", { PII: "all" }).text).toBe("ann@example.com");
  expect(warn.mock.calls).toEqual([['logrinse: the option "PII" is unknown, and ignored; did you mean "pii"?']]);
});

test("clean can be the callback of map", () => {
  expect(["up", "password=Tulip-77"].map(clean).map(({ text }) => text)).toEqual(["up", "password=REDACTED-password"]);
});

test("no random value is drawn until one is needed", () => {
  const draw = vi.spyOn(crypto, "getRandomValues");
  clean("password=Tulip-77", { mask: "*" });
  createRedactor().text("password=Tulip-77");
  createCleaner({ pii: "all" });
  const redactor = createRedactor({ pii: "all", mask: "{fingerprint}" });
  expect(draw).not.toHaveBeenCalled();
  redactor.text("ann@example.com");
  expect(draw).toHaveBeenCalledOnce();
});
