import fc from "fast-check";
import { expect, test } from "vitest";
import { createByteCleaner } from "../../clean/byte-cleaner.ts";
import { clean } from "../../clean/cleaner.ts";
import { encodeText } from "../../text/utf8.ts";
import { SAMPLE_KEY } from "../personal/index.ts";
import { createDictionary } from "./dictionary.ts";
import { createSweep } from "./index.ts";

const options = { pii: ["user"], key: SAMPLE_KEY };
const NINA = "user-9b61b1f1074c";

function learn(...texts) {
  const sweep = createSweep();
  for (const text of texts) {
    const cleaner = createByteCleaner(options);
    for (const block of [...cleaner.push(encodeText(text)), ...cleaner.end()]) sweep.learn(block.edits);
  }
  return sweep.values();
}

const sweptBy = (taught, text) => clean(text, { ...options, swept: learn(taught) }).text;
const secret = (value) => [{ rule: "password", kind: "secret", value }];

test("a secret goes from where it has no context, also inside a word", () => {
  expect(sweptBy("password=Kite42blue", "typed Kite42blue, then xKite42bluey, then kite42blue")).toBe(
    "typed REDACTED-password, then xREDACTED-passwordy, then kite42blue",
  );
});

test("a secret goes when JSON, a URL or XML has escaped it", () => {
  const value = 'a"b&c d/é9';
  const spellings = [
    JSON.stringify(value).slice(1, -1),
    encodeURIComponent(value),
    "a%22b%26c+d%2F%C3%A99",
    "a&quot;b&amp;c d/é9",
  ];
  for (const spelling of spellings)
    expect(clean(`saw ${spelling}.`, { swept: secret(value) }).text).toBe("saw REDACTED-password.");
});

test("a name gets the same pseudonym as in its context, in any case, and only as a whole word", () => {
  expect(sweptBy("User nina left", "user=nina asked Nina about nina_backup and ninas pianina")).toBe(
    `user=${NINA} asked ${NINA} about ${NINA}_backup and ninas pianina`,
  );
});

test("short values, everyday words and programs' names are not learned", () => {
  expect(
    learn(
      "password=k9Z4x\npassword=welcome\npassword=postgres\npin=482913\nuser=bob\nuser=admin\nuser=sshd\nuser=june\n",
    ),
  ).toEqual([]);
});

test("a program that shares a user's name keeps its tag", () => {
  expect(sweptBy("user=nina", "host nina[412]: nina left")).toBe(`host nina[412]: ${NINA} left`);
});

test("what is learned does not depend on the order of reading", () => {
  const texts = ["api_key=Kite42blue9Zq\n", "password=Kite42blue9Zq\nuser=nina\n", "password=Otter77red\n"];
  expect(learn(...texts)).toHaveLength(3);
  expect(learn(...texts.toReversed())).toEqual(learn(...texts));
});

test("a number is quoted where it is a bare JSON value, and stays inside another number", () => {
  expect(
    clean('{"a":918273645,"b":0.918273645,"c":9182736450,"d":[1,918273645]}', { swept: secret("918273645") }).text,
  ).toBe('{"a":"REDACTED-password","b":0.918273645,"c":9182736450,"d":[1,"REDACTED-password"]}');
});

test("what cleaning wrote is never swept", () => {
  const text = `REDACTED-github-token ${NINA}`;
  expect(clean(text, { swept: [...secret("github-token"), ...secret("61b1f107")] }).text).toBe(text);
});

test("in JSON every copy goes, the line stays valid, and a second sweep changes nothing", () => {
  const piece = (size) => fc.string({ unit: fc.constantFrom(...'nqu7"\\ ,:{é\n'), ...size });
  const value = piece({ minLength: 6, maxLength: 9 }).map((text) =>
    `${text.replaceAll("\n", "n")}`.replace(/^ | $/g, "t").replace(/^(.{3})/, "$1Z4"),
  );
  const property = fc.property(value, piece({ maxLength: 4 }), piece({ maxLength: 4 }), (hidden, before, after) => {
    const swept = { swept: secret(hidden) };
    const { text } = clean(JSON.stringify({ a: before + hidden + after, b: before + hidden.slice(1) }), swept);
    expect(JSON.parse(text).a).not.toContain(hidden);
    expect(clean(text, swept).text).toBe(text);
  });
  fc.assert(property, { seed: 4, numRuns: 100 });
});

test("the dictionary finds what a plain search finds", () => {
  const letters = (minLength, maxLength) => fc.string({ unit: fc.constantFrom(..."abB"), minLength, maxLength });
  const property = fc.property(fc.array(letters(4, 10)), letters(30, 60), (words, text) => {
    const found = [];
    createDictionary(words, (part) => (words.includes(part) ? part : undefined)).search(
      text,
      (start, _, word) => found.push([start, word]) > 0,
    );
    const expected = [];
    for (let at = 0; at < text.length; ) {
      const [longest] = words.filter((word) => text.startsWith(word, at)).sort((a, b) => b.length - a.length);
      if (longest) expected.push([at, longest]);
      at += longest?.length ?? 1;
    }
    expect(found).toEqual(expected);
  });
  fc.assert(property, { seed: 4, numRuns: 300 });
});

test("the dictionary's look-ups do not grow with its size, even when all entries share a prefix", () => {
  const lookUps = (count) => {
    const words = Array.from({ length: count }, (_, n) => `session-${n.toString(36).padStart(n % 9, "q")}-end`);
    let asked = 0;
    createDictionary(words, () => void asked++).search(
      "opened session-token for session-cache; ".repeat(100),
      () => true,
    );
    return asked;
  };
  expect(Math.max(lookUps(10), lookUps(50_000))).toBeLessThanOrEqual(200);
});
