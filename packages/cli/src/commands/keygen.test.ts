import { statSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { filesIn, folderWith, logrinse } from "../../test/run-cli.ts";

test("keygen writes a new private key each time, which clean accepts", () => {
  const cwd = folderWith();
  for (const name of ["a.key", "b.key"])
    expect(logrinse(["keygen", name], { cwd })).toMatchObject({ status: 0, stdout: "" });
  const keys = filesIn(cwd);
  expect(keys["a.key"]).toMatch(/^[0-9a-f]{64}\n$/);
  expect(keys["b.key"]).not.toBe(keys["a.key"]);
  if (process.platform !== "win32") expect(statSync(join(cwd, "a.key")).mode & 0o777).toBe(0o600);
  const { stdout } = logrinse(["clean", "--pii", "user", "--key-file", "a.key"], { cwd, input: "User nina\n" });
  expect(stdout).toMatch(/^User user-[0-9a-f]{12}\n$/);
});

test.each([
  ["old.key", "old.key: already exists"],
  ["none/new.key", "none/new.key: cannot write: no such file or folder"],
])("keygen refuses %s and changes nothing", (path, message) => {
  const cwd = folderWith({ "old.key": "kept" });
  expect(logrinse(["keygen", path], { cwd })).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  expect(filesIn(cwd)).toEqual({ "old.key": "kept" });
});
