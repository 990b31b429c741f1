import { expect, it } from "vitest";
import { logrinse } from "../../test/run-cli.ts";

const LOG = `{"time":"2025-03-04T10:00:00Z","level":"info","msg":"retry with token=tulipwood77","user":"ada","password":"marzipan"}
{"time":"2025-03-04T10:05:00Z","level":"error","msg":"job 7 failed","user":"oke@example.com","status":500}
{"time":"2025-03-04T10:09:00Z","level":"error","msg":"job 8 failed","user":"ada","status":500}
`;

it("sums up the records that pass the filters", () => {
  const { stdout } = logrinse(["stats", "--format", "json", "--level", "error", "--top", "status"], { input: LOG });
  expect(JSON.parse(stdout)).toMatchObject({
    records: 2,
    first: "2025-03-04T10:05:00Z",
    last: "2025-03-04T10:09:00Z",
    levels: { info: 0, error: 2 },
    templates: [{ template: "job <*> failed", count: 2 }],
    top: { status: [{ value: "500", count: 2 }] },
  });
});

it.each(["text", "json"])("shows in %s nothing that cleaning would hide", (format) => {
  const { stdout } = logrinse(["stats", "--format", format, "--pii", "email", "--top", "password,message,raw,fields"], {
    input: LOG,
  });
  expect(stdout).toContain("REDACTED-password");
  expect(stdout).not.toMatch(/tulipwood|marzipan|oke@/);
});

it("is the same on any number of threads, even when it must forget", () => {
  const input = Array.from(
    { length: 45_000 },
    (_, at) => `level=info msg="step ${at}" user=u${at % 3 ? at : at % 7}\n`,
  ).join("");
  const [one, three] = ["1", "3"].map((jobs) => logrinse(["stats", "--format", "json", "-j", jobs], { input }).stdout);
  expect(three).toBe(one);
  expect(JSON.parse(one)).toMatchObject({ records: 45_000, exact: false });
});

it("lists each of two keys, and their pairs", () => {
  const { top } = JSON.parse(logrinse(["stats", "--format", "json", "--top", "level,status"], { input: LOG }).stdout);
  expect(Object.keys(top)).toEqual(["level", "status", "level,status"]);
  expect(top["level,status"]).toEqual([
    { value: "error, 500", count: 2 },
    { value: "info, -", count: 1 },
  ]);
});
