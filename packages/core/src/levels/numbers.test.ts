import { expect, it } from "vitest";
import { createParser, parse } from "../parse/index.ts";

const logOf = (numbers, rest = {}) => numbers.map((level) => JSON.stringify({ level, msg: "m", ...rest })).join("\n");

it.each([
  ["Nextcloud", [0, 1, 3], { reqId: "a", app: "core" }, "debug info error"],
  ["GELF", [1, 3], { short_message: "m" }, "fatal error"],
  ["syslog, by a number that only it has", [3, 6], {}, "error info"],
  ["pino", [30, 35, 50], {}, "info info error"],
  ["Python", [20, 30], { funcName: "f" }, "info warning"],
  ["Go's slog", [0, 8], {}, "info error"],
  ["OpenTelemetry", [9, 13], {}, "info warning"],
  ["java.util.logging", [500, 900], {}, "debug warning"],
  ["Monolog", [200, 500], {}, "info fatal"],
  ["a log that shows no scale", [1, 3], {}, "unknown unknown"],
  ["a log that spells them too", [1], { level_name: "WARN" }, "warning"],
])("reads the numbered levels of %s", (_, numbers, rest, levels) => {
  expect(parse(logOf(numbers, rest)).map(({ level }) => level)).toEqual(levels.split(" "));
});

it("keeps the numbers of an unknown scale, says so, and does not change its mind", () => {
  const parser = createParser();
  const records = [...parser.push(logOf([...Array(1000).fill(2), 7])), ...parser.end()];
  expect(records.at(-1)).toMatchObject({ level: "unknown", fields: { level: 7 } });
  expect(parser.notes()).toEqual([expect.stringContaining("numbered levels")]);
});

it("skips no record by a level that is low only on another scale", () => {
  expect(parse(logOf([20, 20], { funcName: "f" }), { minLevel: "info" })).toHaveLength(2);
});
