import { conformsAsLogger, runProgram } from "@logrinse/conformance";
import { expect, it } from "vitest";

const loggerWith = (formats, transports = "new transports.Console()") => `
  import { redactFormat } from "@logrinse/winston";
  import { createLogger, format, transports } from "winston";
  const logger = createLogger({ format: format.combine(${formats}), transports: [${transports}] });`;

conformsAsLogger("winston", {
  program: `${loggerWith("redactFormat(options), format.json()")} const log = (...all) => logger.info(...all);`,
});

it.each([
  "redactFormat(), format.json()",
  "format.json(), redactFormat()",
  "redactFormat(), format.errors({ stack: true }), format.splat(), format.simple()",
  "format.errors({ stack: true }), format.splat(), redactFormat(), format.simple()",
])("a transport that reads all of info sees no secret, under %s", (formats) => {
  const spy = "new transports.Console({ log: (info, next) => (console.dir(info, { depth: 9 }), next()) })";
  const { stdout } = runProgram(`${loggerWith(formats, spy)}
    logger.child({ apiKey: "Tulip-9x" }).info("one", { db: { password: "Tulip" } });
    logger.error(Object.assign(new Error("two password=Tulip-9x"), { token: "Tulip-8x" }));
    logger.warn("three password=%s", "Tulip-9x");
    logger.info("four", new Error("redis://:Tulip-9x@example.com"));`);
  expect(stdout).not.toContain("Tulip");
  for (const word of ["one", "two password=REDACTED", "three password=REDACTED", "four"])
    expect(stdout).toContain(word);
});

it("changes nothing in records without a secret", () => {
  const calls = `logger.info("%d of %s", 3, "ten", { at: new Date(0) }); logger.error(new RangeError("far"));
    logger.info({ message: "list", ids: [1n, 2], none: null }); logger.debug("unseen");`;
  const outputOf = (first) => runProgram(loggerWith(`${first} format.errors(), format.splat(), format.json()`) + calls);
  const bare = outputOf("").stdout;
  expect(bare).toContain("3 of ten");
  expect(outputOf("redactFormat(),").stdout).toBe(bare);
});

it("redacts the uncaught error that winston handles", () => {
  const program = loggerWith("redactFormat(), format.json()", "new transports.Console({ handleExceptions: true })");
  const { stdout } = runProgram(`${program} setImmediate(() => { throw new Error("password=Tulip-9x"); });`);
  expect(stdout).toContain("uncaughtException: password=REDACTED-password");
  expect(stdout).not.toContain("Tulip");
});
