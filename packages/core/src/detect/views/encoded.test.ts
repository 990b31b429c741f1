import { inspect } from "node:util";
import fc from "fast-check";
import { expect, test } from "vitest";
import { clean, createCleaner } from "../../clean/cleaner.ts";

const cleaned = (text, options) => clean(text, options).text;
const BODY = '{"user":"Åsa","password":"Tulip-77xQz","note":"a>?b~","api_key":"q7Zk2Lw9Xv4Tn1Rb","ok":1}';
const HIDDEN = BODY.replace("Tulip-77xQz", "REDACTED-password").replace("q7Zk2Lw9Xv4Tn1Rb", "REDACTED-api-key");
const spelled = (encoding) => (text) => Buffer.from(text).toString(encoding);
const [base64, hex] = [spelled("base64"), spelled("hex")];
const listed =
  (gap, write = String) =>
  (text) =>
    [...Buffer.from(text)].map((byte) => write(byte)).join(gap);
const pair = (byte) => byte.toString(16).padStart(2, "0");

const STYLES = {
  Base64: (text) => `body=${base64(text)} sent`,
  "URL-safe Base64": (text) => `body=${spelled("base64url")(text)} sent`,
  "Base64 in a query": (text) => `GET /cb?state=${encodeURIComponent(base64(text))}&page=2`,
  "Base64 in a path": (text) => `GET /api/v2/${spelled("base64url")(text)}/items`,
  "Base64 after a prefix": (text) => `cursor v2_${base64(text)}`,
  "Base64 in CEF": (text) =>
    `CEF:0|Ex|Wall|1|1|Hit|7|request=/?a\\=b msg=${base64(text).replaceAll("=", "\\=")} act=none`,
  "Base64 of UTF-16": (text) => `powershell -enc ${Buffer.from(text, "utf16le").toString("base64")}`,
  "Base64 amid binary data": (text) =>
    `blob ${Buffer.concat([Buffer.of(0xac, 0xed, 1, 2), Buffer.from(text), Buffer.of(1, 0xff)]).toString("base64")}`,
  hex: (text) => `data=${hex(text)}`,
  "hex in capitals": (text) => `VALUES (0x${hex(text).toUpperCase()})`,
  "a Buffer in JSON": (text) => JSON.stringify({ body: Buffer.from(text) }),
  "a printed Buffer": (text) => `body <Buffer ${listed(" ", pair)(text)}>`,
  "Java's bytes": (text) => `sent [${listed(", ", (byte) => (byte << 24) >> 24)(text)}]`,
  "Go's bytes": (text) => `sent [${listed(" ")(text)}]`,
  "C's bytes": (text) => `{${listed(", ", (byte) => `0x${pair(byte)}`)(text)}}`,
  "three deep": (text) => JSON.stringify({ a: base64(`raw=${hex(`body=${base64(text)}`)}`) }),
};

test.each(Object.entries(STYLES))("%s is cleaned inside, and encoded again in its style", (_, write) => {
  const { text, findings } = clean(write(BODY));
  expect(text).toBe(write(HIDDEN));
  expect(findings.filter(({ continued }) => !continued).map(({ rule }) => rule)).toEqual(["password", "api-key"]);
  expect(cleaned(text)).toBe(text);
});

const wrap = (run, width, head = "", end = "") =>
  run
    .match(new RegExp(`.{1,${width}}`, "g"))
    .map((row) => `${head}${row}${end}\n`)
    .join("");
const WRAPPED = {
  MIME: [(text) => wrap(base64(text), 76), "base64"],
  "xxd -p": [(text) => wrap(hex(text), 60), "hex"],
  "a log's head on each line": [(text) => wrap(base64(text), 64, "10:00:00 C: "), "base64"],
  "Docker's records": [(text) => wrap(base64(text), 64, '{"log":"', '\\n","stream":"stdout"}'), "base64"],
  LDIF: [(text) => `info:: ${base64(text).slice(0, 69)}\n${wrap(base64(text).slice(69), 75, " ")}`, "base64"],
};

test.each(Object.entries(WRAPPED))(
  "a run that is wrapped as by %s still decodes, wherever the secret and the chunks fall",
  (_, [write, encoding]) => {
    const property = fc.property(fc.nat(90), fc.nat(300), (padding, cut) => {
      const padded = (body) =>
        `${"The quick brown fox jumps over a lazy dog, while five boxing wizards pack my bag with ten jugs".slice(0, padding)}\n${body}`;
      const log = `${write(padded(BODY))}10:00:01 C: done\n`;
      const cleaner = createCleaner();
      const lines = (
        cleaner.push(log.slice(0, cut)).text +
        cleaner.push(log.slice(cut)).text +
        cleaner.end().text
      ).split("\n");
      expect(lines.splice(-2)).toEqual(["10:00:01 C: done", ""]);
      const run = lines
        .map((line) => (line.startsWith("{") ? JSON.parse(line).log.trim() : line.split(" ").at(-1)))
        .join("");
      expect(Buffer.from(run, encoding).toString()).toBe(padded(HIDDEN));
    });
    fc.assert(property, { seed: 1, numRuns: 60 });
  },
);

test("runs of one width under each other are not joined if each is a value of its own", () => {
  const lines = (secret) =>
    ["a", "b"].map((user) => `body: ${base64(`{"user":"${user}","password":"${secret}","n":1234}`)}\n`).join("");
  expect(lines("Tulip-77xQzz").indexOf("\n")).toBe(6 + 64);
  expect(cleaned(lines("Tulip-77xQzz"))).toBe(lines("REDACTED-password"));
});

test("a list of bytes that is printed over several lines is read whole", () => {
  const indented = JSON.stringify(Buffer.from(BODY), null, 2);
  expect(Buffer.from(JSON.parse(cleaned(indented))).toString()).toBe(HIDDEN);
  expect(Buffer.from(JSON.parse(cleaned(inspect([...Buffer.from(BODY)])))).toString()).toBe(HIDDEN);
});

test("auditd's command line is read as words", () => {
  const title = (password) => `type=PROCTITLE proctitle=${hex(`mysql\0-uroot\0-p${password}\0shop`).toUpperCase()}`;
  expect(cleaned(title("Tulip77xQz"))).toBe(title("REDACTED-command-password"));
});

test("a run that is a secret as a whole goes whole", () => {
  expect(cleaned(`access_token=${base64(BODY)}`)).toMatch(/^access_token=REDACTED-[a-z-]+$/);
});

test("personal data and the user's own rules are found inside too", () => {
  const options = { skip: ["secrets"], pii: ["email"], key: "k".repeat(32) };
  expect(cleaned(base64("from ann@example.com"), options)).toBe(base64(cleaned("from ann@example.com", options)));
  expect(cleaned(hex("badge B-123456"), { rules: [{ name: "badge", pattern: "B-\\d{6}" }] })).toBe(
    hex("badge REDACTED-badge"),
  );
});

test("encoded text without a secret, and any bytes, stay as they are", () => {
  fc.assert(
    fc.property(fc.uint8Array({ minLength: 10, maxLength: 90 }), (bytes) => {
      const log = Object.values(STYLES)
        .map((write) => write('{"page":2,"sort":"name"}'))
        .concat(`${base64(bytes)} ok`, hex(bytes), `[${bytes}]`)
        .join("\n");
      expect(cleaned(log)).toBe(log);
    }),
    { seed: 1, numRuns: 50 },
  );
});

test("a secret that runs into the short last line of binary data is found", () => {
  const blob = (secret) =>
    Buffer.concat([Buffer.alloc(40, 0x92), Buffer.from(`{"password":"${secret}"}`), Buffer.of(0xdc, 1)]);
  const run = cleaned(wrap(blob("Tulip-77xQzz").toString("base64"), 76));
  expect(Buffer.from(run, "base64")).toEqual(blob("REDACTED-password"));
});

test("a name that binary data spells by chance is none", () => {
  const noise = Buffer.alloc(60, 0x92);
  const blob = Buffer.concat([Buffer.from("a stretch of text"), noise, Buffer.from("pwd=x7Q"), noise]).toString(
    "base64",
  );
  expect(cleaned(blob)).toBe(blob);
});
