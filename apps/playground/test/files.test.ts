import { appendFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { describe, expect } from "vitest";
import { LOG } from "./sample.ts";
import { test } from "./visit.ts";

const CALM = "[INFO] nothing of note\n";

describe("No false all-clear", () => {
  test("says that secrets were not looked for", async ({ visit }) => {
    await visit.flip("Remove secrets");
    await visit.drop({ "app.log": "[INFO] password=Fig-Lamp-12\n" });
    await visit.sees("No changes, but secrets were not looked for");
    await visit.tab("Records");
    await visit.sees("Secrets were not looked for");
  });

  test("warns of text in another encoding, until that is named", async ({ visit }) => {
    const password = Buffer.from([0xef, 0xe0, 0xf0, 0xee, 0xeb, 0xfc]).toString("latin1");
    await visit.drop({ "ru.log": Buffer.from(`[INFO] ${password}: Fig-Lamp-12\n`, "latin1") });
    await visit.sees("ru.log: some text is neither UTF-8 nor Western");
    expect(await visit.page.getByText("Nothing to change").count()).toBe(0);
    await visit.page.getByLabel("Encoding").selectOption("windows-1251");
    await visit.sees("пароль: REDACTED");
    expect(await visit.page.getByRole("alert").count()).toBe(0);
  });

  test("gives the number of suspects beside an all-clear", async ({ visit }) => {
    await visit.drop({ "app.log": "[INFO] derived from Zk3v9Qw1Lr8Tb5Xn\n" });
    await visit.sees("Nothing to change in 1 line; 1 unreviewed suspect");
  });

  test("gives the totals of several files, and a count for each", async ({ visit }) => {
    await visit.drop({ "calm.log": CALM, "app.log": LOG });
    await visit.sees("All 2 files: 2 secrets removed, 2 repairs made in 8 lines");
    await visit.sees("This file: Nothing to change in 1 line; 0 unreviewed suspects");
    expect(await visit.texts(".files small")).toEqual(["0 changes", "2 secrets"]);
  });
});

describe("Inputs", () => {
  test("gives back edited text that a paste replaced", async ({ visit }) => {
    await visit.paste("[INFO] first");
    await visit.button("Edit text").click();
    await visit.page.getByRole("textbox", { name: "Log text" }).press("End");
    await visit.page.keyboard.type(", edited");
    await visit.tab("Clean");
    for (const text of ["[INFO] second", "[INFO] third"]) {
      await visit.paste(text);
      await expect.poll(() => visit.texts(".text.after")).toEqual([text]);
    }
    await visit.button("Undo").click();
    await expect.poll(() => visit.texts(".text.after")).toEqual(["[INFO] first, edited"]);
    expect(await visit.button("Undo").count()).toBe(0);
  });

  test("goes on with a file as it was opened, when that grows on disk", async ({ visit }) => {
    await visit.drop({ "app.log": LOG });
    await visit.sees("2 secrets removed");
    appendFileSync(join(visit.folder, "app.log"), CALM);
    expect(JSON.parse((await visit.download("Report", "JSON")).bytes.toString()).totals.lines).toBe(7);
    await visit.flip("Sweep");
    await visit.sees("1 secret removed");
  });
});

describe("Downloads", () => {
  test("saves all that could be read, and says what could not", async ({ visit }) => {
    const names: string[] = [];
    visit.page.on("download", (download) => names.push(download.suggestedFilename()));
    await visit.drop({ "bill.pdf": "%PDF-1.7\n", "cut.log.gz": gzipSync(LOG).subarray(0, -6), "10.0.0.5.log": LOG });
    await visit.button("Download all").click();
    await visit.sees(/Left out: bill.pdf \(.*PDF.*\sIncomplete: cut.log.gz \(.*cut short/);
    await expect.poll(() => names).toEqual(["cut.clean.log.gz", "10.0.0.5.clean.log"]);
  });

  test("saves both of two reports that are asked for at once", async ({ visit }) => {
    const names: string[] = [];
    visit.page.on("download", (download) => names.push(download.suggestedFilename()));
    await visit.page.locator(".menu button").evaluateAll((buttons: HTMLElement[]) => {
      for (const button of buttons.slice(0, 2)) button.click();
    });
    await expect.poll(() => names.toSorted()).toEqual(["logrinse-report.html", "logrinse-report.json"]);
  });
});
