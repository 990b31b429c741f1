import { expect, test } from "vitest";
import { tarOf } from "../../test/archives.ts";
import { folderWith, logrinse } from "../../test/run-cli.ts";

const FILES = {
  "in/dump-Heron-58xQz.log": "hello\n",
  "in/pages.tar": tarOf({ "login?password=Tulip-77xQz": "hello\n", "app.log": "hello\n" }),
  "in/password-reset/token.log": "hello\n",
  "prod.env": "DB=Heron-58xQz\n",
};

test.for(["check", "clean -o out", "clean --in-place"])("%s warns of secrets in names, even if quiet", (command) => {
  const run = logrinse([...command.split(" "), "in", "--known", "prod.env", "-q"], { cwd: folderWith(FILES) });
  expect(run.status).toBe(0);
  expect(run.stderr).toMatch(/found a secret in 2 file names, such as in.dump-REDACTED-known\.log;/);
  expect(run.stderr).not.toMatch(/Heron|Tulip/);
});

test("names that are cleaned get no warning", () => {
  const run = logrinse(["clean", "in", "-o", "out", "--rename", "--known", "prod.env", "-q"], {
    cwd: folderWith(FILES),
  });
  expect(run.stderr).toBe("");
});
