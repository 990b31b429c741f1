import { clean } from "@logrinse/core";
import { expect, test } from "vitest";
import { type Correction, takeCorrections, withCorrections } from "./corrections.ts";

const TEXTS = ["a.b", "(x)*[y]", "C:\\temp\\", "пароль", "$^|", "7", 'say "hi"', "50%25", `${"long ".repeat(99)}end`];
const hide = (text: string): Correction => ({ choice: "hide", texts: [text] });

test.for(TEXTS)("hides exactly %j, and knows its own rule again", (text) => {
  const own = { rules: [{ name: "selected", pattern: "ID-\\d+" }], allow: [{ pattern: "test-.*" }] };
  const definitions = withCorrections(own, [hide(text)]);
  expect(clean(`saw ${text} and aXb`, definitions).text).toBe("saw REDACTED-selected and aXb");
  expect(takeCorrections(definitions)).toEqual([own, [hide(text)]]);
});

test("the later of two choices on one text holds", () => {
  const both: Correction[] = [hide("Fig"), { choice: "keep", texts: ["Fig"] }];
  expect(withCorrections({}, both)).toEqual({ allow: ["Fig"] });
  expect(Object.keys(withCorrections({}, both.toReversed()))).toEqual(["rules"]);
});
