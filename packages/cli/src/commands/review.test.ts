import { expect, test } from "vitest";
import { filesIn, folderWith, logrinse } from "../../test/run-cli.ts";

const LOG = "[INFO] derived from Zk3v9Qw1Lr8Tb5Xn\n[WARN] Invalid user Tulip-77x from the gateway\n";
const groupsOf = (run) => JSON.parse(run.stdout).groups;

test("a review's choices are saved, and clean and check apply them", () => {
  const cwd = folderWith({ "a.log": LOG });
  const run = (...args) => logrinse([...args, "--decisions", "d.json"], { cwd });
  expect(logrinse(["check", "a.log"], { cwd })).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("2 unreviewed"),
  });
  const [user, random] = groupsOf(run("review", "a.log", "--format", "json"));
  expect(groupsOf(run("review", "a.log", "--format", "json", "--hide", user.id))).toEqual([random]);
  expect(run("review", "--keep", random.id).status).toBe(0);
  expect(JSON.parse(filesIn(cwd)["d.json"])).toEqual({ version: 1, hide: [user.id], keep: [random.id] });
  expect(run("check", "a.log").status).toBe(1);
  expect(run("clean", "a.log", "--in-place").status).toBe(0);
  expect(filesIn(cwd)["a.log"]).toBe(LOG.replace("Tulip-77x", "REDACTED-suspect"));
  expect(run("check", "a.log")).toMatchObject({ status: 0, stdout: expect.stringContaining("0 unreviewed") });
});

test("values are shown only with --show", () => {
  const { stdout, stderr } = logrinse(["review"], { input: LOG });
  expect(stdout).toContain("Invalid user <?> from the gateway\n");
  expect(stdout + stderr).not.toMatch(/Zk3v|Tulip/);
  expect(logrinse(["review", "--show"], { input: LOG }).stdout).toMatch(/:2:21: Tulip-77x\n/);
});

test.each([
  ["review a.log --hide 0000000a", /give --decisions/],
  ["review a.log --decisions d.json --hide 0000000a", /no group 0000000a, so nothing was saved/],
  ["review a.log --decisions d.json --keep Tulip", /eight hex digits/],
  ["review a.log --decisions a.log --hide 0000000a", /a\.log: not JSON/],
  ["review a.log --skip secrets", /cannot skip/],
  ["clean a.log --decisions d.json", /d\.json: no such file/],
])("%s is refused, and nothing is written", (line, message) => {
  const cwd = folderWith({ "a.log": LOG });
  expect(logrinse(line.split(" "), { cwd })).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringMatching(message),
  });
  expect(filesIn(cwd)).toEqual({ "a.log": LOG });
});

test("the review and the report of a large log are the same on any number of threads", () => {
  const lines = `${"[INFO] all is well with the world today\n".repeat(400)}${LOG}#?!\n[INFO] password=Kite42blue "password"\n`;
  const cwd = folderWith({ "a.log": lines.repeat(250) });
  const env = { LOGRINSE_KEY: "ab".repeat(32) };
  const run = (command, jobs) =>
    JSON.parse(logrinse([command, "a.log", "--format", "json", "-j", jobs], { cwd, env }).stdout);
  expect(run("review", "3")).toEqual(run("review", "1"));
  const report = run("check", "3");
  expect(report.totals).toMatchObject({ suspects: 500, garbled: 250, secrets: 250, quotedPasswords: 250 });
  expect(report).toEqual(run("check", "1"));
});
