import { listFormats } from "@logrinse/core/engine";
import { expect, it } from "vitest";
import { folderWith, logrinse } from "../../test/run-cli.ts";

it("lists every format, the config file's first", () => {
  const config = JSON.stringify({ formats: [{ name: "till", pattern: "^SALE (?<message>.*)" }] });
  const { stdout } = logrinse(["formats"], { cwd: folderWith({ "logrinse.config.json": config }) });
  expect(stdout.match(/^\S+/gm)).toEqual(["till", ...listFormats().map(({ name }) => name)]);
});

it("says what it detected and where a line stops matching, without quoting the log", () => {
  const cwd = folderWith({ "app.log": "[INFO] up\n[INFO] on\n[WARN password=hunter2\n[INFO] off\n" });
  expect(logrinse(["formats", "app.log"], { cwd }).stdout).toBe(
    `app.log: bracket
  why        most heads match the bracket format
  matched    75% (3 of 4 lines)
  unmatched  line 3, column 7: bracket expects "]"
`,
  );
});
