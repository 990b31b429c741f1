import { expect, test } from "vitest";
import { cleanedName, recordsName, size } from "./wording.ts";

test("a result's name keeps the original's endings", () => {
  const names = ["app.log", "app.log.1.gz", "syslog", ".history"];
  expect(names.map(cleanedName)).toEqual(["app.clean.log", "app.clean.log.1.gz", "syslog.clean", ".history.clean"]);
  expect(recordsName("app.log.gz", "csv")).toBe("app.records.csv");
});

test("sizes have decimal units", () => {
  expect([0, 512, 2100, 250e6, 3.2e9].map(size)).toEqual(["0 B", "512 B", "2.1 kB", "250 MB", "3.2 GB"]);
});
