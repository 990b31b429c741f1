import { expect, test } from "vitest";
import { cleanedName, recordsName } from "./wording.ts";

test("a result's name keeps the original's endings", () => {
  const names = ["app.log", "app.log.1.gz", "syslog", ".history"];
  expect(names.map(cleanedName)).toEqual(["app.clean.log", "app.clean.log.1.gz", "syslog.clean", ".history.clean"]);
  expect(recordsName("app.log.gz", "csv")).toBe("app.records.csv");
});
