import { expect, test } from "vitest";
import { cleanedName, recordsName } from "./wording.ts";

test.for([
  "app.clean.log",
  "app.clean.log.1.gz",
  "app.clean.log-20250304.gz",
  "app.clean.log.2025-03-04",
  "10.0.0.5.clean.log",
  "10.0.0.5.clean",
  "web.example.com.clean.log.2",
  "syslog.clean",
  "syslog.2.clean.gz",
  ".history.clean",
])("a result keeps the original's name and endings: %s", (name) => {
  expect(cleanedName(name.replace(".clean", ""))).toBe(name);
});

test("no two logs' records share a name", () => {
  const names = ["app.log", "app.log.1", "app.log.gz", "app.txt"];
  expect(new Set(names.map((name) => recordsName([name], "csv"))).size).toBe(names.length);
});
