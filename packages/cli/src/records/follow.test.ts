import {
  appendFileSync,
  closeSync,
  copyFileSync,
  openSync,
  renameSync,
  truncateSync,
  writeFileSync,
  writeSync,
} from "node:fs";
import { gzipSync } from "node:zlib";
import { expect, it, vi } from "vitest";
import { folderWith, startLogrinse } from "../../test/run-cli.ts";
import { Tail } from "./tail.ts";

const line = (second: number, text = `n${second}`) => `2025-03-04T10:00:0${second}Z INFO ${text}\n`;

/** Gives a function that waits until exactly these further messages have come. */
function follow(cwd: string, ...args: string[]) {
  const { child } = startLogrinse(["parse", "--follow", "-k", "message", ...args], { cwd });
  let seen = "";
  let wanted = "";
  child.stdout.on("data", (more) => {
    seen += more;
  });
  return async (...messages: string[]) => {
    wanted += messages.map((message) => `${JSON.stringify({ message })}\n`).join("");
    await vi.waitFor(() => expect(seen.length).toBeGreaterThanOrEqual(wanted.length), 60_000);
    expect(seen).toBe(wanted);
  };
}

it("gives each line once across a rename and a truncation", async () => {
  const cwd = folderWith({ "app.log": line(1) });
  const path = `${cwd}/app.log`;
  const writer = openSync(path, "a");
  const next = follow(cwd, "app.log");
  await next("n1");
  writeSync(writer, line(2));
  renameSync(path, `${path}.1`);
  writeFileSync(path, line(3));
  await next("n2", "n3");
  writeSync(writer, line(4));
  closeSync(writer);
  await next("n4");
  truncateSync(path);
  appendFileSync(path, line(5) + line(6).slice(0, 9));
  await next("n5");
  appendFileSync(path, line(6).slice(9));
  await next("n6");
});

it("takes up a folder's new logs but not its rotated copies, merged and cleaned", async () => {
  const cwd = folderWith({ "app.log": line(3), "app.log.2.gz": gzipSync(line(1)), "db.log": line(2) });
  const next = follow(cwd, ".", "--merge", "--clean");
  await next("n1", "n2", "n3");
  copyFileSync(`${cwd}/app.log`, `${cwd}/app.log.1`);
  truncateSync(`${cwd}/app.log`);
  renameSync(`${cwd}/db.log`, `${cwd}/db-old.log`);
  writeFileSync(`${cwd}/web.log`, line(4, "password=hunter2"));
  await next("password=REDACTED-password");
  appendFileSync(`${cwd}/app.log`, line(5));
  await next("n5");
});

it("sees a truncation though the file has grown past its old size", () => {
  const path = `${folderWith({ "app.log": line(1) })}/app.log`;
  const tail = new Tail(path);
  tail.read();
  writeFileSync(path, line(2) + line(3));
  expect([tail.read(), String(tail.read())]).toEqual(["truncated", line(2) + line(3)]);
  tail.close();
});
