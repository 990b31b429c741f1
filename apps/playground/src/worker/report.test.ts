import { createHash } from "node:crypto";
import { afterEach, expect, test, vi } from "vitest";
import { Engine } from "./engine.ts";

afterEach(() => vi.unstubAllGlobals());

test.for([true, false])("a report has each result's digest once, with Web Crypto or not (%s)", async (secure) => {
  if (!secure) vi.stubGlobal("crypto", {});
  const engine = new Engine();
  const files = [new File(["[INFO] password=Fig-Lamp-12\n"], "app.log"), new File(["%PDF-1.7\n"], "bill.pdf")];
  await engine.clean({ id: 1, files, options: { key: "k".repeat(32) }, sweep: false });
  await engine.report("html", "save 1");
  const { digests, skipped } = JSON.parse(await (await engine.report("json", "save 2")).text());
  const cleanedSha256 = createHash("sha256").update("[INFO] password=REDACTED-password\n").digest("hex");
  expect(digests).toMatchObject([{ file: "app.log", cleanedSha256 }]);
  expect(skipped).toEqual([{ file: "bill.pdf", reason: expect.stringContaining("a PDF") }]);
});
