import { afterAll, expect, test, vi } from "vitest";
import { clean, createRedactor } from "../index.ts";

afterAll(() => vi.unstubAllGlobals());

test("WebAssembly that a policy refuses is tried once, and cleaning works without it", () => {
  const Module = vi.fn(function refuse() {
    throw new Error("refused by the content security policy");
  });
  vi.stubGlobal("WebAssembly", { Module });
  expect(clean("password=Tulip-77").text).toBe("password=REDACTED-password");
  expect(clean("ann@example.com", { pii: "all" }).text).toMatch(/^email-/);
  expect(createRedactor({ field: ["dob"] }).text("dob=1990")).toBe("dob=REDACTED-field");
  expect(Module).toHaveBeenCalledOnce();
});
