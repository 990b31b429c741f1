import { type CleanOptions, clean } from "@logrinse/core";
import { expect, test } from "vitest";
import { Engine } from "./engine.ts";

const OPTIONS: CleanOptions = { pii: "all", key: "k".repeat(32) };
const ARMOUR = ["BEGIN", "END"].map((word) => `-----${word} ${"PRIVATE"} KEY-----`);
const BODY = ["MIIEvQIBADANBgkqhkiG9w0B".repeat(2), "AQEFAASCBKcwggSjAgEAAoIB".repeat(2)];

async function inspected(text: string, direction: 1 | -1) {
  const engine = new Engine();
  await engine.clean({ id: 1, files: [new File([text], "app.log")], options: OPTIONS, sweep: false });
  return engine.inspect(0, engine.step(0, -1, direction).finding);
}

test.for([
  'é {"password":"Fig\\"Lamp-12"}',
  `blob ${btoa("x password=Fig-Lamp-12 y")}`,
  "via ann:Tulip7@example.com:3128",
  [ARMOUR[0], ...BODY, ARMOUR[1]].join("\n"),
])("a finding's values, once allowed, keep all of %j", async (text) => {
  const { values } = await inspected(text, 1);
  expect(clean(text, { ...OPTIONS, allow: values }).text).toBe(text);
});

test("explains a table's cell by a header that stands many blocks above", async () => {
  const rows = Array.from({ length: 1500 }, (_, at) => `${at},plum${at},${"note ".repeat(150)}\n`);
  expect(await inspected(`id,password,note\n${rows.join("")}`, -1)).toMatchObject({
    causes: [{ name: "password" }],
    values: ["plum1499"],
  });
});
