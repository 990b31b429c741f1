import { execSync } from "node:child_process";
import fc from "fast-check";
import { expect, test } from "vitest";
import { CLI, filesIn, folderWith, logrinse } from "../../test/run-cli.ts";

test("findings have their place and no value, and the exit status tells the three cases apart", () => {
  const cwd = folderWith({
    bad: "[INFO] ok\n[INFO] é password=Tulip-Harbor-77\n",
    good: '[INFO] "password" reset\n',
    empty: "",
  });
  const run = logrinse(["check", "bad"], { cwd });
  expect(run.stdout).toMatch(/bad:2:19: secret/);
  expect(run.stdout).not.toMatch(/Tulip/);
  const statuses = [
    ["good", "empty"],
    ["bad", "gone"],
  ].map((paths) => logrinse(["check", ...paths], { cwd }).status);
  expect([run.status, ...statuses]).toEqual([1, 0, 2]);
});

test("--standard counts other labels, and looks past a user tag", () => {
  const input = "[INFO] a\n[USER] ada [INFO] User ada left\n[INF] b\n";
  const run = logrinse(["check", "--standard", "long", "--format", "json"], { input });
  expect([run.status, JSON.parse(run.stdout).totals.invalid]).toEqual([1, 1]);
  expect(logrinse(["check", "--standard", "INFO,INF"], { input }).status).toBe(0);
});

test.skipIf(process.platform === "win32")("the command that it suggests fixes the findings, whatever the names", () => {
  const cwd = folderWith({ "it's $(here)/a": "one<>two ada@example.com\n", "it's $(here)/b.old": "x<>y\n" });
  const check = ["check", "it's $(here)", "--split", "all", "--pii", "email", "--exclude", "*.old"];
  const [, flags] = /^To fix: logrinse (.*)$/m.exec(logrinse(check, { cwd }).stdout) ?? [];
  execSync(`"${process.execPath}" "${CLI}" ${flags} -q`, { cwd });
  expect(logrinse(check, { cwd }).status).toBe(0);
  expect(filesIn(cwd)["it's $(here)/b.old"]).toBe("x<>y\n");
});

test("check exits 1 exactly when clean would change something", () => {
  const piece = fc.constantFrom(
    ...["[INFO] ok", "[INFO] a <> b", '[INFO] "password" reset', "#@! garbled", "[INFO] password=", "", "[INFO] café"],
    ...["[INFO] a<>[INFO] b", "[INFO] end-of-line7", "\x1b[1m[INFO] b", "[INFO] token=Tulip-Harbor-77"],
    ...["[INFO] User ada left", "[INFO] to ada@example.com", "[INFO] password=REDACTED-password"],
  );
  const text = fc.tuple(fc.array(piece, { minLength: 1, maxLength: 2 }), fc.constantFrom("\n", "\r\n"), fc.boolean());
  const steps = [
    ["--tag-users"],
    ["--pii", "email"],
    ["--skip", "secrets"],
    ["--skip", "artifacts,split"],
    ["--split", "all"],
  ];
  const seen = new Set();
  fc.assert(
    fc.property(text, fc.subarray(steps, { maxLength: 2 }), ([lines, end, wide], flags) => {
      const input = wide ? Buffer.from(`\ufeff${lines.join(end)}`, "utf16le") : Buffer.from(lines.join(end));
      const changes = !logrinse(["clean", ...flags.flat()], { input }).bytes.equals(input);
      seen.add(changes);
      expect(logrinse(["check", ...flags.flat()], { input }).status).toBe(changes ? 1 : 0);
    }),
    { seed: 7, numRuns: 14 },
  );
  expect(seen.size).toBe(2);
});

test("--baseline fails only on a new secret, and says when the key differs", () => {
  const cwd = folderWith({
    old: "password=Tulip-Harbor-77\n",
    moved: "up\ntoken=Tulip-Harbor-77\n",
    new: "password=Otter77red\n",
  });
  const run = (digit, ...args) => logrinse(["check", ...args], { cwd, env: { LOGRINSE_KEY: `a${digit}`.repeat(32) } });
  run(1, "old", "--report", "base.json");
  expect(["moved", "new"].map((file) => run(1, file, "--baseline", "base.json").status)).toEqual([0, 1]);
  expect(run(2, "old", "--baseline", "base.json")).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/a different key/),
  });
});

test("SARIF calls a run successful exactly when its status is not 2", () => {
  const cwd = folderWith({ "a.log": "password=Tulip-Harbor-77\n", "b.bin": new Uint8Array(999) });
  const outcomes = [["."], [".", "--skip-binary"]].map((args) => {
    const { status, stdout } = logrinse(["check", ...args, "--format", "sarif"], { cwd });
    return [status, JSON.parse(stdout).runs[0].invocations[0].executionSuccessful];
  });
  expect(outcomes).toEqual([
    [2, false],
    [1, true],
  ]);
});

test("a check that read no file gives no all-clear", () => {
  const cwd = folderWith({ "logs/app.log": "password=Tulip-Harbor-77\n" });
  const run = logrinse(["check", "logs", "--include", "*.txt", "--report", "r.html"], { cwd });
  expect(run.stdout).not.toContain("Nothing to clean");
  for (const text of [run.stdout, filesIn(cwd)["r.html"]]) expect(text).toContain("No file was read");
});
