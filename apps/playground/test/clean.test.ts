import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { describe, expect } from "vitest";
import { MAX_BYTES } from "../src/limits.ts";
import { LOG } from "./sample.ts";
import { test } from "./visit.ts";

describe("Clean", () => {
  test("opens on a cleaned example, and steps through its findings", async ({ visit }) => {
    await visit.sees("6 secrets removed, 4 repairs made");
    const current = () => visit.texts("mark[aria-current=true]");
    await visit.button("Next finding").click();
    await expect.poll(current).toEqual(["plum-Kettle-42url-password", "REDACTED-url-password"]);
    await visit.button("Previous finding").click();
    await visit.sees("aws-key, 10 of 10");
    await visit.button("separator 1").click();
    await expect.poll(current).toEqual(["<=>separator", "↵"]);
    await visit.page.getByLabel("Example").selectOption("nginx-error.log");
    await visit.tab("Records");
    await expect.poll(() => visit.texts(".toolbar .chip")).toEqual(["nginx-error"]);
  });

  test("cleans pasted text as the command and the code that it shows do", async ({ visit }) => {
    writeFileSync(join(visit.folder, "pasted.log"), LOG);
    await visit.paste(LOG);
    await visit.sees("2 secrets removed, 2 repairs made");
    for (const name of ["Remove artifacts", "Emails", "IPs", "Tag records with their user"]) await visit.flip(name);
    await visit.sees("2 secrets removed, 2 personal values replaced, 1 repair made, 1 record tagged");
    await visit.save("Save key");
    const { name, bytes } = await visit.download("Download");
    expect(bytes.toString()).toMatch(/end-of-line42\n.*using REDACTED-password\n$/s);
    await visit.runShown("Command");
    await visit.runShown("Command");
    expect(visit.read(name)).toEqual(bytes);
    visit.run(`rm ${name}`);
    await visit.runShown("Code");
    expect(visit.read(name)).toEqual(bytes);
    await visit.button("Copy").click();
    await visit.sees("Copied the result");
    expect(await visit.clipboard()).toBe(bytes.toString());
  });

  test("cleans text as it is typed", async ({ visit }) => {
    await visit.button("Paste text").click();
    await visit.sees("No log yet");
    await visit.page.keyboard.type("[INFO] password=Fig-Lamp-12");
    await expect.poll(() => visit.texts(".text.before")).toEqual(["[INFO] password=Fig-Lamp-12password"]);
    expect(await visit.texts(".text.after")).toEqual(["[INFO] password=REDACTED-password"]);
  });

  test("cleans dropped gzip and UTF-16 under a loaded key, with the command line's report", async ({ visit }) => {
    const wide = Buffer.from(`\ufeff${LOG.replaceAll("\n", "\r\n")}`, "utf16le");
    await visit.drop({ "app.log.gz": gzipSync(LOG), "it's wide.log": wide });
    for (const log of [LOG, LOG.slice(0, LOG.indexOf("\n"))]) {
      const name = `${log.length}.log`;
      await visit.page
        .locator(".settings:not(.more) input[type=file]")
        .setInputFiles({ name, mimeType: "", buffer: Buffer.from(log) });
      await visit.sees(`${name}: this is not a key`);
    }
    visit.run("logrinse keygen team.key");
    await visit.page.locator(".settings:not(.more) input[type=file]").setInputFiles(join(visit.folder, "team.key"));
    await visit.sees("Using the key in team.key");
    await visit.flip("All kinds");
    await visit.sees("3 personal values replaced");
    visit.run(`${await visit.page.locator(".snippets pre").innerText()} --report report.json`);

    const packed = await visit.download("Download");
    expect(packed.name).toBe("app.clean.log.gz");
    expect(gunzipSync(packed.bytes)).toEqual(gunzipSync(visit.read("clean/app.log.gz")));
    await visit.button(/^it's wide/).click();
    expect((await visit.download("Download")).bytes).toEqual(visit.read("clean/it's wide.log"));

    const report = JSON.parse((await visit.download("Report", "JSON")).bytes.toString());
    const { totals, rules, files, rotation, keyId, digests, toolVersion } = JSON.parse(
      visit.read("report.json").toString(),
    );
    expect(report).toMatchObject({ totals, rules, files, rotation, keyId, toolVersion });
    expect(report.toolVersion).toMatch(/^\d/);
    expect(report.digests[1]).toEqual(digests[1]);
    expect((await visit.download("Report", "HTML, to hand over")).bytes.toString()).toMatch(/^<!doctype html>/i);
  });

  test("says what is wrong with a damaged, binary or empty file", async ({ visit }) => {
    await visit.drop({ "cut.log.gz": gzipSync(LOG).subarray(0, -6) });
    await visit.sees("cut.log.gz: the compressed data is cut short");
    await visit.sees("2 secrets removed");
    await visit.drop({ "noise.bin": Uint8Array.from({ length: 5000 }, (_, at) => (at * 7) % 31) });
    await visit.sees("noise.bin: not checked, since it is binary");
    expect(await visit.button("Download").count()).toBe(0);
    await visit.drop({ "empty.log": "" });
    await visit.sees("empty.log is empty");
  });

  test("points to the command line past its size", async ({ visit }) => {
    visit.run(`dd if=/dev/null of=huge.log bs=1 seek=${MAX_BYTES + 1}`);
    await visit.page.locator(".inputs input[type=file]").setInputFiles(join(visit.folder, "huge.log"));
    await visit.sees("too large for a browser tab");
    await visit.sees("logrinse clean huge.log -o huge.clean.log");
  });

  test("can be cancelled, and draws only the rows in view of a long log", async ({ visit }) => {
    const member = gzipSync("[INFO] nothing of note\n".repeat(100_000));
    await visit.drop({ "endless.gz": Buffer.concat(Array(100).fill(member)) });
    await visit.button("Cancel").click();
    await visit.sees("Cleaning was cancelled");
    await visit.drop({
      "long.log": `${"[INFO] nothing of note\n".repeat(50_000)}[INFO] password=Fig-Lamp-12 ${"and more ".repeat(200)}\n${"[INFO] later\n".repeat(999)}`,
    });
    await visit.page.setViewportSize({ width: 1000, height: 700 });
    await visit.button("Next finding").click();
    await visit.sees("Rows 40,001–51,000 of 51,000");
    await visit.seesOnScreen(".after mark");
    expect(await visit.page.locator(".pair").count()).toBeLessThan(100);
  });
});
