import { createByteCleaner, encodeText } from "@logrinse/core/engine";
import { createAudit, renderReport } from "@logrinse/core/report";
import { expect, onTestFinished, test, vi } from "vitest";
import { createShelf } from "./shelf.ts";

function rendered(shelf) {
  const options = { key: "ab".repeat(32) };
  const audit = createAudit({ options, rotation: true, shelf });
  for (const name of ["é", "b", "a"]) {
    const [log, cleaner] = [audit.file(name), createByteCleaner(options)];
    for (const block of [...cleaner.push(encodeText(`${name} password=Kite42blue\n`)), ...cleaner.end()])
      log.push(block);
    audit.digests(name, { original: "0".repeat(64), cleaned: name === "a" ? undefined : "1".repeat(64) });
  }
  return ["text", "json", "html", "sarif"].map((format) => renderReport(audit.report(), format));
}

test("a report is the same with its bulk on the shelf", () => {
  const shelf = createShelf(200);
  const get = vi.spyOn(shelf, "get");
  expect(rendered(shelf)).toEqual(rendered(undefined));
  expect(get).toHaveBeenCalled();
});

test.skipIf(process.platform === "win32")("with no temporary folder, it stays in memory", () => {
  vi.stubEnv("TMPDIR", "/no/such/folder");
  onTestFinished(() => void vi.unstubAllEnvs());
  expect(createShelf(0).put("text")).toBeUndefined();
  expect(rendered(createShelf(0))).toEqual(rendered(undefined));
});
