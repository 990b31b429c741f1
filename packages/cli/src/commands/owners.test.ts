import { expect, test } from "vitest";
import { needs, run } from "../../test/archives.ts";
import { folderWith, logrinse } from "../../test/run-cli.ts";

test("check lists each owner of a tar that clean would change, once and without the name", (context) => {
  needs(context, "tar");
  const cwd = folderWith({ "a.log": "fine\n", "b.log": "fine\n" });
  run("tar --owner=nina:1001 --group=nina:1001 -cf a.tar a.log b.log", { cwd });
  const check = (...flags) => logrinse(["check", "a.tar", ...flags], { cwd });
  const { status, stdout } = check("--pii", "user");
  expect([check().status, status]).toEqual([0, 1]);
  expect(stdout).toContain("a.tar (owners): 1 line, 1 personal value");
  expect(stdout).not.toContain("nina");
  logrinse(["clean", "a.tar", "--in-place", "--pii", "user"], { cwd });
  expect(check("--pii", "user").status).toBe(0);
});
