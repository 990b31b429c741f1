import { describe, expect, it } from "vitest";
import { LAYOUTS } from "../../../test/layouts.ts";
import { parse } from "../../parse/index.ts";

const MESSAGES = ["Disk is nearly full", "job 17 took 40 ms", "Closed [7] links: all idle", "error count reset"];
const MEANINGS = { i: "info", w: "warning", e: "error", f: "fatal", d: "debug", u: "unknown" };

describe.each(LAYOUTS)("the generic format, on heads like those of %s", (_, head, time, spellings) => {
  const levels = spellings.split(",").map((pair) => pair.split("="));
  const wanted = Array.from({ length: 24 }, (_, at) => {
    const [word, meaning] = levels[at % 3 === 2 ? levels.length - 1 : 0];
    const message = MESSAGES[at % MESSAGES.length];
    return { text: head.replace("$L", word) + message, time, level: MEANINGS[meaning], message };
  });
  const read = (lines) => parse(lines.map(({ text }) => text).join("\n"), { year: 2025, mtime: Date.UTC(2025, 5) });

  it("finds the time, the level and the start of the message", () => {
    const got = read(wanted).map(({ time, level, message }) => ({ time, level, message }));
    expect(got[2]).toEqual({ time, level: wanted[2].level, message: wanted[2].message });
    expect(got).toEqual(wanted.map(({ time, level, message }) => ({ time, level, message })));
  });

  it("finds the time and the level in a log of three lines", () => {
    const lines = wanted.slice(0, 3);
    expect(read(lines).map((record) => [record.time, record.level])).toEqual(lines.map((line) => [time, line.level]));
  });
});
