import fc from "fast-check";
import { expect, test } from "vitest";
import { clean } from "../clean/cleaner.ts";

const SETTINGS = { seed: 4, numRuns: 3000 };

const run = (alphabet, minLength, maxLength = minLength) =>
  fc.string({ unit: fc.constantFrom(...alphabet), minLength, maxLength });
const syllable = fc.tuple(run("bfgkvz", 1), run("aou", 1)).map((letters) => letters.join(""));
const word = fc.array(syllable, { minLength: 4, maxLength: 5 }).map((parts) => parts.join(""));
const capital = (text) => text[0].toUpperCase() + text.slice(1);

/** What people choose, and what programs draw. Any name must give these away. */
const unquotedValues = fc.oneof(
  fc.tuple(word, run("0123456789", 0, 3)).map(([text, digits]) => capital(text) + digits),
  fc.tuple(word, run("!#$%*+._-&;,@^~/:", 1), word).map(([a, mark, b]) => `${a}${mark}${b.toUpperCase()}7!`),
  fc.tuple(word, word, word).map((parts) => parts.map((part) => part.replace(/[aou]/, "7Q")).join("X")),
);
const quotedValues = fc.oneof(
  unquotedValues,
  fc.tuple(word, word, word).map((parts) => parts.join(" ")),
  fc.tuple(word, run(`"\\é, }]:=`, 1, 3), word).map((parts) => parts.join("")),
);

const STYLES = [
  (parts) => parts.join("_"),
  (parts) => parts.join("-"),
  (parts) => parts.join("_").toUpperCase(),
  (parts) => parts.map(capital).join(""),
  (parts) => parts[0] + parts.slice(1).map(capital).join(""),
];
const names = fc
  .tuple(
    fc.constantFrom("", "db", "smtp admin", "old"),
    fc.constantFrom(
      "password",
      "passwd",
      "pwd",
      "passphrase",
      "client secret",
      "api key",
      "access token",
      "Passwort",
      "senha",
    ),
    fc.constantFrom("", "", "value", "2"),
    fc.constantFrom(...STYLES),
  )
  .map(([prefix, stem, suffix, style]) => style(`${prefix} ${stem} ${suffix}`.trim().split(" ")));

const json = JSON.stringify;
const BARE_SYNTAXES = [
  (name, value) => `user=ann ${name}=${value} shard=4`,
  (name, value) => `/login?user=ann&${name}=${value}&shard=4`,
  (name, value) => `Server=db;${name}=${value};shard=4`,
  (name, value) => `Login(user=ann, ${name}=${value}, shard=4)`,
  (name, value) => `{User:ann ${name}:${value} shard:4}`,
  (name, value) => `settings:\n  ${name}: ${value}\n  shard: 4`,
  (name, value) => `- name: ${name}\n  value: ${value}\n- name: shard`,
  (name, value) => `    [${name}] => ${value}\n    [shard] => 4`,
  (name, value) => `run --${name} ${value} --shard 4`,
  (name, value) => `| ${name} | ${value} |\n| shard | 4 |`,
  (name, value) => `<${name}>${value}</${name}><shard/>`,
];
const QUOTED_SYNTAXES = [
  (name, value) => json({ [name]: value, shard: 4 }),
  (name, value) => json({ a: [{ b: { [name]: [value] } }], shard: 4 }),
  (name, value) => json([{ name, value }, { name: "shard" }]),
  (name, value) => json([{ value, name }, { name: "shard" }]),
  (name, value) => json({ [name]: value, shard: 4 }, undefined, 2),
  (name, value) => `{:${name}=>${json(value)}, :shard=>4}`,
  (name, value) => `[{<<"${name}">>,<<${json(value)}>>},{shard,4}]`,
  (name, value) => `["${name}"]=>\n  string(9) ${json(value)}\n["shard"]=>`,
  (name, value) => `<add key="${name}" value=${json(value)} shard="4"/>`,
  (name, value) => json(["run", `--${name}`, value, "--shard"]),
];
const WRAPPERS = [
  (text) => text,
  (text) => json({ level: "info", message: text }),
  (text) => json({ log: `${json({ body: json({ text }) })}\n` }),
  (text) => `2025-03-04T10:00:00Z INFO body=${json(text)} status=200`,
  (text) => `GET /send?data=${encodeURIComponent(text)}&page=2`,
];

const planted = (syntaxes, values) =>
  fc
    .tuple(names, fc.constantFrom(...syntaxes), values, fc.constantFrom(...WRAPPERS))
    .map(([name, syntax, value, wrap]) => ({ value, text: wrap(syntax(name, value)) }));

/** How many levels of the text are JSON, counting the strings inside it. */
function jsonDepth(text) {
  try {
    const value = JSON.parse(text);
    return 1 + Math.max(0, ...Object.values(value).map((inner) => (typeof inner === "string" ? jsonDepth(inner) : 0)));
  } catch {
    return 0;
  }
}

test.each([
  ["unquoted", planted(BARE_SYNTAXES, unquotedValues)],
  ["quoted", planted(QUOTED_SYNTAXES, quotedValues)],
])("no %s value survives, under any name, syntax and escaping, and the rest does", (_, records) => {
  fc.assert(
    fc.property(records, ({ text, value }) => {
      const cleaned = clean(text).text;
      for (const piece of value.match(/[A-Za-z\d]{6,}/g)) expect(cleaned).not.toContain(piece);
      expect(cleaned).toContain("shard");
      expect(cleaned.split("\n")).toHaveLength(text.split("\n").length);
      expect(jsonDepth(cleaned)).toBe(jsonDepth(text));
      expect(clean(cleaned).text).toBe(cleaned);
    }),
    SETTINGS,
  );
});

const FRAGMENTS = [
  ..."password token auth Cookie Authorization pin secrets value name Bearer Tulip77! q7Zr2LmX9aB4cD8eF1gH 4821".split(
    " ",
  ),
  ..."= : , ; ' \" \\ { } [ ] ( ) < > %22 %3D &quot; -p --password a=b mysql ://ann: @db/".split(" "),
  ...[" ", " ", ": ", "\n", " is ", "\u0001", "IDENTIFIED BY ", ["4111", "1111", "1111", "1111"].join("")],
];
const scraps = fc.array(fc.constantFrom(...FRAGMENTS), { minLength: 1, maxLength: 6 }).map((parts) => parts.join(""));
const documents = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    scraps,
    fc.constantFrom(4821, 4111111111111111, null, -1.5e30),
    tie("list"),
    tie("object"),
  ),
  list: fc.array(tie("value"), { maxLength: 3 }),
  object: fc.dictionary(fc.oneof(fc.constantFrom(...FRAGMENTS.slice(0, 9)), scraps), tie("value"), { maxKeys: 3 }),
})).object;

test("valid JSON stays valid, whatever its keys and values hold", () => {
  fc.assert(
    fc.property(documents, fc.constantFrom(0, 0, 2), (document, indent) => {
      JSON.parse(clean(json(document, undefined, indent)).text);
    }),
    SETTINGS,
  );
});
