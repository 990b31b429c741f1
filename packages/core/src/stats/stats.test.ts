import fc from "fast-check";
import { describe, expect, it } from "vitest";
import type { LogRecord } from "../records/record.ts";
import { HistogramBuilder } from "./histogram.ts";
import { renderStats } from "./render.ts";
import { createStats } from "./stats.ts";
import { TopValues } from "./top-values.ts";

const records = [
  { time: "2025-03-04T10:00:02.5Z", level: "error", message: "job 1 failed", fields: { user: "ada", status: 500 } },
  { time: "2025-03-04T10:00:00Z", level: "info", message: "User oke left", fields: { status: 200 } },
  {
    time: "2025-03-04T10:00:02Z",
    level: "warning",
    message: "job 2 failed",
    fields: { user: { name: "ada" }, status: 500 },
  },
  { level: "unknown", message: "\x1b[2J", fields: {}, format: "unparsed" },
].map((each) => ({ format: "json", line: 1, ...each }) as LogRecord);

function statsOf(...batches: LogRecord[][]) {
  const stats = createStats({ top: ["status"] });
  batches.forEach(stats.add);
  return stats.result();
}

describe("a summary", () => {
  it("is drawn with its span, levels, histogram and lists", () => {
    expect(renderStats(statsOf(records))).toBe(
      `4 records, 2025-03-04 10:00:00 to 2025-03-04 10:00:02 UTC (2s), 1 unparsed

Levels
  1  25.0%  info
  1  25.0%  warning
  1  25.0%  error
  1  25.0%  unknown

Records per 1s  █ error  ▓ warning  ░ other
  2025-03-04 10:00:00  1 ░
  2025-03-04 10:00:01  0
  2025-03-04 10:00:02  2 █▓

Top templates
  2  50.0%  job <*> failed
  1  25.0%  User oke left
  1  25.0%  \\x1b[<*>

Top users
  2  50.0%  ada
  1  25.0%  oke

Top status
  2  50.0%  500
  1  25.0%  200
`,
    );
  });

  it("does not depend on how records are batched", () => {
    expect(statsOf(...records.map((each) => [each]))).toEqual(statsOf(records));
    expect(statsOf(records)).toMatchObject({
      first: "2025-03-04T10:00:00Z",
      last: "2025-03-04T10:00:02.5Z",
      exact: true,
    });
  });

  it("of nothing says so", () => {
    expect(renderStats(statsOf())).toBe("0 records\n");
  });
});

describe("the histogram", () => {
  it("puts each time in its own bucket, over any span", () => {
    const times = fc
      .integer({ min: 0, max: 37 })
      .chain((bits) => fc.array(fc.integer({ min: -1e9, max: 2 ** bits - 1e9 }), { minLength: 1 }));
    fc.assert(
      fc.property(times, (seconds) => {
        const builder = new HistogramBuilder();
        for (const each of seconds) builder.add(each, 1, 0, 0);
        const { buckets } = builder.build();
        const starts = [...buckets.map(({ time }) => Date.parse(time) / 1000), Number.POSITIVE_INFINITY];
        const counts = buckets.map(
          (_, at) => seconds.filter((each) => each >= starts[at] && each < starts[at + 1]).length,
        );
        expect(buckets.map(({ count }) => count)).toEqual(counts);
        expect(buckets.length).toBeLessThanOrEqual(30);
      }),
      { seed: 3 },
    );
  });

  it("stays exact when it has too many seconds to keep", () => {
    const builder = new HistogramBuilder();
    for (let second = 0; second < 86_400; second++) builder.add(second, 1, 0, 0);
    const { step, buckets } = builder.build();
    expect([step, ...buckets.map(({ count }) => count)]).toEqual(["1h", ...Array(24).fill(3600)]);
  });
});

it("finds a value that turns common after many others were forgotten", () => {
  const values = new TopValues();
  for (let at = 0; at < 100_000; at++) values.add(at >= 60_000 && at % 100 === 0 ? "late" : `id${at}`);
  expect(values.top(1)).toEqual([{ value: "late", count: 400 }]);
  expect(values.exact).toBe(false);
});
