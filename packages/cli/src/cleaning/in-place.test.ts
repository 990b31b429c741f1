import { execFileSync, spawnSync } from "node:child_process";
import {
  chmodSync,
  chownSync,
  closeSync,
  linkSync,
  lstatSync,
  openSync,
  statSync,
  symlinkSync,
  utimesSync,
} from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { CLI, filesIn, folderWith, interfering, logrinse } from "../../test/run-cli.ts";

const DIRTY = "[INFO] password=Tulip-Harbor-77 sent\n";
const CLEANED = "[INFO] password=REDACTED-password sent\n";
const IN_PLACE = ["clean", "in", "--in-place"];

describe.skipIf(process.platform === "win32")("--in-place", () => {
  test("keeps mode, owner and time, and does not touch a file that needs no change", () => {
    const cwd = folderWith({ "in/a": DIRTY, "in/b": CLEANED });
    const [a, b] = [join(cwd, "in/a"), join(cwd, "in/b")];
    chmodSync(a, 0o640);
    utimesSync(a, 1e9, 1234567890.123456);
    if (process.getuid() === 0) chownSync(a, 1234, 4321);
    const facts = ({ mode, uid, gid, mtimeNs }) => [mode, uid, gid, mtimeNs];
    const [oldA, oldB] = [a, b].map((path) => statSync(path, { bigint: true }));
    expect(logrinse(IN_PLACE, { cwd }).status).toBe(0);
    expect(filesIn(cwd)).toEqual({ "in/a": CLEANED, "in/b": CLEANED });
    expect(facts(statSync(a, { bigint: true }))).toEqual(facts(oldA));
    expect(statSync(b, { bigint: true })).toMatchObject({ ino: oldB.ino, ctimeNs: oldB.ctimeNs });
  });

  test("a kill at any step leaves each file wholly old or new and no line lost, and the next run ends the job", () => {
    const [old, fresh] = [`${DIRTY.repeat(9)}#@! garbled\n`, CLEANED.repeat(9)];
    const args = [...IN_PLACE, "--quarantine", "q"];
    const states = new Set();
    for (let at = 1; ; at++) {
      const cwd = folderWith({ "in/a": old, "in/b": old });
      // Some times take a second call to set exactly, which would shift the count and skip a step.
      for (const name of ["in/a", "in/b"]) utimesSync(join(cwd, name), 1e9, 1e9);
      if (logrinse(args, { cwd, env: interfering("SIGKILL", at) }).status === 0) break;
      const files = filesIn(cwd);
      for (const name of ["in/a", "in/b"]) {
        expect([old, fresh]).toContain(files[name]);
        if (files[name] === fresh) expect(files.q).toContain(`${name}:10: #@! garbled\n`);
      }
      const state = JSON.stringify([files["in/a"], files["in/b"], Object.keys(files).length]);
      if (states.size === states.add(state).size) continue;
      expect(logrinse(args, { cwd }).status).toBe(0);
      expect(filesIn(cwd)).toEqual({ "in/a": fresh, "in/b": fresh, q: "in/a:10: #@! garbled\nin/b:10: #@! garbled\n" });
    }
    expect(states.size).toBe(5);
  });

  test.each(["writeSync", "fsync", "renameSync"])(
    "a full disk at %s spares that file, and the rest are done",
    (call) => {
      const cwd = folderWith({ "in/a": DIRTY, "in/b": DIRTY });
      const run = logrinse(IN_PLACE, { cwd, env: interfering("ENOSPC", 1, { INTERFERE_CALLS: call }) });
      expect([run.status, Object.values(filesIn(cwd)).sort()]).toEqual([2, [CLEANED, DIRTY]]);
      expect(run.stderr).toMatch(/in\/.: cannot write: the disk is full; the original is unchanged/);
    },
  );

  test.each(["--in-place", "-o out"])("a write that the system refuses half way leaves nothing behind: %s", (flag) => {
    const cwd = folderWith({ "in/a": DIRTY.repeat(1000) });
    const script = `ulimit -f 8; exec "$0" "$1" clean in ${flag}`;
    const run = spawnSync("sh", ["-c", script, process.execPath, CLI], { cwd });
    expect([run.status, filesIn(cwd)]).toEqual([2, { "in/a": DIRTY.repeat(1000) }]);
  });

  test.each([
    ["SIGINT", 130],
    ["SIGHUP", 129],
  ])("%s removes the unfinished file and exits %d", (signal, status) => {
    const cwd = folderWith({ "in/a": DIRTY + "[INFO] fine\n".repeat(400_000) });
    const before = filesIn(cwd);
    expect(logrinse(IN_PLACE, { cwd, env: interfering(signal, 1) }).status).toBe(status);
    expect(filesIn(cwd)).toEqual(before);
  });

  test.each(["writeSync", "fsync"])("a line that is appended at %s is kept", (call) => {
    const cwd = folderWith({ "in/a": DIRTY });
    const env = interfering("append", 1, { INTERFERE_CALLS: call, INTERFERE_FILE: "in/a" });
    const run = logrinse(IN_PLACE, { cwd, env });
    expect([run.status, filesIn(cwd)]).toEqual([2, { "in/a": `${DIRTY}[INFO] late line\n` }]);
    expect(run.stderr).toMatch(/left alone, since it changed during the run/);
  });

  test.runIf(process.platform === "linux")(
    "a file that is open for writing is left, and one open for reading is not",
    () => {
      const cwd = folderWith({ "in/a": DIRTY, "in/b": DIRTY });
      const held = [openSync(join(cwd, "in/a"), "a"), openSync(join(cwd, "in/b"), "r")];
      const run = logrinse(IN_PLACE, { cwd });
      held.forEach(closeSync);
      expect([run.status, filesIn(cwd)]).toEqual([2, { "in/a": DIRTY, "in/b": CLEANED }]);
      expect(run.stderr).toContain(`process ${process.pid} has it open for writing`);
    },
  );

  test.each(["notes\n", "no line end", "2025-03-04 10:00:17: a log\n", "in/a:1: an entry\nand notes\n"])(
    "the quarantine is not added to a file that holds %j",
    (q) => {
      const files = { "in/a": `${DIRTY.repeat(9)}#@! garbled\n`, q };
      const cwd = folderWith(files);
      const run = logrinse([...IN_PLACE, "--quarantine", "q"], { cwd });
      expect([run.status, run.stderr, filesIn(cwd)]).toEqual([
        2,
        expect.stringContaining("q: is not a quarantine"),
        files,
      ]);
    },
  );

  test.each(["in/", "in/a:10: #@"])("a quarantine that a kill cut at %j is added to, and stays one", (cut) => {
    const cwd = folderWith({ "in/a": `${DIRTY.repeat(9)}#@! garbled\n`, q: `old:1: x\n${cut}` });
    expect([1, 2].map(() => logrinse([...IN_PLACE, "--quarantine", "q"], { cwd }).status)).toEqual([0, 0]);
    expect(filesIn(cwd).q).toMatch(/^old:1: x\n.*\nin\/a:10: #@! garbled\n$/);
  });

  test("warns of a hard link, and cleans the file behind a symbolic link that was named", () => {
    const cwd = folderWith({ a: DIRTY });
    linkSync(join(cwd, "a"), join(cwd, "backup"));
    symlinkSync("a", join(cwd, "link"));
    expect(logrinse(["clean", "link", "--in-place"], { cwd }).stderr).toMatch(/stays under 1 other hard link/);
    expect([filesIn(cwd), lstatSync(join(cwd, "link")).isSymbolicLink()]).toEqual([
      { a: CLEANED, backup: DIRTY },
      true,
    ]);
  });

  test("leaves a damaged file, and an archive that would lose a member", () => {
    const cwd = folderWith({
      "in/cut.gz": gzipSync(DIRTY).subarray(0, -8),
      a: DIRTY,
      wtmp: Buffer.alloc(999, "\x01\x02\0"),
    });
    execFileSync("tar", ["cf", "in/both.tar", "a", "wtmp"], { cwd });
    const before = filesIn(cwd);
    const run = logrinse(IN_PLACE, { cwd });
    expect([run.status, filesIn(cwd)]).toEqual([2, before]);
    expect(run.stderr).toMatch(
      /both.tar: left alone, since it would lose .*!wtmp.*cut.gz: left alone, since it is damaged/s,
    );
  });

  test.each(["r.json", "r.html", "r.sarif"])(
    "the report that lists the secrets is kept beside a later one: %s",
    (name) => {
      const cwd = folderWith({ "in/a": DIRTY });
      const env = { LOGRINSE_KEY: "5a".repeat(32) };
      const run = (...args) => logrinse([...args, "--report", name], { cwd, env });
      run(...IN_PLACE);
      const first = filesIn(cwd)[name];
      expect(run("check", "in").stderr).toContain(`The earlier report is kept as ${name}.1.`);
      // Neither a report of check nor an equal report is worth keeping.
      expect([run(...IN_PLACE).status, run(...IN_PLACE).status]).toEqual([0, 0]);
      expect(filesIn(cwd)).toEqual({ "in/a": CLEANED, [name]: expect.any(String), [`${name}.1`]: first });
    },
  );
});
