import { describe, expect } from "vitest";
import { test, type Visit } from "./visit.ts";

const LOG = `[INFO] door code is \x1b[1mblue\x1b[0m (heron), password=changeme-1
[INFO] DB_PASSWORD=Fig-Lamp-12 and again blue (heron)
[INFO] derived from Zk3v9Qw1Lr8Tb5Xn
[INFO] derived from Hq7mW2xLp9Rt4Vb8
[INFO] next page is at Yd5nB8cKs3Gw6Jz1
`;

/** Drags over the first line of one side, from the start of one text to the end of another. */
async function select({ page }: Visit, side: string, from: string, to: string) {
  const ends = await page
    .locator(`.text.${side}`)
    .first()
    .evaluate(
      (cell, texts) =>
        texts.map((text, at) => {
          const walker = document.createTreeWalker(cell, NodeFilter.SHOW_TEXT);
          while (walker.nextNode() && !walker.currentNode.textContent.includes(text));
          const range = new Range();
          range.setStart(walker.currentNode, walker.currentNode.textContent.indexOf(text) + at * text.length);
          const { x, y } = range.getClientRects()[0];
          return [x, y + 7] as const;
        }),
      [from, to],
    );
  await page.mouse.move(...ends[0]);
  await page.mouse.down();
  await page.mouse.move(...ends[1], { steps: 3 });
  await page.mouse.up();
}

describe("Corrections", () => {
  test("give a download that equals the command line's with the saved files, and load again", async ({ visit }) => {
    const { page } = visit;
    await visit.drop({ "app.log": LOG });
    await visit.sees("2 secrets removed, 2 repairs made in 5 lines; 3 unreviewed suspects");
    await select(visit, "before", "blue", "(heron)");
    await visit.button("Hide everywhere").click();
    await visit.sees("4 secrets removed");
    await page.locator(".before mark", { hasText: "changeme-1" }).click();
    await visit.button("Keep").click();
    await visit.sees("3 secrets removed");
    await visit.button("Next finding").click();
    await visit.sees("Found under “DB_PASSWORD”");

    await visit.tab("Review");
    await visit.sees("3 suspects in 2 groups");
    await visit.save("Save", "Config");
    expect(await visit.runShown("Command")).toContain("2 times, 2 values");
    const card = (text: string) => page.locator(".groups > ol > li", { hasText: text });
    await card("derived from").getByRole("button", { name: "Hide" }).click();
    await card("next page").getByRole("button", { name: "Keep" }).click();
    await visit.sees("No suspects are left");
    await visit.tab("Clean");
    await visit.sees("5 secrets removed");

    await visit.save("Save", "Config");
    await visit.save("Save", "Decisions");
    const { name, bytes } = await visit.download("Download");
    const hidden = LOG.replace(/(?:\x1b\[1m)?blue.*heron\)/g, "REDACTED-selected")
      .replace("Fig-Lamp-12", "REDACTED-password")
      .replace(/(?<=from )\w+/g, "REDACTED-suspect");
    expect(bytes.toString()).toBe(hidden);
    expect(visit.run("logrinse clean app.log --decisions logrinse.decisions.json")).toBe(hidden);
    for (const kind of ["Command", "Code"] as const) {
      await visit.runShown(kind);
      expect(visit.run(`cat ${name} && rm ${name}`)).toBe(hidden);
    }

    await page.reload();
    await visit.drop({ "app.log": LOG });
    await visit.unfold("Your secrets and config");
    await visit.load("Load config or decisions", "logrinse.config.json", "logrinse.decisions.json");
    await visit.sees("5 secrets removed");
    expect((await visit.download("Download")).bytes).toEqual(bytes);

    await visit.unfold("4 corrections");
    await visit.button("Undo: Hide blue (heron)").click();
    await visit.sees("3 secrets removed");
    await visit.button("Undo last").click();
    await visit.sees("1 unreviewed suspect");
  });

  test("start from a mark's reasons, or from a suspect's place in the log", async ({ visit }) => {
    await visit.drop({ "calm.log": "[INFO] calm\n", "app.log": LOG });
    await visit.tab("Review");
    await visit.button("app.log, line 4").click();
    await expect.poll(() => visit.texts(".found .after .hit")).toEqual(["Hq7mW2xLp9Rt4Vb8"]);
    await visit.page.locator(".after mark").last().click();
    await visit.sees("Found under “DB_PASSWORD”");
    await visit.sees("key-value: sure-name, firm-binding");
    await visit.page.setViewportSize({ width: 360, height: 500 });
    await visit.page.locator(".finder").evaluate((bar) => bar.scrollIntoView({ block: "center" }));
    await visit.seesOnScreen(".inspector .chip");
    await visit.page.setViewportSize({ width: 1400, height: 1100 });
    await select(visit, "after", "password=", "REDACTED-password");
    await expect.poll(() => visit.texts(".inspector code")).toEqual(["password=changeme-1"]);
  });

  test("follow a team's config and known values, and say what those leave undone", async ({ visit }) => {
    const till = { name: "till", pattern: "till %{INT:till}: " };
    const rules = [{ name: "voucher", pattern: "VCH-(?<secret>[0-9]{6})" }];
    visit.write("team.json", JSON.stringify({ rules, formats: [till], exclude: "*.tmp", sweep: false }));
    visit.write("wrong.json", '{ "rules": [{ "name": "a" }] }');
    visit.write("prod.env", Buffer.from("\ufeffPORT=8080\r\nDB=quiet meadow lark\r\n", "utf16le"));
    await visit.drop({ "till.log": "till 1: VCH-204817 on 8080\ntill 2: saw quiet%20meadow%20lark\n" });
    await visit.unfold("Your secrets and config");
    await visit.load("Load config or decisions", "wrong.json", "team.json");
    await visit.sees('wrong.json: rules[0]: needs "pattern"');
    await visit.load("Load known values", "prod.env");
    await visit.sees("too short or too common: PORT. team.json: the page neither uses nor saves exclude.");
    await visit.sees("2 secrets removed");
    await visit.save("Save config");
    visit.run(`${await visit.page.locator(".snippets pre").innerText()} --report report.json`);
    expect((await visit.download("Download")).bytes).toEqual(visit.read("till.clean.log"));
    const { known } = JSON.parse((await visit.download("Report", "JSON")).bytes.toString());
    expect(known).toContainEqual({ name: "DB", count: 1, searched: true });
    expect(known).toEqual(JSON.parse(visit.read("report.json").toString()).known);
    await visit.tab("Records");
    const exported = (await visit.download("Export", "JSON Lines")).bytes.toString();
    expect(exported).toContain('"format":"till"');
    expect(await visit.runShown("Command")).toBe(exported);
  });
});
