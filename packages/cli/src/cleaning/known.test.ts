import { expect, test } from "vitest";
import { filesIn, folderWith, logrinse } from "../../test/run-cli.ts";

const ENV_FILE = "export DB_PASSWORD='Tulip #77'\r\nPORT=8080\r\nUNUSED=Heron-58xQz\r\n";
const LOG = `typed Tulip%20%2377 on 8080\npassword="Tulip #77"\nsent ${btoa("hello q7Zk2Lw9Xv4T")}\n`;

test("known values go, the report counts each name, and the file of values is no input", () => {
  const cwd = folderWith({ "logs/app.log": LOG, "logs/prod.env": ENV_FILE });
  const flags = ["--known", "logs/prod.env", "--known-env", "CI_*_KEY", "-o", "out", "--report", "r.json"];
  const run = logrinse(["clean", "logs", ...flags], { cwd, env: { CI_DEPLOY_KEY: "q7Zk2Lw9Xv4T" } });
  const files = filesIn(cwd);
  expect(String(files["out/app.log"])).toBe(
    `typed REDACTED-known on 8080\npassword="REDACTED-password"\nsent ${btoa("hello REDACTED-known")}\n`,
  );
  expect(files["out/prod.env"]).toBeUndefined();
  expect(JSON.parse(files["r.json"]).known).toEqual([
    { name: "CI_DEPLOY_KEY", count: 1, searched: true },
    { name: "DB_PASSWORD", count: 2, searched: true },
    { name: "PORT", count: 0, searched: false },
    { name: "UNUSED", count: 0, searched: true },
  ]);
  expect(run.stderr).toContain("too short or too common: PORT.");
  expect(run.stderr + files["r.json"]).not.toMatch(/Tulip|Heron|q7Zk/);
});

test("a source that gives no value stops the run", () => {
  const cwd = folderWith({ "app.log": LOG, empty: "" });
  const runs = [
    ["--known", "empty"],
    ["--known", "gone"],
    ["--known-env", "NO_SUCH_*"],
  ].map((flags) => logrinse(["clean", "app.log", ...flags], { cwd }));
  expect(runs.map(({ status, stdout }) => [status, stdout])).toEqual(Array(3).fill([2, ""]));
});

test("a value goes also as the program that logs it reads the file", () => {
  const cwd = folderWith({
    "a.env": 'A=pa\\$s-Heron9\nB=Tu$$lip-77\nC="wobblefrog\n',
    "b.json": `{"data":{"pw":"${btoa("plum-Kettle-42\n")}"},"pin":12345678901234567891}`,
  });
  const input = "saw pa$s-Heron9 and Tu$lip-77 and wobblefrog and plum-Kettle-42 and 12345678901234567891\n";
  const run = logrinse(["clean", "--known", "a.env", "--known", "b.json"], { cwd, input });
  expect(run.stdout).toBe(`saw ${Array(5).fill("REDACTED-known").join(" and ")}\n`);
});

test("a value that is not searched is told of beside the result, quiet or not", () => {
  const cwd = folderWith({ "prod.env": ENV_FILE });
  const options = { cwd, input: "hello\n" };
  expect(logrinse(["clean", "--known", "prod.env", "-q"], options).stderr).toContain("too common: PORT.");
  expect(logrinse(["check", "--known", "prod.env"], options).stdout).toMatch(
    /Nothing to clean.*\n1 known value could not be searched for/,
  );
});
