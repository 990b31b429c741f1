import { describe, expect } from "vitest";
import { authLog, LOG } from "./sample.ts";
import { test, type Visit } from "./visit.ts";

/** Clicks each top template, checks that its count is selected, and gives the counts. */
async function expectTemplateCounts(visit: Visit, total: string) {
  const counts = await visit.texts(".templates b");
  for (const [at, count] of counts.entries()) {
    await visit.page.locator(".templates button").nth(at).click();
    await visit.sees(new RegExp(`^${count} of ${total} records`));
    expect(await visit.texts(".templates b")).toEqual([count]);
    await visit.button(/^Template: /).click();
    await expect.poll(() => visit.texts(".templates b")).toEqual(counts);
  }
  expect(counts.length).toBeGreaterThan(1);
  return counts;
}

describe("Records", () => {
  const lines = (visit: Visit) => () => visit.texts(".record .number");

  test("filters by level, time, text, bar and template, and expands a trace", async ({ visit }) => {
    await visit.drop({ "app.log": LOG });
    await visit.tab("Records");
    await expect.poll(lines(visit)).toEqual(["1", "2", "3", "4", "5", "8"]);
    await visit.button(/No way to \[bob/).click();
    await expect
      .poll(() => visit.texts(".record pre"))
      .toEqual(["java.io.IOException: closed\n\tat app.Mail.send(Mail.java:7)"]);
    const steps: [() => Promise<unknown>, string[]][] = [
      [() => visit.page.getByLabel("Level").selectOption("warning"), ["2", "5"]],
      [() => visit.page.getByLabel("Since").fill("2025-03-04 10:00:05"), ["5", "8"]],
      [() => visit.page.getByLabel("Text", { exact: true }).fill("TO [BOB"), ["5"]],
      [() => visit.button(/^2025-03-04 10:00:01: 1 record/).click(), ["2"]],
      [() => visit.button(/Job <\*> done/).click(), ["3", "4"]],
    ];
    for (const [act, wanted] of steps) {
      await act();
      await expect.poll(lines(visit)).toEqual(wanted);
      await visit.button("Clear the filters").click();
      await expect.poll(lines(visit)).toHaveLength(6);
    }
    await visit.page.getByLabel("Until").fill("teatime");
    await visit.sees('"teatime" is not a time');
    await visit.page.getByLabel("Until").fill("2020-01-01");
    await visit.sees("No record passes these filters");
  });

  test("exports what the command and the code that it shows write", async ({ visit }) => {
    await visit.drop({ "app.log": LOG });
    await visit.tab("Records");
    await visit.page.getByLabel("Text", { exact: true }).fill("app.jobs");
    await visit.sees("3 of 6 records");
    await visit.sees("using REDACTED-password");
    await visit.expectShownToExport("JSON Lines");
    await visit.expectShownToExport("CSV");
    await visit.flip("Sweep");
    await visit.sees("using Tulip");
    await visit.button(/Job <\*> done/).click();
    await visit.sees("2 of 6 records");
    expect((await visit.expectShownToExport("JSON Lines")).split("\n")).toHaveLength(3);
  });

  test("gives each top template of a large log just its own records", async ({ visit }) => {
    await visit.page.getByLabel("Example").selectOption("web-access.log");
    await visit.tab("Records");
    await visit.sees("7 records");
    await expectTemplateCounts(visit, "7");
    await visit.drop({ "auth.log": authLog(30_000) });
    await visit.sees("30,000 records");
    const counts = await expectTemplateCounts(visit, "30,000");
    const { templates } = JSON.parse(visit.run("logrinse stats auth.log --format json"));
    expect(counts).toEqual(templates.slice(0, 8).map(({ count }) => count.toLocaleString("en")));
  });

  test("narrows what was typed by a template or a bar, and leaves it typed", async ({ visit }) => {
    const jobs = [5, 15, 25, 35].map(
      (second, at) => `2025-03-04 10:00:${second + 10} INFO Job ${at} done on web${at % 2}\n`,
    );
    await visit.drop({
      "jobs.log": `${jobs.join("")}2025-03-04 10:00:50 INFO Idle web1\n2025-03-04 11:00:00 INFO Idle web1\n`,
    });
    await visit.tab("Records");
    const [text, since] = [visit.page.getByLabel("Text", { exact: true }), visit.page.getByLabel("Since")];
    await since.fill("2025-03-04 10:00:30");
    await text.fill("web1");
    await expect.poll(lines(visit)).toEqual(["4", "5", "6"]);
    await visit.button(/^2025-03-04 10:00:00: 2 records/).click();
    await expect.poll(lines(visit)).toEqual(["4", "5"]);
    await visit.button(/^1 Job/).click();
    await expect.poll(lines(visit)).toEqual(["4"]);
    expect([await text.inputValue(), await since.inputValue()]).toEqual(["web1", "2025-03-04 10:00:30"]);
    await visit.expectShownToExport("CSV");
    await text.fill("");
    await expect.poll(lines(visit)).toEqual(["3", "4"]);
  });

  test("merges files by time, and keeps a chosen format to its file", async ({ visit }) => {
    const log = (...seconds: number[]) => seconds.map((at) => `2025-03-04 10:00:0${at} INFO tick${at}\n`).join("");
    await visit.drop({ "bill.pdf": "%PDF-1.7\n", "app.log": log(1, 4), "app.log.1": log(2, 3, 5) });
    await visit.tab("Records");
    await visit.sees("All files, merged by time");
    await expect.poll(() => visit.texts(".record .head")).toEqual([1, 2, 3, 4, 5].map((at) => `tick${at} `));
    await visit.expectShownToExport("JSON Lines");
    await visit.button(/^app\.log 0/).click();
    await visit.page.getByLabel("Format").selectOption("plain");
    await visit.sees("the format was named");
    expect((await visit.download("Export", "CSV")).name).toBe("app.log.records.csv");
    await visit.button(/^app\.log\.1/).click();
    await visit.sees("3 records");
    expect(await visit.page.getByLabel("Format").inputValue()).toBe("");
    expect((await visit.download("Export", "CSV")).name).toBe("app.log.1.records.csv");
  });

  test("expands the whole of a long trace, and wraps its frames with an indent", async ({ visit }) => {
    const frames = Array.from(
      { length: 400 },
      (_, at) => `\tat ${"shop.billing.".repeat(14)}charge(Pay.java:${at})`,
    ).join("\n");
    await visit.drop({ "app.log": `${LOG}2025-03-04 10:00:10 ERROR app.Pay - Failed\n${frames}\n` });
    await visit.tab("Records");
    await visit.button(/\+400 lines/).click();
    await expect.poll(() => visit.texts(".record pre")).toEqual([frames]);
    const [word, rest] = await visit.page.locator(".record pre").evaluate(({ firstChild }) => {
      const frame = new Range();
      frame.setStart(firstChild as Node, 1);
      frame.setEnd(firstChild as Node, 190);
      return [...frame.getClientRects()].map(({ left, width }) => ({ left, width }));
    });
    expect(word.width).toBeGreaterThan(500);
    expect(rest.left).toBeGreaterThan(word.left);
  });

  test("is one tab stop, with arrow keys inside, and keeps the focus across pages", async ({ visit }) => {
    const { keyboard } = visit.page;
    await visit.drop({ "auth.log": authLog(21_000) });
    await visit.tab("Records");
    await visit.page.locator(".templates button").last().press("Tab");
    const active = () => visit.texts(".scroller:focus .record.active .number");
    for (const [key, line] of Object.entries({ ArrowDown: 2, PageDown: 12, End: 21_000, ArrowUp: 20_999, Home: 1 })) {
      await keyboard.press(key);
      await expect.poll(active).toEqual([String(line)]);
      await visit.seesOnScreen(".record.active .level");
    }
    await keyboard.press("Enter");
    await expect.poll(() => visit.texts(".record.active dd")).toContain("sshd");
    await keyboard.press("Tab");
    expect(await visit.page.locator(":focus").getAttribute("aria-label")).toBe("Next page");
  });

  test("gives advice on a mistyped filter in its own words", async ({ visit }) => {
    await visit.page.getByLabel("Example").selectOption("web-access.log");
    await visit.tab("Records");
    for (const [box, typed] of [
      ["Field test", "status 500"],
      ["Field test", "time>tea"],
      ["Since", "teatime"],
    ]) {
      await visit.page.getByLabel(box).fill(typed);
      await visit.sees(new RegExp(`^${box}: `));
      expect(await visit.page.getByRole("alert").innerText()).not.toMatch(/--|shell|'status/);
      await visit.button("Clear the filters").click();
      await visit.sees("7 records");
    }
    await visit.page.getByLabel("Field test").fill("stauts>=500");
    await visit.sees('did you mean "status"?');
  });

  test.for([900, 320])("shows the whole of the Level box at %i pixels", async (width, { visit }) => {
    await visit.page.setViewportSize({ width, height: 900 });
    await visit.tab("Records");
    const [shown, needed] = await visit.page.getByLabel("Level").evaluate((box) => {
      const given = box.clientWidth;
      box.style.width = "max-content";
      return [given, box.clientWidth];
    });
    expect(shown).toBeGreaterThanOrEqual(needed);
  });
});
