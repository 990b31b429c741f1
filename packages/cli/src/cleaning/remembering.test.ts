import { once } from "node:events";
import { expect, test } from "vitest";
import { filesIn, folderWith, logrinse, startLogrinse } from "../../test/run-cli.ts";

const env = { LOGRINSE_KEY: "5a".repeat(32) };
const NAMED = "[INFO] password=Tulip-Harbor-77 sent\n";
const BARE = "[WARNING] refused Tulip-Harbor-77 twice\n";
const SWEPT = "[WARNING] refused REDACTED-password twice\n";
const later = (cwd, input, ...more) => logrinse(["clean", "--memory", "m", ...more], { cwd, env, input }).stdout;

test("a secret that one night learned goes from the next night's log, and a preview saves nothing", () => {
  const cwd = folderWith({ "in/a": NAMED, "in/b": BARE });
  logrinse(["clean", "in", "--dry-run", "--memory", "m"], { cwd, env });
  expect(filesIn(cwd).m).toBeUndefined();
  logrinse(["clean", "in", "--in-place", "--memory", "m"], { cwd, env });
  expect([filesIn(cwd)["in/b"], later(cwd, BARE)]).toEqual([SWEPT, SWEPT]);
});

test("a live pipe is not held up, and what it taught outlasts a signal", async () => {
  const cwd = folderWith();
  const { child, done } = startLogrinse(["clean", "--memory", "m"], { cwd, env });
  child.stdin.write(NAMED);
  await once(child.stdout, "data");
  if (process.platform === "win32") child.stdin.end();
  else child.kill("SIGTERM");
  await done;
  expect(later(cwd, BARE)).toBe(SWEPT);
});

test("shards that run at once lose none of each other's secrets", async () => {
  const shards = [1, 2, 3, 4];
  const cwd = folderWith(Object.fromEntries(shards.map((at) => [`in/${at}`, `password=Tulip-Harbor-${at}x\n`])));
  const runs = shards.map((at) => startLogrinse(["check", "in", "--shard", `${at}/4`, "--memory", "m"], { cwd, env }));
  await Promise.all(runs.map(({ done }) => done));
  expect(later(cwd, shards.map((at) => `saw Tulip-Harbor-${at}x\n`).join(""))).toBe(
    "saw REDACTED-password\n".repeat(4),
  );
});

test("a remembered user name goes only where users are replaced", () => {
  const cwd = folderWith({ a: "[INFO] User zbigniew logged in\n" });
  logrinse(["check", "a", "--pii", "user", "--memory", "m"], { cwd, env });
  expect(later(cwd, "ask zbigniew\n")).toBe("ask zbigniew\n");
  expect(later(cwd, "ask zbigniew\n", "--pii", "user")).toMatch(/^ask user-[0-9a-f]{12}\n$/);
});

test("no key, a wrong key or another kind of file is an error before anything is changed", () => {
  const cwd = folderWith({ a: NAMED, notes: "mine\n" });
  later(cwd, NAMED);
  const before = filesIn(cwd);
  for (const [memory, key, message] of [
    ["m", {}, "give --key-file"],
    ["m", { LOGRINSE_KEY: "5b".repeat(32) }, "m: this memory was saved under another key"],
    ["notes", env, "notes: is not a logrinse memory"],
  ]) {
    const run = logrinse(["clean", "a", "--in-place", "--memory", memory], { cwd, env: key });
    expect([run.status, run.stderr, filesIn(cwd)]).toEqual([2, expect.stringContaining(message), before]);
  }
});
