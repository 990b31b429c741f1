import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect } from "vitest";
import { test } from "./visit.ts";

describe("Pattern", () => {
  test("shows groups, unmatched lines and faults, and gives a config that the command line takes", async ({
    visit,
  }) => {
    await visit.drop({ "till.log": "till 3: opened\ntill 4: closed\ndoor 1: opened\n" });
    await visit.tab("Pattern");
    const editor = visit.page.getByRole("textbox", { name: "Pattern" });
    await editor.pressSequentially("till %{INT:till}: (?<message>.*");
    await visit.sees(/missing closing/);
    await editor.pressSequentially(")\n");
    await visit.sees("Matches 2 of 3 lines");
    expect(await visit.texts(".tried mark")).toEqual(["3till", "openedmessage", "4till", "closedmessage"]);
    await visit.flip("Only unmatched");
    await expect.poll(() => visit.texts(".tried .text")).toEqual(['door 1: openedNo match at column 1: expected "t"']);

    await visit.button("Copy as config").click();
    await visit.sees("Copied the config");
    writeFileSync(join(visit.folder, "logrinse.config.json"), await visit.clipboard());
    const [first = ""] = visit.run("logrinse parse till.log --input-format my-format").split("\n");
    expect(JSON.parse(first)).toMatchObject({ message: "opened", fields: { till: 3 } });
    const printed = await visit.runShown("Command");
    await visit.button("Show records").click();
    await visit.sees("the pattern was given");
    expect((await visit.download("Export", "JSON Lines")).bytes.toString()).toBe(printed);
  });

  test("says that only the start of a long log was tried, and what share of it all matches", async ({ visit }) => {
    await visit.drop({
      "till.log": `${`till 3: ${"sold ".repeat(200)}\n`.repeat(300)}${"door 1: opened\n".repeat(400)}`,
    });
    await visit.tab("Pattern");
    const editor = visit.page.getByRole("textbox", { name: "Pattern" });
    await editor.fill("till (?<message>.*)");
    await visit.flip("Only unmatched");
    await visit.sees("Only the start of the log was tried");
    await visit.sees("The lines that were tried all match");
    for (const [pattern, warning] of [
      ["till (?<message>.*)", "your pattern matches 300 of 700 lines (42%)."],
      ["safe (?<message>.*)", "your pattern matches 0 of 700 lines (0%)."],
      ["(?<time>\\w+) (?<message>.*)", "700 of 700 lines (100%). The time cannot be read in 700 records"],
    ]) {
      await visit.tab("Pattern");
      await editor.fill(pattern);
      await visit.button("Show records").click();
      await visit.sees(warning);
    }
  });
});
