import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { createByteCleaner } from "../clean/byte-cleaner.ts";
import { clean } from "../clean/cleaner.ts";
import { SAMPLE_KEY } from "../redact/pseudonyms/names.ts";
import { encodeText } from "../text/utf8.ts";
import { Renamer } from "./renamer.ts";
import { namesIn, Revealer } from "./reveal.ts";

const options = { pii: "all", hosts: true, subnets: true, term: ["Globex"], key: SAMPLE_KEY };
const of = (text) => clean(text, options).text;
const GLOBEX = of("globex");

describe("new names", () => {
  test.each([
    ["logs/globex/app.log.2.gz", `logs/${GLOBEX}/app.log.2.gz`],
    ["./db1.example.com-20250304.tar.gz", `./${of("db1.example.com")}-20250304.tar.gz`],
    ["192.0.2.44", of("192.0.2.44")],
    ["192.0.2.44.1.gz", `${of("192.0.2.44")}.1.gz`],
    ["home/nina/notes/", "home/user-9b61b1f1074c/notes/"],
    ["home/readme.txt", "home/readme.txt"],
    ["dump-password=Tulip-77.log.1", "dump-password=REDACTED-password.log.1"],
    ["setup.py", "setup.py"],
  ])("%s becomes %s, once", (path, expected) => {
    expect(new Renamer(options).path(path, "")).toBe(expected);
    expect(new Renamer(options).path(expected, "")).toBe(expected);
  });

  test("names that would meet stay apart, each with its rotations, and links follow them", () => {
    const renamer = new Renamer(options);
    const names = ["a/Globex.log", "a/globex.log.1", "a/Globex.log.1", "a/globex.log"].map((path) =>
      renamer.path(path, ""),
    );
    expect(names).toEqual([`a/${GLOBEX}.log`, `a/${GLOBEX}~2.log.1`, `a/${GLOBEX}.log.1`, `a/${GLOBEX}~2.log`]);
    expect(renamer.path("../a/globex.log", "", "./b")).toBe(`../a/${GLOBEX}~2.log`);
    expect(renamer.renamed).toBe(4);
  });

  test("no two names ever become one, or too long", () => {
    const part = fc.constantFrom(
      "globex",
      "GLOBEX",
      GLOBEX,
      "~2",
      ".log",
      ".1",
      "-",
      "globex-".repeat(14),
      "10.1.2",
      "token=aB3dE6gH",
      "token=zY3dE6gH",
    );
    const name = fc.array(part, { minLength: 1, maxLength: 3 }).map((parts) => parts.join("").slice(0, 250));
    const property = fc.property(fc.uniqueArray(name, { maxLength: 12 }), (names) => {
      const renamer = new Renamer(options);
      const renamed = names.map((each) => renamer.path(each, ""));
      expect(new Set(renamed).size).toBe(names.length);
      expect(renamed.filter((each) => each.length > 255)).toEqual([]);
    });
    fc.assert(property, { seed: 4, numRuns: 300 });
  });

  test("an owner gets a user's pseudonym, and the system's own stay", () => {
    const renamer = new Renamer(options);
    expect(["Nina", "root", "staff", ""].map((name) => renamer.owner(name))).toEqual([
      "user-9b61b1f1074c",
      "root",
      "staff",
      "",
    ]);
  });
});

describe("the way back", () => {
  function revealerOf(text, settings = options) {
    const names = new Map();
    const cleaner = createByteCleaner(settings);
    for (const { edits } of [...cleaner.push(encodeText(text)), ...cleaner.end()])
      for (const [pseudonym, name] of edits.flatMap(namesIn))
        names.set(pseudonym, new Set([...(names.get(pseudonym) ?? []), name]));
    return new Revealer(names);
  }

  test.each([true, false])("restores every kind, with subnets %s", (subnets) => {
    const text = [
      "user=nina of Globex <pat@example.com> ?to=pat%40example.com on db1.example.com, host=db1",
      "192.0.2.44:22 ip-192-0-2-45 46.2.0.192.in-addr.arpa 10.1.0.0/16 2001:db8::7a:443: [2001:db8:1:2:3:4:5:6] ip=2001%3Adb8%3A%3A7b",
      "00:00:5e:00:53:af +12025550143 078-05-1120 GB82WEST12345698765432",
    ].join("\n");
    const settings = { ...options, subnets };
    expect(revealerOf(text, settings).reveal(clean(text, settings).text)).toBe(text);
  });

  test("never restores a secret, and lists what it does not know", () => {
    const revealer = revealerOf("password=Globex");
    expect(revealer.reveal(`REDACTED-password ${GLOBEX}`)).toBe(`REDACTED-password ${GLOBEX}`);
    expect([...revealer.unknown]).toEqual([GLOBEX]);
  });

  test("shows both addresses of a pseudonym that stands for two", () => {
    const revealer = new Revealer(new Map([["240.1.2.3", new Set(["192.0.2.2", "192.0.2.1"])]]));
    expect([revealer.reveal("240.1.2.3 240.1.2.30"), ...revealer.ambiguous]).toEqual([
      "192.0.2.1|192.0.2.2 240.1.2.30",
      "240.1.2.3",
    ]);
  });
});
