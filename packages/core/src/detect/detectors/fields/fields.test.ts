import fc from "fast-check";
import { expect, test } from "vitest";
import { clean, createCleaner } from "../../../index.ts";

const field = ["dob", "user.address", "items.*.card", "größe", "生日"];
const HIDDEN = "REDACTED-field";

test.each([
  '{"dob":"«1990-01-02»","adobe":1,"dob_format":"iso","note":"dob"}',
  '{"a":{"DOB": ‹19900102›},"b":[{"dob":‹null›},{"dob":‹{"y":[1,"}"]}›}],"dob":""}',
  '{"user":{"id":7,"address":‹{"city":"Oslo"}›,"work":{"address":"x"}},"address":"y"}',
  '{"user.address":"«a \\"b\\"»","items":[{"card":‹1›,"n":2},{"card":"«x»"}],"card":3}',
  '{"gr\\u00f6\\u00dfe":‹180›,"生日":"«一月»"}',
  'INFO got {"dob":‹{"y":1990,"m›',
  "INFO got {'user': {'name': 'Ann', 'address': '«1 Main St»'}, 'dob': ‹date(1990, 1, 2)›}",
  "{ id: 7, dob: ‹1990-01-02T00:00:00.000Z›, ok: true }",
  'level=info dob=«1990-01-02» user.address="«1 Main St»" user.address.zip=«0150» adobe=1 dob= items.0.card=«7»',
  'msg="saw dob=«1990» today" user={"address":‹[1]›} dob=«{1990 1 2}» GET /a?dob=«1990»&b=2',
  'id,dob,note\n1,«1990-01-02»,a\n2,"«2 Jan, 1990»",b\n3,,c\n4,«1991»,"two\nlines"\n5,«1992»',
  '\ufeffdob;user.address\n«1990»;"«1 Main St»\n«Oslo»"\ndob;user.address\n«1991»;«x»',
  '{\n  "user": {\n    "name": "Ann",\n    "address": {\n      "city": "«Oslo»",\n      "zip": [\n        ‹150›\n      ]\n    },\n    "age": 7\n  },\n  "address": "x"\n}',
  '{"user":{"address":‹["cut›\n{"level":30}',
  "10:00:01 INFO columns name,dob\nnext, line\nthe dob: unknown",
])("hides the marked values of %s", (marked) => {
  const text = marked.replace(/[«»‹›]/g, "");
  const expected = marked.replace(/«.*?»/g, HIDDEN).replace(/‹.*?›/g, `"${HIDDEN}"`);
  expect(clean(text, { field }).text).toBe(expected);
  expect(clean(expected, { field }).findings).toEqual([]);
  const cleaner = createCleaner({ field });
  expect([...text].map((letter) => cleaner.push(letter).text).join("") + cleaner.end().text).toBe(expected);
});

test("any JSON value goes, also from JSON in a string, and the rest stays", () => {
  const property = fc.property(fc.jsonValue({ maxDepth: 3 }), fc.constantFrom(undefined, '"\\ é'), (dob, mask) => {
    fc.pre(dob !== "");
    const record = (value) => ({ n: 1, user: { dob: value, ok: true } });
    const expected = record(mask ?? HIDDEN);
    expect(JSON.parse(clean(JSON.stringify(record(dob)), { field, mask }).text)).toEqual(expected);
    const nested = clean(JSON.stringify({ body: JSON.stringify(record(dob)) }), { field, mask }).text;
    expect(JSON.parse(JSON.parse(nested).body)).toEqual(expected);
    expect(clean(nested, { field, mask }).text).toBe(nested);
    expect(() => JSON.parse(clean(JSON.stringify(record(dob), null, 2), { field, mask }).text)).not.toThrow();
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test("a field goes whole although it holds a secret or a placeholder, and with secrets skipped", () => {
  const text = '{"dob":{"password":"Tulip-77","a":"REDACTED-pin","b":"x\\ntoken=Heron-88"}}';
  for (const skip of [[], ["secrets"]])
    expect(Object.values(JSON.parse(clean(text, { field, skip }).text))).toEqual([HIDDEN]);
});

test.each(["", "*", "*.*", "a\nb"])("the path %j is refused", (path) => {
  expect(() => clean("", { field: [path] })).toThrow(/must name a key/);
});
