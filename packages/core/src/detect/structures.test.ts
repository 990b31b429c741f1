import fc from "fast-check";
import { expect, test } from "vitest";
import { clean, createCleaner } from "../clean/cleaner.ts";

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const secret = (index) => `Walrus${index}xQ`;
const ROWS = 4000;

/** Each is longer than lookahead reaches. */
const STRUCTURES = {
  CSV: [
    "time,user,password,note",
    ...times(
      ROWS,
      (at) =>
        [`10:00:00,u${at},${secret(at)},kept`, "", `10:00:00,u${at}`, `10:00:00,u${at},${secret(at)},"two\nkept"`][
          at % 7 < 4 ? at % 7 : 0
        ],
    ),
  ],
  TSV: ["user\tpassword\tnote", ...times(ROWS, (at) => `u${at}\t${secret(at)}\tkept`)],
  W3C: [
    "#Fields: time cs-username x-password sc-status",
    ...times(ROWS, (at) => (at % 900 ? `10:00:00 u${at} ${secret(at)} kept` : "#Date: 2025-03-04")),
  ],
  "a YAML block": ["password: |", ...times(ROWS, (at) => `    ${secret(at)} of a text`), "note: kept"],
  "an indented object": [
    '{\n  "passwords": {',
    ...times(ROWS, (at) => `    "u${at}": "${secret(at)}",`),
    '  },\n  "note": "kept"',
  ],
  "a Secret": ["kind: Secret", "data:", ...times(ROWS, (at) => `  k${at}: ${secret(at)}`), "metadata:", "  name: kept"],
  "a Secret whose kind comes last": [
    "data:",
    ...times(ROWS, (at) => `  k${at}: ${secret(at)}`),
    "kind: Secret",
    "metadata:",
    "  name: kept",
  ],
};
STRUCTURES["CSV in Docker's records"] = STRUCTURES.CSV.join("\n")
  .split("\n")
  .map((line) => JSON.stringify({ log: `${line}\n`, stream: "stdout" }));

test.each(Object.entries(STRUCTURES))("%s is cleaned to its end, under any chunking", (_, lines) => {
  const text = `${lines.join("\n")}\n`;
  const whole = clean(text).text;
  expect(whole).toBe(text.replace(/Walrus\d+xQ(?: of a text)?/g, /REDACTED-[a-z]+/.exec(whole)[0]));
  for (const size of fc.sample(fc.noBias(fc.integer({ min: 900, max: 30_000 })), { seed: 12, numRuns: 2 })) {
    const cleaner = createCleaner();
    const parts = times(
      Math.ceil(text.length / size),
      (at) => cleaner.push(text.slice(at * size, (at + 1) * size)).text,
    );
    expect(parts.join("") + cleaner.end().text).toBe(whole);
  }
});

test("a live stream gets each row of a table at once, and a Secret's entries when its kind has come", () => {
  const cleaner = createCleaner();
  const pushed = ["user,password\n", "ann,Tulip77\n", "data:\n", "  a: dHVsaXA3\n", "kind: Secret\n"].map(
    (line) => cleaner.push(line).text,
  );
  expect(pushed).toEqual([
    "user,password\n",
    "ann,REDACTED-password\n",
    "data:\n",
    "",
    "  a: REDACTED-secret\nkind: Secret\n",
  ]);
});

test.each([
  ["empty lines", "\n".repeat(200)],
  ["comments", "# moved from the old shop\n".repeat(200)],
  ["a cell of many lines", `bob,"${"and so on\n".repeat(200)}",\n`],
  ["a stray line and a cell of many lines", `oops\n"${"and so on\n".repeat(200)}",x,\n`],
])("%s do not end a table", (_, between) => {
  const { text } = clean(`user,note,password\nann,x,Tulip77\n${between}cy,x,monkey\n`);
  expect(text).toBe(`user,note,password\nann,x,REDACTED-password\n${between}cy,x,REDACTED-password\n`);
});

test("a row after a long stretch of other lines is hidden or a suspect", () => {
  const text = `user,password\nann,Tulip77\n${"ready\n".repeat(2000)}bob,walrus77\ncy,south\nso, that went well\n`;
  const ending = (options) => clean(text, options).text.split("ready\n").at(-1);
  expect(ending()).toBe("bob,REDACTED-password\ncy,south\nso, that went well\n");
  expect(ending({ strict: true })).toBe("bob,REDACTED-password\ncy,REDACTED-suspect\nso, that went well\n");
});

test("tables that have lapsed leave room for the next", () => {
  const table = (at) => `user,app${at}_x_password\nann,monkey\n${"ready\n".repeat(60)}`;
  expect(clean(times(20, (at) => table("x".repeat(at + 1))).join("")).text).not.toContain("monkey");
});

test("the log after a table is left alone", () => {
  const log = `2025-03-04 10:00:00,120 INFO started all workers\n${"ready\n".repeat(60)}north,south\n`;
  expect(clean(`user,password\nann,Tulip77\n${log}`).text).toBe(`user,password\nann,REDACTED-password\n${log}`);
});

test.each([
  ["a URL's password", `https://ann:${secret(1).repeat(2000)}@example.com/`],
  ["a flag after many", `curl ${"-H 'Accept: text' ".repeat(500)}-u ann:${secret(1)} example.com`],
  ["many cookies", `Cookie: ${times(1000, (at) => `c${at}=${secret(at)}`).join("; ")}`],
  ["a long cookie", `Cookie: sid=${secret(1).repeat(2000)}`],
  ["a long argument", `mysql -p${secret(1).repeat(2000)} shop`],
  ["a long element", `<password>${secret(1).repeat(4000)}</password>`],
  ["many members", JSON.stringify({ secrets: Object.fromEntries(times(500, (at) => [`k${at}`, secret(at)])) })],
  [
    "many columns",
    `INSERT INTO t (${"a,".repeat(300)}password${",b".repeat(300)}) VALUES (${"1,".repeat(300)}'${secret(1)}'${",2".repeat(300)})`,
  ],
])("nothing is left of %s", (_, text) => expect(clean(text).text).not.toContain("Walrus"));
