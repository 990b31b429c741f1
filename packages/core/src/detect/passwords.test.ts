import fc from "fast-check";
import { expect, test } from "vitest";
import { clean } from "../clean/cleaner.ts";
import { nameFamilies } from "./names/vocabulary.ts";
import { words } from "./patterns.ts";

const NO_REPAIR = { skip: ["artifacts", "split"] };
const json = JSON.stringify;
const PRINTABLE = Array.from({ length: 94 }, (_, index) => String.fromCharCode(33 + index));
const noise = (minLength, maxLength) =>
  fc.string({ unit: fc.noBias(fc.constantFrom(...PRINTABLE, ..."éß密😀")), minLength, maxLength });
/** People build passwords from words and signs that mean something to a reader of logs too. */
const misleading = fc.constantFrom(
  ...words(
    "null None true masked REDACTED filtered not env: config. $ ${ {{ < [ ( / ~/ - -- % * # @ 0x http: required",
  ),
);
const passwords = fc.oneof(
  noise(12, 40),
  fc
    .tuple(misleading, fc.stringMatching(/^[a-z]{4}\d\d[!?]$/), fc.oneof(misleading, noise(0, 3)))
    .map((parts) => parts.join("")),
  fc.tuple(misleading, fc.stringMatching(/^[a-z]{4}\d\d$/), misleading).map((parts) => parts.join(" ")),
  fc.shuffledSubarray([..."!@#$%^&*()+=?~"], { minLength: 8 }).map((signs) => signs.join("")),
);

const inXml = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
const inUrl = (text) => encodeURIComponent(text).replace(/[!'()*]/g, (sign) => `%${sign.charCodeAt(0).toString(16)}`);

test.each([
  ["JSON", (value) => json({ user: "ann", password: value, ok: 1 })],
  ["JSON in JSON", (value) => json({ body: json({ password: value, ok: 1 }) })],
  ["logfmt", (value) => `level=info password=${json(value)} ok=1`],
  ["Python", (value) => `INFO {'password': '${value.replace(/['\\]/g, "\\$&")}', 'ok': 1}`],
  ["SQL", (value) => `ALTER ROLE ann PASSWORD = '${value.replaceAll("\\", "\\\\").replaceAll("'", "''")}' LOGIN`],
  ["XML", (value) => `<login><password>${inXml(value)}</password></login>`],
  ["a query", (value) => `GET /login?password=${inUrl(value)}&ok=1`],
  ["a URL", (value) => `postgres://ann:${inUrl(value)}@db.example.com/shop`],
  ["a shell", (value) => `+ deploy --password '${value.replaceAll("'", "'\\''")}' --now`],
  ["an environment", (value) => `DB_PASSWORD=${value}`],
  ["INI", (value) => `bind_password = ${value}`],
  ["CSV", (value) => `user,password,role\nann,"${value.replaceAll('"', '""')}",admin`],
])("any password goes whole from %s, and nothing else does", (_, write) => {
  // The same line with a plain password shows what should be left.
  const [before, after] = clean(write("Tulip77")).text.split(/REDACTED-[a-z-]+/);
  const faults = fc.sample(passwords, { seed: 12, numRuns: 1500 }).flatMap((value) => {
    const cleaned = clean(write(value), NO_REPAIR).text;
    const [start, end, ...more] = cleaned.split(/REDACTED-(?:url-)?password/);
    // A password's own brackets or quotes may pass for the syntax's.
    const isGone = more.length === 0 && start?.length - before.length <= 2 && end?.length - after.length <= 2;
    return isGone && start.startsWith(before) && end.endsWith(after) ? [] : [`${value} gives ${cleaned}`];
  });
  expect(faults).toEqual([]);
});

const capital = (word) => word.charAt(0).toUpperCase() + word.slice(1);
const STYLES = [
  (parts) => parts.join(""),
  (parts) => parts.join("_"),
  (parts) => parts.join("-"),
  (parts) => parts.join("_").toUpperCase(),
  (parts) => parts.map(capital).join(""),
];

test("every entry of the vocabulary works, in every style of case", () => {
  const missed = nameFamilies().flatMap((family) => {
    const value = family.strength === "code" ? "482193" : "q7Zr2LmX9aB4cD8eF1gH5jK3";
    return words(`${family.endings ?? ""} ${family.words ?? ""}`)
      .flatMap((entry) => STYLES.map((style) => ({ entry, name: style(entry.split("_")) })))
      .flatMap(({ entry, name }) =>
        // A bare `code` is a secret only in a query.
        entry === "code"
          ? [`GET /a?${name}=${value}`]
          : [`a ${name}=${value} b=1`, json({ [name]: value }), `<${name}>${value}</${name}>`],
      )
      .filter((text) => clean(text).text.includes(value));
  });
  expect(missed).toEqual([]);
});
