import fc from "fast-check";
import { expect, test } from "vitest";
import { createByteCleaner } from "../../../clean/byte-cleaner.ts";
import { clean } from "../../../clean/cleaner.ts";
import { encodeText } from "../../../text/utf8.ts";
import { knownNames } from "./known.ts";
import { isTelling } from "./telling.ts";

const json = (text) => JSON.stringify(text).slice(1, -1);
const codeOf = (character) => character.charCodeAt(0);
const ENTITIES = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&#39;" };
const ESCAPES = [
  (text) => text,
  json,
  (text) =>
    json(text)
      .replace(/[^ -~]|[<>&]/g, (sign) => `\\u${codeOf(sign).toString(16).padStart(4, "0")}`)
      .replaceAll("/", "\\/"),
  encodeURIComponent,
  (text) => new URLSearchParams({ a: text }).toString().slice(2),
  (text) => text.replaceAll("'", "'\\''"),
  (text) => text.replaceAll("'", `'"'"'`),
  (text) => text.replace(/[^\w\x80-\uffff]/g, "\\$&"),
  (text) => text.replace(/[&<>"']/g, (sign) => ENTITIES[sign]),
  (text) => text.replaceAll('"', '""'),
];
const value = fc
  .string({
    unit: fc.oneof(
      { weight: 20, arbitrary: fc.integer({ min: 32, max: 126 }).map((code) => String.fromCharCode(code)) },
      fc.constantFrom(..."éß密"),
    ),
    minLength: 6,
    maxLength: 20,
  })
  .filter((text) => text === text.trim() && isTelling(text));

function namesIn(log, known) {
  const cleaner = createByteCleaner({ known });
  const edits = [...cleaner.push(encodeText(log)), ...cleaner.end()].flatMap((block) => block.edits);
  return edits.filter(({ continued }) => !continued).flatMap((edit) => edit.known ?? []);
}

test("any value goes whole, under any two escapes", () => {
  const property = fc.property(value, (secret) => {
    const spellings = new Set(ESCAPES.flatMap((inner) => ESCAPES.map((outer) => outer(inner(secret)))));
    const lines = clean([...spellings].map((spelling) => `saw ${spelling} here`).join("\n"), {
      known: { A: secret },
    }).text.split("\n");
    // An escape before its first sign may stay, since the value matches without it.
    expect(lines.filter((line) => !/^saw \S{0,12}(?:REDACTED-[a-z-]+\S{0,12})+ here$/.test(line))).toEqual([]);
  });
  fc.assert(property, { seed: 2, numRuns: 150 });
});

test("any value goes from hex, and from Base64 at each alignment", () => {
  const property = fc.property(
    value,
    fc.constantFrom("base64", "base64url", "hex"),
    fc.nat(8),
    (secret, encoding, offset) => {
      const run = Buffer.concat([Buffer.alloc(offset, 1), Buffer.from(secret), Buffer.alloc(offset, 1)]).toString(
        encoding,
      );
      const [, left] = clean(`saw ${run} here`, { known: { A: secret } }).text.split(" ");
      expect(left === "REDACTED-known" ? left : Buffer.from(left, encoding).toString().replaceAll("\x01", "")).toMatch(
        /^REDACTED-[a-z-]+$/,
      );
    },
  );
  fc.assert(property, { seed: 2, numRuns: 200 });
});

test("JSON stays valid", () => {
  const property = fc.property(value, fc.string(), (secret, around) => {
    const { text } = clean(JSON.stringify({ a: `${around} ${secret} ${around}`, b: JSON.stringify([secret]) }), {
      known: { A: secret },
    });
    expect(JSON.parse(text).a).not.toContain(secret);
    expect(JSON.parse(JSON.parse(text).b)).toHaveLength(1);
  });
  fc.assert(property, { seed: 2, numRuns: 60 });
});

test("a value of several lines goes as lines, under a log's head and escaped, and counts once each time", () => {
  const known = { NOTE: "top line\r\nq7Zk2Lw9Xv4Tn1Rb8Hc3\nend" };
  const lines = known.NOTE.split(/\r?\n/);
  const log = `${lines.map((line) => `10:00 ${line}\n`).join("")}${JSON.stringify({ a: known.NOTE })}\ntop line\nend\n`;
  expect(clean(log, { known }).text).toBe(
    `${"10:00 REDACTED-known\n".repeat(3)}{"a":"REDACTED-known"}\ntop line\nend\n`,
  );
  expect(namesIn(log, known)).toEqual(["NOTE", "NOTE"]);
});

test("a copy that another rule finds keeps that rule's name, and counts for each of its own", () => {
  const known = { A: "Tulip-77xQz", B: "Tulip-77xQz" };
  const log = `password=Tulip-77xQz\nAuthorization: Basic ${btoa("ann:Tulip-77xQz")}\n`;
  expect(clean(log, { known }).text).toBe(clean(log).text);
  expect(namesIn(log, known)).toEqual(["A", "B", "A", "B"]);
});

test("a value that is too short or too common is not searched, and says so", () => {
  const known = { PORT: "8080", MODE: "production", HOST: "127.0.0.1", UNSET: undefined, KEY: "Tulip-77" };
  expect(knownNames(known).filter(({ searched }) => searched)).toEqual([{ name: "KEY", searched: true }]);
  expect(clean("production on 127.0.0.1:8080", { known }).findings).toEqual([]);
});

test("a wrong option is refused without showing a value", () => {
  expect(() => clean("", { known: ["Tulip-77"] })).toThrow('the option "known" must be an object of names and values');
  expect(() => clean("", { known: { PIN: 123456789 } })).toThrow('the known value "PIN" must be a string');
});

test("the password in a known URL goes on its own too", () => {
  expect(namesIn("typed Tulip#77", { DATABASE_URL: "postgres://ann:Tulip%2377@db.example.com/shop" })).toEqual([
    "DATABASE_URL",
  ]);
});

test("a copy that was cut short goes, but not a text that only starts alike", () => {
  const known = { A: "q7Zk2Lw9Xv4Tn1Rb8Hc3Yd", B: "blue otter lamp" };
  const log = (copy) => `#0 f('${copy}...') write(3, "${copy}"..., 22) q7Zk2Lw9Xv4Tzz`;
  expect(clean(log(known.A.slice(0, 15)), { known }).text).toBe(log("REDACTED-known"));
  expect(clean("COMMAND=/bin/open blue#040otter#040lamp", { known }).text).toBe("COMMAND=/bin/open REDACTED-known");
});

test("an accent matches however it is composed", () => {
  expect(clean("H\u00e9ron-58 He\u0301ron-58", { known: { A: "He\u0301ron-58" } }).text).toBe(
    "REDACTED-known REDACTED-known",
  );
});

test("a key in hex goes in either case", () => {
  const key = "9f2c41e07ab35d68".repeat(2);
  for (const given of [key, key.toUpperCase()])
    expect(namesIn(`saw ${key} and ${key.toUpperCase()}\n`, { A: given })).toEqual(["A", "A"]);
});
