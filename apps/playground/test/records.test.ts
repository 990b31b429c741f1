import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect } from "vitest";
import { LOG } from "./sample.ts";
import { test, type Visit } from "./visit.ts";

describe("Records", () => {
  const lines = (visit: Visit) => () => visit.texts(".record .number");

  test("filters by level, time, text, bar and template, and expands a trace", async ({ visit }) => {
    await visit.drop({ "app.log": LOG });
    await visit.tab("Records");
    await expect.poll(lines(visit)).toEqual(["1", "2", "3", "4", "5", "8"]);
    await visit.button(/No way to \[bob/).click();
    expect(await visit.texts(".record pre")).toEqual(["java.io.IOException: closed\n\tat app.Mail.send(Mail.java:7)"]);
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
    const jsonl = (await visit.download("Export", "JSON Lines")).bytes.toString();
    const csv = (await visit.download("Export", "CSV")).bytes.toString();
    expect(jsonl.split("\n")).toHaveLength(4);
    expect(await visit.runShown("Command")).toBe(jsonl);
    expect(await visit.runShown("Code")).toBe(jsonl);
    expect(visit.run("logrinse parse app.log --clean --grep Jobs --format csv")).toBe(csv);
    await visit.flip("Sweep");
    await visit.sees("using REDACTED-password");
    const swept = (await visit.download("Export", "JSON Lines")).bytes.toString();
    expect(await visit.runShown("Command")).toBe(swept);
    expect(await visit.runShown("Code")).toBe(swept);
  });
});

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
});
