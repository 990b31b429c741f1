import { execFileSync, spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { chmodSync, closeSync, existsSync, openSync, readFileSync, statSync, symlinkSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { CLI, filesIn, folderWith, logrinse, startLogrinse } from "../../test/run-cli.ts";

const DIRTY = "[INFO] start\n[INFO] password=Tulip-Harbor-77 sent\n";
const CLEANED = "[INFO] start\n[INFO] password=REDACTED-password sent\n";
const GARBLED = `${"[INFO] fine\n".repeat(8)}[INFO] a<>[INFO] b\n#@! password=Tulip-Harbor-77\n[INFO] end\n`;
const BINARY = Uint8Array.from({ length: 4096 }, (_, at) => (at * 7) % 32);
const KEY = "ab".repeat(32);
const posix = test.skipIf(process.platform === "win32");

describe("to standard output", () => {
  test("one input keeps every byte outside an edit", () => {
    const run = logrinse(["clean"], {
      input: Buffer.from("[INFO] caf\xe9 end-of-line3\r\n[INFO] a<>[INFO] b", "latin1"),
    });
    expect(run.bytes.toString("latin1")).toBe("[INFO] caf\xe9 \r\n[INFO] a\r\n[INFO] b");
    expect(run.stderr).toBe("Cleaned 1 file (2 lines): 1 artifact, 1 run-together record.\n");
  });

  test("several inputs become UTF-8 with a line end between them, and a missing one stops no other", () => {
    const cwd = folderWith({ a: Buffer.from("caf\xe9", "latin1"), b: Buffer.from("\ufeffzwölf\n", "utf16le"), c: "" });
    const run = logrinse(["clean", "a", "gone", "b", "c", "-q"], { cwd });
    expect(run).toMatchObject({
      status: 2,
      stdout: "café\nzwölf\n",
      stderr: "logrinse: gone: no such file or folder\n",
    });
  });

  test.each([[[]], [["--quarantine", "q.log"]]])("a live line passes before the input ends %j", async (flags) => {
    const { child, done } = startLogrinse(["clean", ...flags], { cwd: folderWith() });
    child.stdin.write("[INFO] password=Tulip-Harbor-77\n");
    expect(String(await once(child.stdout, "data"))).toBe("[INFO] password=REDACTED-password\n");
    child.stdin.end();
    expect((await done).status).toBe(0);
  });

  test("a closed pipe ends the run quietly", async () => {
    const { child, done } = startLogrinse(["clean", "a"], { cwd: folderWith({ a: "[INFO] x\n".repeat(500_000) }) });
    await once(child.stdout, "data");
    child.stdout.destroy();
    expect(await done).toMatchObject({ status: 0, stderr: "" });
  });

  test("so does one that closes while it is full and a worker runs", async () => {
    const cwd = folderWith({ a: "[INFO] x\n".repeat(2_000_000) });
    const { child, done } = startLogrinse(["clean", "a", "--jobs", "2"], { cwd });
    await once(child.stdout, "readable");
    await new Promise((resolve) => setTimeout(resolve, 500));
    child.stdout.destroy();
    expect(await done).toMatchObject({ status: 0, stderr: "" });
  });

  test("output that is redirected onto an input is refused", () => {
    const cwd = folderWith({ a: DIRTY });
    const fd = openSync(join(cwd, "a"), "a");
    const run = spawnSync(process.execPath, [CLI, "clean", "a"], { cwd, stdio: ["ignore", fd, "pipe"] });
    closeSync(fd);
    expect([run.status, filesIn(cwd)]).toEqual([2, { a: DIRTY }]);
  });
});

describe("-o", () => {
  test("mirrors a folder, keeps gzip as gzip, and copies no binary file", () => {
    const cwd = folderWith({ "in/a.log": DIRTY, "in/x/b.gz": gzipSync(DIRTY), "in/empty": "", "in/wtmp": BINARY });
    expect(logrinse(["clean", "in", "-o", "out"], { cwd })).toMatchObject({ status: 2, stderr: /wtmp: not checked/ });
    expect(filesIn(join(cwd, "out"))).toEqual({ "a.log": CLEANED, empty: "", "x/b.gz": expect.any(String) });
    expect(gunzipSync(readFileSync(join(cwd, "out/x/b.gz"))).toString()).toBe(CLEANED);
    expect(logrinse(["clean", "in", "-o", "out", "--force", "--skip-binary"], { cwd }).status).toBe(0);
  });

  test("puts several operands under their own names, and refuses two of one name", () => {
    const cwd = folderWith({ "a/x.log": DIRTY, "b/x.log": DIRTY });
    expect(logrinse(["clean", "a/x.log", "b/x.log", "-o", "out"], { cwd }).stderr).toMatch(/both .* would be written/);
    expect(logrinse(["clean", "a", "b/x.log", "-o", "out"], { cwd }).status).toBe(0);
    expect(filesIn(join(cwd, "out"))).toEqual({ "a/x.log": CLEANED, "x.log": CLEANED });
  });

  test("overwrites only with --force", () => {
    const cwd = folderWith({ a: DIRTY, b: "precious" });
    expect(logrinse(["clean", "a", "-o", "b"], { cwd }).stderr).toBe(
      "logrinse: b: already exists; --force overwrites it\n",
    );
    expect(filesIn(cwd).b).toBe("precious");
    logrinse(["clean", "a", "-o", "b", "--force"], { cwd });
    expect(filesIn(cwd)).toEqual({ a: DIRTY, b: CLEANED });
  });

  posix.each([
    "in -o in/out",
    "in -o link/out",
    "in/a -o in/a",
    "in/a -o link",
    "in -o trap",
    "in -o out --quarantine in/q",
    "in/a --report in/a",
  ])("never writes into its input: clean %s", (words) => {
    const cwd = folderWith({ "in/a": DIRTY, "in/sub/a": DIRTY, "trap/keep": "" });
    symlinkSync("in", join(cwd, "link"));
    symlinkSync("../in/sub", join(cwd, "trap/sub"));
    const before = filesIn(cwd);
    const run = logrinse(["clean", ...words.split(" "), "--force"], { cwd });
    expect([run.status, filesIn(cwd)]).toEqual([2, before]);
    expect(run.stderr).toMatch(/will not write into its own input/);
  });

  posix("is no more readable than its input, and keeps its time", () => {
    const cwd = folderWith({ "in/closed/a": DIRTY });
    chmodSync(join(cwd, "in/closed/a"), 0o640);
    chmodSync(join(cwd, "in/closed"), 0o750);
    utimesSync(join(cwd, "in/closed/a"), 1e9, 1e9);
    logrinse(["clean", "in", "-o", "out"], { cwd });
    logrinse(["clean", "-o", "piped"], { cwd, input: DIRTY });
    const modes = ["out/closed", "out/closed/a", "piped"].map((name) => statSync(join(cwd, name)).mode & 0o777);
    expect(modes).toEqual([0o750, 0o640, 0o600]);
    expect(statSync(join(cwd, "out/closed/a")).mtimeMs).toBe(1e12);
  });

  posix("writes to a named pipe and does not replace it", async () => {
    const cwd = folderWith({ a: DIRTY });
    execFileSync("mkfifo", ["pipe"], { cwd });
    const { done } = startLogrinse(["clean", "a", "-o", "pipe"], { cwd });
    expect(readFileSync(join(cwd, "pipe"), "utf8")).toBe(CLEANED);
    expect([(await done).status, statSync(join(cwd, "pipe")).isFIFO()]).toEqual([0, true]);
  });

  test("keeps the readable part of a cut file under a name that says so", () => {
    const cwd = folderWith({ "in/a.gz": gzipSync(DIRTY).subarray(0, -8) });
    expect(logrinse(["clean", "in", "-o", "out"], { cwd }).status).toBe(2);
    expect(Object.keys(filesIn(join(cwd, "out")))).toEqual(["a.gz.partial"]);
    expect(gunzipSync(readFileSync(join(cwd, "out/a.gz.partial"))).toString()).toBe(CLEANED);
  });

  test("many files give the same outputs and messages on one thread as on several", () => {
    const content = (at) => (at % 9 === 0 ? BINARY : DIRTY.repeat(at % 50 === 1 ? 6000 : 1));
    const files = Object.fromEntries(Array.from({ length: 150 }, (_, at) => [`in/${at}.log`, content(at)]));
    const [one, three] = ["1", "3"].map((jobs) => {
      const cwd = folderWith(files);
      return { stderr: logrinse(["clean", "in", "-o", "out", "-j", jobs], { cwd }).stderr, files: filesIn(cwd) };
    });
    expect(one.stderr).toMatch(/Cleaned 133 files/);
    expect(three).toEqual(one);
  });
});

describe("previews and the quarantine", () => {
  test.each(["--dry-run", "--diff"])("%s writes nothing and shows no secret", (flag) => {
    const cwd = folderWith({ "in/a": GARBLED });
    const run = logrinse(["clean", "in", flag, "-o", "out", "--quarantine", "q", "--report", "r.json"], { cwd });
    expect([run.status, filesIn(cwd), existsSync(join(cwd, "out"))]).toEqual([0, { "in/a": GARBLED }, false]);
    expect(run.stderr).toMatch(/1 secret, 1 run-together record, 1 garbled line/);
    expect(run.stdout + run.stderr).not.toMatch(/Tulip/);
  });

  test("--diff escapes what could steer a terminal", () => {
    expect(logrinse(["clean", "--diff"], { input: "\x1b[2Ja\n" }).stdout).toBe(
      "--- -\n+++ - (cleaned)\n@@ -1 +1 @@\n-\\x1b[2Ja\n+a\n",
    );
  });

  test("garbled lines move, redacted, with their line in the original", () => {
    const cwd = folderWith({ a: GARBLED });
    const { stdout } = logrinse(["clean", "a", "--quarantine", "q"], { cwd });
    expect(stdout).toBe(`${"[INFO] fine\n".repeat(8)}[INFO] a\n[INFO] b\n[INFO] end\n`);
    expect(filesIn(cwd).q).toBe("a:10: #@! password=REDACTED-password\n");
  });
});

describe("keys, the sweep and reports", () => {
  const pseudonym = (flags, options = {}) =>
    logrinse(["clean", "--pii", "email", ...flags], { input: "to ada@example.com\n", ...options });

  test("a key gives the same pseudonyms from the environment as from a file saved on Windows", () => {
    const cwd = folderWith({ key: Buffer.from(`\ufeff${KEY}\r\n`, "utf16le") });
    const fromFile = pseudonym(["--key-file", "key"], { cwd });
    expect(fromFile.stdout).toMatch(/^to email-\w{12}@redacted.invalid\n$/);
    expect(pseudonym([], { env: { LOGRINSE_KEY: KEY } })).toEqual(fromFile);
  });

  test("without a key, each run has its own and says so", () => {
    const [first, second] = [pseudonym([]), pseudonym([])];
    expect(first.stdout).not.toBe(second.stdout);
    expect(first.stderr).toMatch(/key was random/);
  });

  test("a missing, short or empty key writes nothing", () => {
    const runs = [
      pseudonym(["--key-file", "gone"]),
      ...["short", ""].map((key) => pseudonym([], { env: { LOGRINSE_KEY: key } })),
    ];
    expect(runs.map(({ status, stdout }) => [status, stdout])).toEqual(Array(3).fill([2, ""]));
  });

  test("a key among the logs is not copied", () => {
    const cwd = folderWith({ "in/a": DIRTY, "in/team.key": KEY });
    logrinse(["clean", "in", "-o", "out", "--key-file", "in/team.key"], { cwd });
    expect(filesIn(join(cwd, "out"))).toEqual({ a: CLEANED });
  });

  test("--sweep removes a secret that came before its context, in another file or in a pipe", () => {
    const cwd = folderWith({ z: DIRTY });
    const run = logrinse(["clean", "-", "z", "--sweep"], { cwd, input: gzipSync("tried Tulip-Harbor-77 first\n") });
    expect(run.stdout).toBe(`tried REDACTED-password first\n${CLEANED}`);
  });

  test("the report has the digest of what was written, and names what was not", () => {
    const cwd = folderWith({ "in/a.gz": gzipSync(DIRTY), "in/wtmp": BINARY });
    logrinse(["clean", "in", "-o", "out", "--report", "r.json"], { cwd });
    const report = JSON.parse(filesIn(cwd)["r.json"]);
    const sha256 = createHash("sha256")
      .update(readFileSync(join(cwd, "out/a.gz")))
      .digest("hex");
    expect(report).toMatchObject({
      totals: { files: 1, secrets: 1, skipped: 1 },
      digests: [{ cleanedSha256: sha256 }],
    });
  });
});
