import { pathToFileURL } from "node:url";
import { clean } from "@logrinse/core";
import { resolveCleanOptions } from "@logrinse/core/engine";
import { cleanBlocks, inOrder } from "@logrinse/stream/internal/flow";
import fc from "fast-check";
import { afterAll, expect, test } from "vitest";
import { CLI, folderWith } from "../../test/run-cli.ts";
import { platformOf } from "../platform/platform.ts";
import { createPool } from "./pool.ts";

const options = resolveCleanOptions({ pii: "all", tagUsers: true });
const pool = createPool(3, new URL("worker.js", pathToFileURL(CLI)));
afterAll(() => pool.close());

const label = ["RSA PRIVATE", "KEY"].join(" ");
const RECORDS = [
  "[INFO] User ada came from 192.0.2.7 with password=hunter2<=>[INFO] left\n",
  `[INFO] key:\n-----BEGIN ${label}-----\n${`${"Qk9E".repeat(16)}\n`.repeat(25)}-----END ${label}-----\n`,
  "2025-03-04T10:00:00.1Z stdout P token=ab12\n2025-03-04T10:00:00.1Z stdout F cd34ef56\n",
  "2025-03-04T10:00:00Z ERROR é failed\r\n\tat a.B(C.java:1)\r\n",
];
const logOf = (picks, length) => Array.from({ length }, (_, at) => RECORDS[picks[at % picks.length]]).join("");

function* cut(text, size) {
  const bytes = Buffer.from(text);
  for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
}

async function cleanOn(somePool, chunks, outputs = []) {
  for await (const block of cleanBlocks(chunks, options, { platform: platformOf(somePool), edits: false }))
    outputs.push(block.output);
  return Buffer.concat(outputs).toString();
}

test("threads change no byte, wherever the chunks' edges fall", async () => {
  const picks = fc.array(fc.nat(3), { minLength: 3, maxLength: 9 });
  await fc.assert(
    fc.asyncProperty(picks, fc.integer({ min: 5000, max: 40_000 }), async (order, size) => {
      const log = logOf(order, 1500);
      return (await cleanOn(pool, cut(log, size))) === clean(log, options).text;
    }),
    { seed: 21, numRuns: 8 },
  );
});

test("chunks shrink where edits are dense and grow where they are few, with the same output", async () => {
  const log = "[INFO] password=hunter2\n".repeat(60_000) + "[INFO] all is well\n".repeat(200_000);
  const outputs = [];
  const text = await cleanOn(createPool(1), [Buffer.from(log)], outputs);
  expect(text === log.replaceAll("hunter2", "REDACTED-password")).toBe(true);
  const lines = outputs.map((output) => Buffer.from(output).toString().split("\n").length);
  expect(lines[6]).toBeLessThan(3000);
  expect(Math.max(...lines)).toBeGreaterThan(50_000);
});

test("a worker's death is an error, after output with no gap", async () => {
  const folder = folderWith({ "dies.mjs": "process.exit(7);" });
  const dying = createPool(2, pathToFileURL(`${folder}/dies.mjs`));
  const log = logOf([0, 1, 2, 3], 5000);
  const outputs = [];
  await expect(cleanOn(dying, cut(log, 50_000), outputs)).rejects.toThrow(/a worker thread died \(.* status 7\)/);
  dying.close();
  expect(clean(log, options).text.startsWith(Buffer.concat(outputs).toString())).toBe(true);
});

test("the whole lines before a failure are cleaned and given first", async () => {
  function* failing() {
    yield Buffer.from("password=hunter2\nhttps://ann:hunter2");
    throw new Error("cut short");
  }
  const outputs = [];
  await expect(cleanOn(pool, failing(), outputs)).rejects.toThrow("cut short");
  expect(Buffer.concat(outputs).toString()).toBe("password=REDACTED-password\n");
});

test("a slow reader stops the source at the window, and an idle source delays no result", async () => {
  let read = 0;
  async function* source() {
    while (read < 10) yield read++;
    await new Promise(() => {});
  }
  const results = inOrder(source(), async (item) => item, 3);
  await results.next();
  await new Promise((resolve) => setImmediate(resolve));
  expect(read).toBeLessThanOrEqual(4);
  for (let item = 1; item < 10; item++) expect((await results.next()).value).toBe(item);
  await results.return();
});
