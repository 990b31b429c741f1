import { createInterface } from "node:readline";
import pino from "pino";
import { expect, it } from "vitest";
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
