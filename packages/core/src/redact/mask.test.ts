import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { planter } from "../../test/records/plant.ts";
import { createByteCleaner } from "../clean/byte-cleaner.ts";
import { clean, explain, review } from "../index.ts";
import { createAudit } from "../report.ts";
import { rowTexts } from "../text/table.ts";
import { SAMPLE_KEY as key } from "./pseudonyms/names.ts";

const MASKS = [
  ...["***", "X", "█", "[REDACTED]", "[{rule}]", "<{rule}>", "{fingerprint}", "NO-{rule}", "[hidden value]"],
  ...["«{rule}:{fingerprint}»", 'a "b" \\ c', "it's, $& gone 🙈"],
];
const records = readFileSync(new URL("../../test/records/secrets.txt", import.meta.url), "utf8")
  .trimEnd()
  .split("\n")
  .map(planter(1));
const cleaned = (text, mask, more) => clean(text, { mask, key, ...more }).text;

function isJson(text) {
  try {
    return Boolean(JSON.parse(text));
  } catch {
    return false;
  }
}

test.each(MASKS)("under %s no secret stays, JSON stays valid, and a second cleaning changes nothing", (mask) => {
  const faults = records.flatMap(({ text, values }) => {
    const once = cleaned(text, mask);
    if (values.some((value) => once.includes(value))) return `left: ${once}`;
    if (isJson(text) && !isJson(once)) return `no JSON: ${once}`;
    return cleaned(once, mask) === once ? [] : `${once} => ${cleaned(once, mask)}`;
  });
  expect(faults).toEqual([]);
});

test.each(["{rule}", "secret", "gone"])("under %s, which reads as a word of the log, no secret stays", (mask) => {
  expect(records.filter(({ text, values }) => values.some((value) => cleaned(text, mask).includes(value)))).toEqual([]);
});

test.each([...MASKS, "{rule}", "secret"])(
  "%s reads back as itself from JSON in JSON, CSV, a URL and Base64",
  (mask) => {
    const shown = cleaned("password=Tulip-77", mask).slice("password=".length);
    const inner = JSON.stringify({ password: "Tulip-77" });
    const forms = [
      [JSON.stringify({ body: inner }), (text) => JSON.parse(JSON.parse(text).body).password],
      ["name,password,age\nann,Tulip-77,7", (text) => rowTexts(text.split("\n")[1], ",")[1]],
      ['name,password,age\nann,"Tulip-77",7', (text) => rowTexts(text.split("\n")[1], ",")[1]],
      [`q=${encodeURIComponent(inner)}`, (text) => JSON.parse(decodeURIComponent(text.slice(2))).password],
      [`got ${btoa(inner)}`, (text) => JSON.parse(Buffer.from(text.slice(4), "base64").toString()).password],
    ];
    for (const [text, read] of forms) {
      const once = cleaned(text, mask);
      expect(read(once)).toBe(shown);
      expect(cleaned(once, mask)).toBe(once);
    }
  },
);

test.each([
  ["*", 'password="a * b"'],
  ["{rule}", "password=password77"],
  ["{fingerprint}", "password=9c41e07a5b3d2f68"],
  ["[{rule}]", "password=[Tulip77]"],
  ["[{rule}]", "user[password]=Tulip-77"],
  ["<{rule}>", "<password>Tulip-77</password>"],
  ["<secret>", "<secret>Tulip-77</secret>"],
  ["{rule}-{fingerprint}", "password=sk-9c41e07a5b3d2f68"],
  ["secret", "the secret is Tulip-77"],
])("the mask %s does not excuse %s", (mask, text) => {
  expect(clean(text, { mask }).findings.map(({ column }) => column)).toEqual(
    clean(text).findings.map(({ column }) => column),
  );
  expect(clean(text).findings).toHaveLength(1);
});

test("a fingerprint is the report's, and so tells secrets apart", () => {
  const options = { key, mask: "#{fingerprint}" };
  const text = 'password=Tulip-77\n{"token":"Tulip-77"}\npassword=Heron-88\n';
  const audit = createAudit({ options, rotation: true });
  const [log, cleaner] = [audit.file("a.log"), createByteCleaner(options)];
  for (const block of [...cleaner.push(Buffer.from(text)), ...cleaner.end()]) log.push(block);
  const prints = clean(text, options).findings.map(({ replacement }) => replacement.slice(1));
  expect(prints).toEqual(audit.report().files[0].findings.map(({ fingerprint }) => fingerprint));
  expect(new Set(prints).size).toBe(2);
});

test("suspects, known and swept values get the mask, and it is no suspect itself", () => {
  const mask = '"{rule}" {fingerprint}';
  const more = {
    strict: true,
    known: { A: "Tulip and heron" },
    swept: [{ kind: "secret", rule: "pin", value: "Otter-4821" }],
  };
  const once = cleaned('{"msg":"derived from Zk3v9Qw1Lr8Tb5XnAe7Yc2Hd, Tulip and heron, Otter-4821"}', mask, more);
  expect(JSON.parse(once).msg).toMatch(/^derived from "suspect" \w{16}, "known" \w{16}, "pin" \w{16}$/);
  expect(cleaned(once, mask, more)).toBe(once);
  expect(review(once, { mask }).groups).toEqual([]);
  expect(explain("password=gone", { mask: "gone" })).toMatchObject([{ outcome: "keep", reasons: ["already-hidden"] }]);
});

test("a group of suspects keeps its id beside a mask", () => {
  const text = "login password=Tulip-77 derived from Zk3v9Qw1Lr8Tb5XnAe7Yc2Hd";
  const idIn = (log) => review(log, { mask: "[gone]" }).groups[0].id;
  expect(idIn(cleaned(text, "[gone]"))).toBe(idIn(text));
});

test.each(["", " ", "a\nb", "\x1b[1m", "x".repeat(201), 7])("the mask %j is refused", (mask) => {
  expect(() => clean("", { mask })).toThrow(/the mask must be visible text/);
});
