import { gunzipSync, gzipSync } from "node:zlib";
import { clean } from "@logrinse/core";
import { expect, test } from "vitest";
import { filesIn, folderWith, logrinse } from "../../test/run-cli.ts";
import { giveAway, release } from "./buffers.ts";

test("only the very view that was given away is freed", () => {
  const bytes = giveAway(new Uint8Array(100_000));
  release(bytes.subarray(0));
  expect(bytes.length).toBe(100_000);
  release(bytes);
  expect(bytes.length).toBe(0);
});

// Stretches with edits and without, and a line that is longer than a read.
const lines = (count, text) => Array.from({ length: count }, (_, at) => `[INFO] ${at} ${text}\n`).join("");
const LOG = [lines(30_000, "é password=Tulip7"), lines(60_000, "é done"), lines(1, "é ".repeat(300_000))].join("");
const CLEANED = clean(LOG).text;

test.each([
  ["utf8", []],
  ["utf16le", []],
  ["latin1", ["--encoding", "iso-8859-15"]],
])("no block of a large %s file is freed while it is needed", (encoding, flags) => {
  const stored = Buffer.from(LOG, encoding);
  const cwd = folderWith({ "logs/a.log": stored, "logs/b.gz": gzipSync(stored) });
  const run = (...args) => logrinse([...args, "-j", "2", ...flags], { cwd });
  const isCleaned = (bytes) => bytes.equals(Buffer.from(CLEANED, encoding));
  expect(isCleaned(run("clean", "logs/a.log").bytes)).toBe(true);
  expect(run("parse", "logs/a.log", "--clean", "--format", "raw").stdout === CLEANED).toBe(true);
  expect(run("clean", "logs", "-o", "out").status).toBe(0);
  const written = filesIn(`${cwd}/out`);
  expect(isCleaned(Buffer.from(written["a.log"], "latin1"))).toBe(true);
  expect(isCleaned(gunzipSync(Buffer.from(written["b.gz"], "latin1")))).toBe(true);
});
