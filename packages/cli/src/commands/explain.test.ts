import { expect, test } from "vitest";
import { folderWith, logrinse } from "../../test/run-cli.ts";

const FILES = { "app.log": 'password=$DB_PASSWORD\nready\n{"msg":"\\"é\\" DB_PASSWORD=Tulip#77"}\n' };

test("each candidate is a line of JSON, without its value", () => {
  const { stdout, status } = logrinse(["explain", "app.log", "--format", "json"], { cwd: folderWith(FILES) });
  expect(status).toBe(0);
  expect(stdout.trimEnd().split("\n").map(JSON.parse)).toEqual([
    expect.objectContaining({ line: 1, column: 10, outcome: "keep", reasons: ["reference"] }),
    {
      file: "app.log",
      line: 3,
      column: 27,
      length: 8,
      rule: "password",
      detector: "key-value",
      name: "DB_PASSWORD",
      decoded: ["json"],
      outcome: "hide",
      reasons: ["sure-name", "firm-binding"],
    },
  ]);
});

test.each([
  ["1", /^app.log:1:10: keep, 12 characters under password \(key-value\): reference\n$/, /1 candidate on line 1/],
  ["2", /^$/, /No detector proposed anything on line 2/],
  ["9", /^$/, /There is no line 9/],
])("--line %s explains that line alone", (line, stdout, stderr) => {
  expect(logrinse(["explain", "app.log", "--line", line], { cwd: folderWith(FILES) })).toMatchObject({
    stdout: expect.stringMatching(stdout),
    stderr: expect.stringMatching(stderr),
  });
});
