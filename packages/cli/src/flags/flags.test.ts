import { expect, test } from "vitest";
import { version } from "../../package.json";
import { logrinse } from "../../test/run-cli.ts";
import { COMMANDS } from "./commands.ts";
import { parseCommandLine } from "./parse.ts";

test("--version prints the package's version", () => {
  expect(logrinse(["--version"])).toMatchObject({ status: 0, stdout: `${version}\n` });
});

test("a mistyped flag gives one line with a suggestion, and status 2", () => {
  const stderr = "logrinse: unknown option '--dry-rnu' (did you mean --dry-run?)\n";
  expect(logrinse(["clean", "--dry-rnu"])).toMatchObject({ status: 2, stdout: "", stderr });
});

test.each([
  ["claen", /did you mean clean/],
  ["clean --pii mail", /--pii must be one of all, email/],
  ["clean -j 0", /--jobs must be a whole number/],
  ["clean -o", /argument missing/],
  ["", /name a command/],
])("logrinse %s is refused", (line, message) => {
  expect(() => parseCommandLine(line.split(" ").filter(Boolean))).toThrow(message);
});

test("lists take commas and repeats, and globs keep their commas", () => {
  const { given } = parseCommandLine("clean --pii ip,mac --pii user --include *.{log,gz}".split(" "));
  expect(given).toMatchObject({ pii: ["ip", "mac", "user"], include: ["*.{log,gz}"] });
});

test.each(COMMANDS)("the help of $name has examples that parse", ({ name, examples }) => {
  expect(examples.length).toBeGreaterThan(0);
  for (const { command } of examples) {
    expect(parseCommandLine([name, "--help"])).toContain(command);
    const words = /logrinse ([^>)]*(?:'.*)?)/
      .exec(command.replace(/'[^']*'/g, "quoted"))[1]
      .trim()
      .split(" ");
    expect(parseCommandLine(words).command.name).toBe(name);
  }
});
