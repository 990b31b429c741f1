import { conformsAsLogger, runProgram } from "@logrinse/conformance";
import { expect, it } from "vitest";

const IMPORTS = 'import { redactHooks } from "@logrinse/pino"; import pino from "pino";';
const LOG = "const log = (message, fields) => logger.info(fields, message);";
/** pino looks for a target in node_modules, where a package does not find itself. */
const TARGET = 'import.meta.resolve("@logrinse/pino")';

conformsAsLogger("the hooks", { program: `${IMPORTS} const logger = pino({ hooks: redactHooks(options) }); ${LOG}` });

conformsAsLogger("the transport", {
  program: `${IMPORTS} const logger = pino({ transport: { target: ${TARGET}, options } }); ${LOG}`,
});

it("covers a child's bindings, errors, interpolation and secrets that are added later", () => {
  const { stdout } = runProgram(`${IMPORTS} import { createRedactor } from "@logrinse/core";
    const redactor = createRedactor(), logger = pino({ hooks: redactHooks(redactor) });
    redactor.add("session", "Tulip and heron");
    logger.child({ apiKey: "Tulip-9x" }).error(new Error("no Tulip and heron"), "password=%s", "Tulip-8x");`);
  expect(stdout).not.toContain("Tulip");
  expect(JSON.parse(stdout)).toMatchObject({
    msg: "password=REDACTED-password",
    err: { message: "no REDACTED-known" },
  });
});

it("the transport writes a burst to a file whole, wherever pino cuts it", () => {
  const { stdout, stderr } =
    runProgram(`${IMPORTS} import { once } from "node:events"; import { readFileSync } from "node:fs";
    const transport = pino.transport({ target: ${TARGET}, options: { destination: "new/app.log", mkdir: true } });
    const logger = pino({ base: null, timestamp: false }, transport);
    for (let n = 0; n < 6000; n++) logger.info({ n, note: "é ".repeat(400), password: "Tulip-9x" });
    await once(transport, "ready");
    transport.ref();
    transport.end();
    await once(transport, "close");
    process.stdout.write(readFileSync("new/app.log"));`);
  expect(stderr).toBe("");
  const records = stdout.trimEnd().split("\n").map(JSON.parse);
  const note = "é ".repeat(400);
  expect(records).toEqual(
    Array.from({ length: 6000 }, (_, n) => ({ level: 30, n, note, password: "REDACTED-password" })),
  );
});
