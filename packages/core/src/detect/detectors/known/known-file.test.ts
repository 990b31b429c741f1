import { expect, test } from "vitest";
import { knownOptionOf, readKnownFile } from "./known-file.ts";

const read = (text) => knownOptionOf(readKnownFile(text, "f"));

test("a .env file is read as people save it", () => {
  const lines = [
    "\ufeff# production",
    "export PLAIN=Tulip#77 # rotated in May",
    "  SPACED = blue otter lamp  ",
    String.raw`DOUBLE="a\"b\\c\nd #e" # note`,
    String.raw`SINGLE='it'\''s \n'`,
    'LINES="one',
    'TWO=two"',
    "#OLD=gone",
    'UNCLOSED="abc',
    "PADDED=YWJjZA==",
    "EMPTY=",
    "PLAIN=again",
  ];
  expect(read(lines.join("\r\n"))).toEqual({
    PLAIN: "Tulip#77",
    SPACED: "blue otter lamp",
    DOUBLE: 'a"b\\c\nd #e',
    SINGLE: "it's \\n",
    LINES: "one\nTWO=two",
    UNCLOSED: '"abc',
    PADDED: "YWJjZA==",
    EMPTY: "",
    "PLAIN (2)": "again",
  });
});

test("in a list every line is a value, whatever signs it has, and a key is one value", () => {
  const key = "-----BEGIN MADE UP-----\nYWJj\n-----END MADE UP-----";
  const values = ["#Tulip77", "[otter]9", "YWJjZGVm==", "Tulip=77xQz", "'quoted' #1", key];
  expect(read(`# ours\n${values.join("\n")}\n`)).toEqual(
    Object.fromEntries(values.map((value, at) => [`f:${at + 2}`, value])),
  );
});

test("JSON is read at any depth, and a list of variables by their names", () => {
  const document = {
    db: { password: "a", hosts: ["b"], port: 5432 },
    vars: [{ key: "CI_TOKEN", value: "c", masked: true }],
    SecretString: '{"pin":"d"}',
  };
  expect(read(JSON.stringify(document, null, 2))).toEqual({
    "db.password": "a",
    "db.hosts.0": "b",
    "db.port": "5432",
    CI_TOKEN: "c",
    "SecretString.pin": "d",
  });
});

test("a file that gives nothing is refused, without showing any of it", () => {
  expect(() => read("# nothing\n")).toThrow("f: holds no value");
  expect(() => read('{"a":"Tulip77",}')).toThrow(
    /^f: starts as JSON, but is not valid JSON; check its commas and quotes$/,
  );
});

test("comments and a fence around JSON do not make it a list", () => {
  expect(read('```json\n// exported in May\n{\n  // ours\n  "a": "b"\n}\n```\n')).toEqual({ a: "b" });
});

test("a value in an old encoding stops the run, and a comment in one does not", () => {
  expect(() => readKnownFile("A=caf\ufffd-Heron58\n", "a.env")).toThrow(/^a\.env: is not UTF-8/);
  expect(readKnownFile("# caf\ufffd\nA=Heron-58\n", "a.env")).toEqual([["A", "Heron-58"]]);
});
