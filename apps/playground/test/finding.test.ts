import { describe, expect } from "vitest";
import { LOG } from "./sample.ts";
import { test } from "./visit.ts";

describe("Finding things in the Clean view", () => {
  test.for([
    [1400, 800],
    [360, 640],
  ])("brings each finding of a long log on to a screen of %i by %i", async ([width, height], { visit }) => {
    const secrets = [3, 30, 45, 101, 160, 19_990, 20_002];
    const line = (at: number) =>
      `[INFO] ${"and more ".repeat((at * 7) % 60)}${secrets.includes(at) ? `password=Fig-Lamp-${at}` : ""}\n`;
    await visit.drop({ "long.log": Array.from({ length: 20_100 }, (_, at) => line(at)).join("") });
    await visit.sees("7 secrets removed");
    await visit.page.setViewportSize({ width, height });
    const steps = [
      ...secrets.map((at) => ["Next", at]),
      ...secrets
        .toReversed()
        .slice(1)
        .map((at) => ["Previous", at]),
    ];
    for (const [way, at] of steps) {
      await visit.button(`${way} finding`).click();
      const mark = `mark[aria-current=true]:has-text("Fig-Lamp-${at}password")`;
      await visit.seesOnScreen(mark);
      // It must stay there once the rows around it have been measured.
      await visit.page.waitForTimeout(250);
      await visit.seesOnScreen(mark);
    }
    await visit.page.getByLabel("Find", { exact: true }).fill(`[INFO] ${"and more ".repeat(59)}`);
    await visit.sees("match, 1 of 335");
    await visit.button("Previous match").click();
    await visit.seesOnScreen(".found .after .hit");
  });

  test("searches both sides in any case, also across the cut in a long line", async ({ visit }) => {
    await visit.drop({ "app.log": `${LOG}${"ab ".repeat(666)}tulip\n` });
    await visit.sees("2 secrets removed");
    const find = visit.page.getByLabel("Find", { exact: true });
    const found = () => visit.texts(".found .number.before");
    await find.fill("TULIP");
    await visit.sees("match, 1 of 3");
    expect(await visit.texts(".found .hit")).toEqual(["Tulip"]);
    for (const [key, line] of [
      ["Enter", "7"],
      ["Enter", "8"],
      ["Enter", "2"],
      ["Shift+Enter", "8"],
    ]) {
      await find.press(key);
      await expect.poll(found).toEqual([line]);
    }
    await find.fill("using redacted");
    await expect.poll(found).toEqual(["7"]);
    await find.fill("absent");
    await visit.sees("No match");
    await visit.button("separator 1").click();
    await visit.sees("separator, 2 of 4");
  });

  test("reaches every garbled line and line to review, past those that a report lists", async ({ visit }) => {
    const stretch = `${"[INFO] one<=>[INFO] two\n".repeat(8)}[INFO] said "no password here"\n\x01\x02\x03\x04 \x05\x06\n`;
    await visit.drop({ "app.log": stretch.repeat(70) });
    const found = () => visit.texts(".found .number.before");
    for (const [name, first] of Object.entries({ "to review": 9, garbled: 10 })) {
      await visit.button(`${name} 70`).click();
      await visit.sees(`${name}, 1 of 70`);
      await expect.poll(found).toEqual([String(first)]);
      await visit.button("Previous match").click();
      await expect.poll(found).toEqual([String(first + 690)]);
      await visit.seesOnScreen(".found .text");
    }
  });
});
