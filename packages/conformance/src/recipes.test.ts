import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { conformsAsLogger, runProgram } from "./loggers.ts";

/** The first example under a heading of the docs, with the suite's options. */
function recipe(heading) {
  const page = readFileSync(new URL("../../../docs/applications.md", import.meta.url), "utf8");
  const [, code] = /```[jt]s\n(.*?)```/s.exec(page.slice(page.indexOf(`## ${heading}\n`)));
  return code.replace("createRedactor()", "createRedactor(options)").replace(/^.*; \/\/ .*$/m, "");
}

conformsAsLogger("the recipe for console", { program: `${recipe("console")} const log = console.log;` });

/** Its transport prints, so nothing is sent. */
const sentry = recipe("Sentry").replace(
  "dsn: process.env.SENTRY_DSN",
  `dsn: "https://public@example.com/1", sendClientReports: false, transport: () => ({
    send: async (envelope) => (console.log(JSON.stringify(envelope)), {}),
    flush: async () => true,
  })`,
);

conformsAsLogger("the recipe for Sentry", {
  program: `${sentry} const log = (message, extra) => Sentry.captureMessage(message, { extra });`,
  keepsLastLines: false,
});

it("Sentry gets an error, its cause and its breadcrumbs without their secrets, and with their ids", () => {
  const { stdout } = runProgram(`const options = {}, secret = ["Tul", "ip-9x"].join(""); ${sentry}
    Sentry.addBreadcrumb({ message: "password=" + secret });
    const cause = new Error("redis://:" + secret + "@cache.example.com");
    console.log(Sentry.captureException(new Error("login failed", { cause })));`);
  expect(stdout).not.toContain("Tulip");
  expect(stdout).toContain("redis://:REDACTED-url-password@cache.example.com");
  expect(stdout).toContain('"message":"password=REDACTED-password"');
  expect(stdout).toContain(`"event_id":"${/^[\da-f]{32}$/m.exec(stdout)[0]}"`);
});
