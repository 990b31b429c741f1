import axe from "axe-core";
import { describe, expect } from "vitest";
import { test } from "./visit.ts";

const MARKUP = '<script>window.ran = 1</script><img src="probe.png" onerror="window.ran = 1">';

describe("The page", () => {
  test("keeps markup as text, and keeps nothing in storage or the address", async ({ visit }) => {
    const { page } = visit;
    const address = page.url();
    await visit.drop({
      "<b>.log": `${JSON.stringify({ level: "info", msg: "m", [MARKUP]: MARKUP })}\n[INFO] ${MARKUP}\n`,
    });
    for (const name of ["Clean", "Records", "Pattern"]) {
      await visit.tab(name);
      await page.locator(".scroller").getByText(MARKUP).first().waitFor();
      expect(await page.locator("main script, main img[src], .file-name b").count()).toBe(0);
    }
    const traces = await page.evaluate(async () => ({
      ran: "ran" in window,
      stored: [localStorage, sessionStorage, document.cookie, await indexedDB.databases(), await caches.keys()].map(
        (store) => store.length,
      ),
    }));
    expect(traces).toEqual({ ran: false, stored: [0, 0, 0, 0, 0] });
    expect(page.url()).toBe(address);
  });

  test("and its worker may not connect, even to their own server", async ({ visit: { page } }) => {
    const attempt = (url: string) =>
      new Promise((resolve) => {
        addEventListener("securitypolicyviolation", (event) => resolve(event.effectiveDirective));
        fetch(url).then(
          () => resolve("fetched"),
          () => {},
        );
      });
    expect(await page.evaluate(attempt, page.url())).toBe("connect-src");
    expect(await page.workers()[0]?.evaluate(attempt, page.url())).toBe("connect-src");
  });

  test("works by keyboard", async ({ visit }) => {
    const { keyboard } = visit.page;
    await visit.page.getByRole("switch", { name: "Remove secrets" }).press("Space");
    await visit.sees(/^4 repairs made/);
    await visit.page.getByRole("tab", { name: "Clean" }).press("ArrowRight");
    await visit.sees("Suspects were not looked for");
    await keyboard.press("ArrowRight");
    await visit.sees("26 records");
    for (const key of ["Tab", "Tab", "Tab", "Enter", "Tab"]) await keyboard.press(key);
    const started = visit.page.waitForEvent("download");
    await keyboard.press("Enter");
    expect((await started).suggestedFilename()).toBe("shop.log.records.jsonl");
  });

  test.for([
    ["light", 1400],
    ["dark", 360],
  ] as const)("has no serious fault for axe, %s at %i pixels", async ([colorScheme, width], { visit }) => {
    const { page } = visit;
    await visit.flip("All kinds");
    await visit.flip("Tag records with their user");
    await visit.button("Edit text").click();
    await visit.unfold("Send outside");
    await visit.unfold("Your secrets and config");
    await visit.add("Text to hide everywhere", "Callback");
    await visit.unfold("1 correction");
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 900 });
    await page.evaluate(axe.source);
    for (const [name, row] of Object.entries({
      Clean: ".pair .tag",
      Review: ".statement",
      Records: ".level",
      Pattern: ".tried",
    })) {
      await visit.tab(name);
      await page.locator(row).first().waitFor();
      const { violations } = await page.evaluate<axe.AxeResults>("axe.run({ resultTypes: ['violations'] })");
      const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
      expect(
        serious.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`)),
      ).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    }
  });
});
