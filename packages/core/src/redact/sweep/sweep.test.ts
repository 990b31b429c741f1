import fc from "fast-check";
import { expect, test } from "vitest";
import { createByteCleaner } from "../../clean/byte-cleaner.ts";
import { clean } from "../../clean/cleaner.ts";
import { SAMPLE_KEY } from "../../detect/detectors/personal/index.ts";
import { encodeText } from "../../text/utf8.ts";
import { createSweep } from "./learn.ts";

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

test("a value is found in every view", () => {
  const bytes = Buffer.from("seen Kite42blue twice");
  const views = [bytes.toString("base64"), bytes.toString("hex"), JSON.stringify(bytes)];
  const hidden = Buffer.from("seen REDACTED-password twice");
  expect(sweptBy("password=Kite42blue", views.join("\n")).split("\n")).toEqual([
    hidden.toString("base64"),
    hidden.toString("hex"),
    JSON.stringify(hidden),
  ]);
});

test("the password inside an encoded login is learned", () => {
  expect(sweptBy(`Authorization: Basic ${btoa("ann:Kite42blue")}`, "typed Kite42blue")).toMatch(/^typed REDACTED-/);
});

test("neither quoting, syntax, a resource's name nor a doubtful finding is learned", () => {
  const learned = (value, more) => {
    const sweep = createSweep();
    sweep.learn([{ kind: "secret", rule: "secret", value, continued: false, ...more }]);
    return sweep.values().map((swept) => swept.value);
  };
  expect(learned("$pw$Kite42blue$pw$")).toEqual(["Kite42blue"]);
  expect(learned("walrus-candle-fjord")).toEqual(["walrus-candle-fjord"]);
  expect(learned("Kite#42blue", { unsure: true })).toEqual(["Kite#42blue"]);
  const refused = [
    learned("shop-prod-db"),
    learned('x9","user":"'),
    learned('"}]},{"'),
    learned("q7Zk2Lw9Xv4T", { unsure: true }),
    learned("Kite42blue", { rule: "suspect" }),
  ];
  expect(refused.flat()).toEqual([]);
});

test("a password that is a word in paths stays in them", () => {
  const paths = String.raw`/var/lib/rabbitmq/mnesia C:\rabbitmq\etc rabbitmq.conf /usr/lib/rabbitmq_server-3.12/ebin`;
  expect(clean(`typed rabbitmq in ${paths}`, { swept: secret("rabbitmq") }).text).toBe(
    `typed REDACTED-password in ${paths}`,
  );
});
