import { spawnSync } from "node:child_process";
import { createInterface } from "node:readline";
import pino from "pino";
import { describe, expect, it } from "vitest";
import winston from "winston";
import { createCleanStream } from "../index.ts";

/** The stream is never ended, as in a running service, so each line must come on its own. */
function cleanLines(options?) {
  const stream = createCleanStream(options);
  const lines = createInterface({ input: stream })[Symbol.asyncIterator]();
  return { stream, next: async () => (await lines.next()).value };
}

it("cleans what pino writes, and keeps it JSON", async () => {
  const { stream, next } = cleanLines({ pii: ["email"] });
  const logger = pino({ base: null, timestamp: false }, stream);
  logger.info({ db: { password: 'Tu"lip 9' }, password: 482177, tries: 2 }, "connected");
  const hidden = "REDACTED-password";
  expect(JSON.parse(await next())).toEqual({
    level: 30,
    db: { password: hidden },
    password: hidden,
    tries: 2,
    msg: "connected",
  });
  logger.child({ job: 7 }).warn("mail to anna@example.com failed");
  expect(JSON.parse(await next()).msg).toMatch(/^mail to email-[0-9a-f]{12}@redacted\.invalid failed$/);
});

it("keeps every line of a burst from pino, which ignores back-pressure", async () => {
  const { stream, next } = cleanLines();
  const logger = pino({ base: null, timestamp: false }, stream);
  for (let n = 0; n < 2000; n++) logger.info({ n, password: `Tulip-${n}` });
  for (let n = 0; n < 2000; n++) expect(await next()).toBe(`{"level":30,"n":${n},"password":"REDACTED-password"}`);
});

it.each([
  ["JSON", winston.format.json(), '{"level":"error","message":"login failed","password":"REDACTED-password"}'],
  ["text", winston.format.simple(), 'error: login failed {"password":"REDACTED-password"}'],
])("cleans what winston writes as %s", async (_, format, expected) => {
  const { stream, next } = cleanLines();
  const logger = winston.createLogger({ format, transports: [new winston.transports.Stream({ stream })] });
  logger.error("login failed", { password: "Tulip-9x" });
  expect(await next()).toBe(expected);
});

describe.each([
  ["process.exit", "process.exit(3);", 3],
  ["an uncaught error", 'throw new Error("crash");', 1],
])("at %s", (_, ending, status) => {
  function linesOf(program) {
    const start = `const { createCleanStream } = require("@logrinse/stream");
      const stream = createCleanStream();
      stream.pipe(process.stdout);`;
    const run = spawnSync(process.execPath, ["-e", start + program + ending], { cwd: import.meta.dirname });
    expect(run.status, String(run.stderr)).toBe(status);
    return String(run.stdout).split("\n").slice(0, -1);
  }

  it.each([
    ["pino", 'require("pino")({ base: null, timestamp: false }, stream)'],
    ["winston", "w.createLogger({ format: w.format.json(), transports: [new w.transports.Stream({ stream })] })"],
  ])("%s loses no line of the last tick", (_, logger) => {
    const lines = linesOf(`const w = require("winston"), logger = ${logger};
      for (let n = 0; n < 4; n++) logger.error({ message: "x".repeat(n === 1 ? 20_000 : 1), n, password: "Tulip-9x" });`);
    expect(lines.map((line) => JSON.parse(line))).toMatchObject(
      [0, 1, 2, 3].map((n) => ({ n, password: "REDACTED-password" })),
    );
  });

  it("whole lines that wait for a next one come out, and an unfinished one does not", () => {
    const partial = "2025-03-04T10:00:00.1Z stdout P password=";
    expect(linesOf(`stream.write(Buffer.from("${partial}Tulip-9x\\nhttps://ann:Tulip"));`)).toEqual([
      `${partial}REDACTED-password`,
    ]);
  });
});

it("gives plain text in the tick of its write, and is not stopped by what a string holds", () => {
  for (const chunks of [
    ["password=Tulip-9x\n", "\x1f\x8b\x08\0 \x1b$Bab\n"],
    [Buffer.from("pass"), Buffer.from("word=Tulip-9x\n")],
  ]) {
    const seen = [];
    const stream = createCleanStream().on("data", (bytes) => seen.push(String(bytes)));
    for (const chunk of chunks) stream.write(chunk);
    expect(seen.join("")).toBe(chunks.join("").replace("Tulip-9x", "REDACTED-password"));
    stream.destroy();
  }
});
