import { spawnSync } from "node:child_process";
import { chmodSync, mkdirSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { CLI, filesIn, folderWith, interfering, logrinse } from "../../test/run-cli.ts";

const DIRTY = "[INFO] password=Tulip-Harbor-77 sent\n";
const CLEANED = "[INFO] password=REDACTED-password sent\n";
const COPY = ["clean", "in", "-o", "out"];

describe.skipIf(process.platform === "win32")("-o", () => {
  test.each([
    ["truncate", "truncated"],
    ["refill", "truncated"],
    ["rotate", "replaced"],
  ])("an input that meets %s mid-run gives a partial copy, with the mode of what was read", (what, word) => {
    const cwd = folderWith({ "in/a": DIRTY });
    chmodSync(join(cwd, "in/a"), 0o600);
    const run = logrinse(COPY, {
      cwd,
      env: interfering(what, 1, { INTERFERE_CALLS: "writeSync", INTERFERE_FILE: "in/a" }),
    });
    expect([run.status, run.stderr]).toEqual([2, expect.stringContaining(`in/a: it was ${word} during the run`)]);
    expect(readdirSync(join(cwd, "out"))).toEqual(["a.partial"]);
    expect(statSync(join(cwd, "out/a.partial")).mode & 0o777).toBe(0o600);
  });

  test("so does one that is replaced between the listing and its turn, and one that only grows is whole", () => {
    const copy = (what) => {
      const cwd = folderWith({ "in/a": DIRTY, "in/b": DIRTY });
      const env = interfering(what, 1, { INTERFERE_FILE: what === "rotate" ? "in/b" : "in/a" });
      return [logrinse([...COPY, "--quarantine", "q"], { cwd, env }).status, readdirSync(join(cwd, "out"))];
    };
    expect(copy("rotate")).toEqual([2, ["a", "b.partial"]]);
    expect(copy("append")).toEqual([0, ["a", "b"]]);
  });

  test("no link leads out of the output folder, which may itself be one", () => {
    const cwd = folderWith({ "in/a": DIRTY, "in/b": DIRTY, "in/sub/deep/a": DIRTY, "other/deep/a": "mine" });
    mkdirSync(join(cwd, "real"));
    symlinkSync("real", join(cwd, "out"));
    symlinkSync("../other/deep/a", join(cwd, "out/a"));
    symlinkSync("/dev/null", join(cwd, "out/b"));
    symlinkSync("../other", join(cwd, "out/sub"));
    expect(logrinse([...COPY, "--force"], { cwd }).stderr).toContain("out/sub: is a link that leads out of out");
    expect(logrinse([...COPY, "--force", "--exclude", "sub"], { cwd }).status).toBe(0);
    expect(filesIn(cwd)).toMatchObject({ "real/a": CLEANED, "real/b": CLEANED, "other/deep/a": "mine" });
  });

  test("empty folders are kept", () => {
    const cwd = folderWith({ "in/a": DIRTY });
    mkdirSync(join(cwd, "in/spool/new"), { recursive: true });
    logrinse(COPY, { cwd });
    expect(readdirSync(join(cwd, "out/spool"))).toEqual(["new"]);
  });

  test.runIf(process.platform === "linux")("a name that is not UTF-8 keeps its bytes, also in place", () => {
    const cwd = folderWith();
    const at = (path) => Buffer.concat([Buffer.from(`${cwd}/`), Buffer.from(path, "latin1")]);
    mkdirSync(at("in/d\xff"), { recursive: true });
    for (const name of ["caf\xe9", "caf\xe8"]) writeFileSync(at(`in/d\xff/${name}`), DIRTY);
    expect(logrinse(["check", "in"], { cwd }).stdout).toContain("in/d\\xff/caf\\xe9:1");
    expect([COPY, ["clean", "in", "--in-place"]].map((args) => logrinse(args, { cwd }).status)).toEqual([0, 0]);
    for (const path of ["out/d\xff/caf\xe9", "out/d\xff/caf\xe8", "in/d\xff/caf\xe9"]) {
      expect(readFileSync(at(path), "utf8")).toBe(CLEANED);
    }
  });

  test("a folder on standard input is an error", () => {
    const run = spawnSync("sh", ["-c", '"$0" "$1" clean < .', process.execPath, CLI], { encoding: "utf8" });
    expect([run.status, run.stderr]).toEqual([2, expect.stringContaining("standard input is a folder")]);
  });
});
