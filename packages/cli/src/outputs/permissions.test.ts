import { execFileSync, spawnSync } from "node:child_process";
import { chmodSync, chownSync, cpSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { needs, run } from "../../test/archives.ts";
import { CLI, filesIn, folderWith, logrinse } from "../../test/run-cli.ts";

const DIRTY = "[INFO] password=Tulip-Harbor-77 sent\n";

/** Sets a folder up, or skips the test where the temporary folder can hold no ACL. */
function prepared(context, files, script) {
  needs(context, "setfacl", "getfattr");
  const cwd = folderWith({ ...files, probe: "" });
  const probe = spawnSync("sh", ["-c", "setfacl -m u:1234:r probe && setfattr -n user.a probe"], { cwd });
  if (probe.status !== 0) context.skip("this file system has no ACLs or no attributes");
  execFileSync("sh", ["-ec", script], { cwd });
  return { cwd, aclOf: (path) => run(`getfacl -cn ${path}`, { cwd }).toString() };
}

describe.runIf(process.platform === "linux")("ACLs and attributes", () => {
  test("a copy has its original's ACL, and none of its folder's", (context) => {
    const { cwd, aclOf } = prepared(
      context,
      { "in/lets-in": DIRTY, "in/shuts-out": DIRTY, "in/plain": DIRTY, "in/sub/a": DIRTY },
      `chmod 600 in/lets-in; setfacl -m u:1234:r in/lets-in; chmod 644 in/shuts-out; setfacl -m u:1234:- in/shuts-out
      chmod 640 in/plain; chmod 700 in/sub; setfacl -m u:1234:rx in/sub; mkdir out; setfacl -dm u:4321:rx out`,
    );
    expect(logrinse(["clean", "in", "-o", "out"], { cwd }).status).toBe(0);
    for (const name of ["lets-in", "shuts-out", "plain"]) expect(aclOf(`out/${name}`)).toBe(aclOf(`in/${name}`));
    expect(statSync(join(cwd, "out/sub")).mode & 0o777).toBe(0o700);
  });

  test.for([0, 10])(
    "in place, a file keeps its ACL and attributes, and inherits none, among %d others",
    (count, context) => {
      const others = Object.fromEntries(Array.from({ length: count }, (_, at) => [`in/${at}`, DIRTY]));
      const { cwd, aclOf } = prepared(
        context,
        { ...others, "in/a": DIRTY, "in/tagged": DIRTY, "in/sub/b": DIRTY },
        `chmod 600 in/a; setfacl -m u:1234:r in/a; setfattr -n user.origin -v web1 in/tagged
      chmod 640 in/sub/b; setfacl -dm u:4321:r in/sub`,
      );
      const before = aclOf("in/a in/sub/b");
      expect(logrinse(["clean", "in", "--in-place"], { cwd }).stderr).toContain(`${count + 3} secrets`);
      expect(aclOf("in/a in/sub/b")).toBe(before);
      expect(run("getfattr -d in/tagged", { cwd }).toString()).toContain('user.origin="web1"');
    },
  );
});

test.runIf(process.platform === "linux" && process.getuid() === 0)(
  "a user who cannot see root's open files is told",
  () => {
    const cwd = folderWith({ "in/a": DIRTY });
    cpSync(dirname(CLI), join(cwd, "cli"), { recursive: true });
    cpSync(process.execPath, join(cwd, "node"), { dereference: true });
    chmodSync(cwd, 0o755);
    for (const path of ["in", "in/a"]) chownSync(join(cwd, path), 1234, 1234);
    const done = spawnSync("./node", ["cli/cli.js", "clean", "in", "--in-place", "-q"], { cwd, uid: 1234, gid: 1234 });
    expect([done.status, filesIn(join(cwd, "in")).a]).toEqual([0, "[INFO] password=REDACTED-password sent\n"]);
    expect(done.stderr.toString()).toContain("not every process's open files could be seen");
  },
);
